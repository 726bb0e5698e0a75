import { useCounter } from "../context";
import { whyNotSaved } from "../frame/useSaving";

export interface Receipt {
  number?: string;
  total: string;
}

/** A copy of a receipt can pass for a new sale's, so none is given until it has been recorded. */
export function useRecordCopy(): (receipt: Receipt) => Promise<boolean> {
  const { engine, cashier, notify } = useCounter();
  return async ({ number = "?", total }) => {
    try {
      await engine.enqueue({ type: "receipt.reprint", actor: cashier, body: { number, total } });
      return true;
    } catch (error) {
      notify(whyNotSaved(error), "problem");
      return false;
    }
  };
}
