import { Alert, Button, Group, Stack, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Role } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { atLeast } from "../../policy/roles";
import { type Unlocked, useCounter } from "../context";
import { Form, Problem } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { useSaving } from "../frame/useSaving";
import { WhoAndPin } from "../unlock/WhoAndPin";
import { approvalStrings } from "./strings";

interface Props {
  needs: Role;
  /** What is being approved, in words. It stays in sight while the PIN is typed. */
  why: ReactNode;
  /** The facts that the decision rests on, which stay in sight too. */
  grounds?: ReactNode;
  /** The approver's key signs one operation. The cashier stays signed in. */
  onApprove(approver: Unlocked): unknown;
  /** The way to approve from elsewhere, if there is one. */
  onAsk?(): unknown;
  children?: ReactNode;
}

export function Authorise({ needs, why, grounds, onApprove, onAsk, children }: Props) {
  const t = useStrings(approvalStrings);
  const { staff, cashier } = useCounter();
  const { save, problem } = useSaving();
  const approvers = staff.filter(({ role }) => atLeast(role, needs));
  const isOwnCall = atLeast(cashier.role, needs);
  const [asksPin, setAsksPin] = useState(!children && (grounds ? !isOwnCall : !onAsk));
  const whom = needs === "super_admin" ? "needsOwner" : "needsManager";

  const ask = onAsk && !isOwnCall ? onAsk : undefined;

  function mainWay() {
    if (asksPin) {
      return <WhoAndPin people={approvers} submit={t("approve")} onUnlock={onApprove} />;
    }
    if (approvers.length === 0) {
      return children;
    }
    return (
      <Form
        submit={t(isOwnCall ? "override" : "here")}
        focusSubmit
        onSubmit={() => (isOwnCall ? onApprove(cashier) : setAsksPin(true))}
      >
        {children}
      </Form>
    );
  }

  return (
    <Group align="start">
      <Stack gap="sm" flex="1 1 260px" miw={0}>
        <Alert ref={showFromTheTop} color="yellow" title={t(isOwnCall ? "needsOverride" : whom)}>
          {why}
        </Alert>
        {grounds}
      </Stack>
      <Stack flex={grounds ? "1 1 260px" : "1 1 100%"} miw={0}>
        {approvers.length === 0 && <Text c="dimmed">{t("nobodyHere")}</Text>}
        {mainWay()}
        <Problem text={problem} />
        {ask && (
          <Button
            {...(approvers.length === 0 && focusFirst)}
            size="lg"
            variant="default"
            onClick={() => {
              setAsksPin(false);
              void save(ask);
            }}
          >
            {t("ask")}
          </Button>
        )}
      </Stack>
    </Group>
  );
}

/** On a phone, the step before may have been scrolled down, which would hide what the manager must read first. */
function showFromTheTop(first: HTMLElement | null) {
  requestAnimationFrame(() => first?.scrollIntoView({ block: "end" }));
}
