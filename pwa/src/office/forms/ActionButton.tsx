import { Button, type ButtonProps } from "@mantine/core";
import { useState } from "react";
import { dismissProblem, notify } from "../frame/Notices";
import { refreshAll } from "../server/refresh";
import { objectionTo } from "./problems";

/** A button whose work takes a moment and can fail. */
export function ActionButton({ action, ...button }: ButtonProps & { action(): Promise<unknown> }) {
  const [isBusy, setBusy] = useState(false);

  async function act() {
    dismissProblem();
    setBusy(true);
    try {
      await action();
      refreshAll();
    } catch (error) {
      notify(objectionTo(error).message, "problem");
    } finally {
      setBusy(false);
    }
  }

  return <Button {...button} loading={isBusy} onClick={act} />;
}
