import { Stack } from "@mantine/core";
import { useState } from "react";
import { useStrings } from "../../language/strings";
import { Authorise } from "../approval/Authorise";
import { type Unlocked, useCounter } from "../context";
import { Choice } from "../frame/Choice";
import { Dialog } from "../frame/Dialog";
import { Form, Problem } from "../frame/Form";
import { useSaving } from "../frame/useSaving";
import { ReasonField } from "./ReasonField";
import { shiftStrings } from "./strings";
import { useDrawerOpening } from "./useDrawerOpening";

const REASONS = ["toGiveChange", "wrongChange", "toCheck"] as const;

/** One tap on a reason opens it. */
export function OpenDrawerDialog() {
  const t = useStrings(shiftStrings);
  const { cashier, close, notify } = useCounter();
  const drawer = useDrawerOpening();
  const { save, problem } = useSaving();
  const [typed, setTyped] = useState("");
  const [asked, setAsked] = useState<string>();

  async function open(reason: string, approver?: Unlocked) {
    await drawer.open({ reason }, approver);
    close();
    notify(t("recorded"));
  }

  const choose = (reason: string) => (drawer.needsManager ? setAsked(reason) : open(reason));
  return (
    <Dialog title={t("openDrawer")}>
      {asked ? (
        <Authorise
          needs="store_manager"
          why={t("drawerWhy", { name: cashier.displayName, reason: asked })}
          onApprove={(approver) => open(asked, approver)}
        />
      ) : (
        <>
          <Stack gap="xs">
            {REASONS.map((name, index) => (
              <Choice key={name} isFirst={index === 0} title={t(name)} onClick={() => save(() => choose(t(name)))} />
            ))}
          </Stack>
          <Problem text={problem} />
          <Form submit={t("openDrawer")} disabled={!typed.trim()} onSubmit={() => choose(typed.trim())}>
            <ReasonField label={t("otherReason")} withAsterisk={false} value={typed} onChange={setTyped} />
          </Form>
        </>
      )}
    </Dialog>
  );
}
