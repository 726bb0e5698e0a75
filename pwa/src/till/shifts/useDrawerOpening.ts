import type { BodyOf } from "../../api/wire";
import { atLeast } from "../../policy/roles";
import { type Unlocked, useCounter } from "../context";
import { usePrinter } from "../printing/usePrinter";

/** The one way to open the drawer with no document. It opens only once the opening is on the disk. */
export function useDrawerOpening() {
  const { engine, branch, cashier } = useCounter();
  const { openDrawer } = usePrinter();

  async function open(body: BodyOf<"drawer.open">, approver?: Unlocked) {
    const approval = approver && { approver, reason: body.reason };
    await engine.enqueue({ type: "drawer.open", actor: cashier, body, approval });
    void openDrawer();
  }

  return { open, needsManager: !!branch.policy.drawerNeedsManager && !atLeast(cashier.role, "store_manager") };
}
