import { Alert, Button, Stack, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Role } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { atLeast } from "../../policy/roles";
import { type Unlocked, useCounter } from "../context";
import { Problem } from "../frame/Form";
import { useSaving } from "../frame/useSaving";
import { WhoAndPin } from "../unlock/WhoAndPin";
import { approvalStrings } from "./strings";

interface Props {
  needs: Role;
  /** What is being approved, in words. It stays in sight while the PIN is typed. */
  why: ReactNode;
  /** The approver's key signs one operation. The cashier stays signed in. */
  onApprove(approver: Unlocked): unknown;
  /** The way to approve from elsewhere, if there is one. */
  onAsk?(): unknown;
  children?: ReactNode;
}

export function Authorise({ needs, why, onApprove, onAsk, children }: Props) {
  const t = useStrings(approvalStrings);
  const { staff, cashier } = useCounter();
  const { save, problem } = useSaving();
  const [asksPin, setAsksPin] = useState(!onAsk && !children);
  const approvers = staff.filter(({ role }) => atLeast(role, needs));
  const isOwnCall = atLeast(cashier.role, needs);
  const whom = needs === "super_admin" ? "needsOwner" : "needsManager";

  return (
    <Stack>
      <Alert color="yellow" title={t(isOwnCall ? "needsOverride" : whom)}>
        {why}
      </Alert>
      {approvers.length === 0 && <Text c="dimmed">{t("nobodyHere")}</Text>}
      {asksPin ? <WhoAndPin people={approvers} submit={t("approve")} onUnlock={onApprove} /> : children}
      <Problem text={problem} />
      {!asksPin && approvers.length > 0 && (
        <Button size="lg" onClick={() => (isOwnCall ? save(() => onApprove(cashier)) : setAsksPin(true))}>
          {t(isOwnCall ? "override" : "here")}
        </Button>
      )}
      {onAsk && !isOwnCall && (
        <Button
          size="lg"
          variant="default"
          onClick={() => {
            setAsksPin(false);
            void save(onAsk);
          }}
        >
          {t("ask")}
        </Button>
      )}
    </Stack>
  );
}
