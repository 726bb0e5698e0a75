import { useState } from "react";
import { objectionTo } from "../server/problems";
import { dismissProblem, notify } from "./Notices";

/** Work that takes a moment, and whose failure is told in a notice. */
export function useAction<Given extends unknown[]>(action: (...given: Given) => Promise<unknown>) {
  const [isBusy, setBusy] = useState(false);

  async function run(...given: Given) {
    dismissProblem();
    setBusy(true);
    await action(...given).catch(complain);
    setBusy(false);
  }

  return { isBusy, run };
}

export function complain(error: unknown) {
  notify(objectionTo(error).message, "problem");
}
