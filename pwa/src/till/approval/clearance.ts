import type { Bill } from "../../api/wire";
import { billOf, type Cart } from "../bill/cart";
import type { Unlocked } from "../context";
import type { CustomerAccount } from "../customers/account";
import { concernsOf, type Judge } from "./concerns";
import { isSameBill, type Request } from "./requests";

/** Given on the spot. It lives only as long as the dialog, and fits only the bill that the approver saw. */
export interface PinApproval {
  approver: Unlocked;
  reason: string;
  bill: Bill;
}

interface Facts {
  account?: CustomerAccount;
  request?: Request;
  byPin?: PinApproval;
}

/** Whether a cart may be sold as it stands, and on whose word. */
export function clearanceOf(judge: Judge, cart: Cart, { account, request, byPin }: Facts) {
  const bill = billOf(judge, cart);
  const concerns = concernsOf(judge, cart.lines, bill, account);

  // Naming a customer, and credit within their limit, need nobody's say. A PIN given for a discount outlasts both.
  const isCreditAtIssue = concerns.some((concern) => "customer" in concern);
  const atIssue = (each: Bill) => (isCreditAtIssue ? each : { ...each, customerId: undefined, credit: "0" });
  const approval = byPin && isSameBill(atIssue(byPin.bill), atIssue(bill)) ? byPin : undefined;
  const granted = request?.state === "applied" && isSameBill(request.operation.body.bill, bill) ? request : undefined;

  return {
    bill,
    concerns,
    isCleared: concerns.length === 0 || !!approval || !!granted,
    approverName: approval?.approver.displayName ?? granted?.result?.decidedBy,
    /** What the sale carries to show it. */
    grounds: { approval, creditOverride: (approval && isCreditAtIssue) || undefined, approvalRequestId: granted?.id },
  };
}
