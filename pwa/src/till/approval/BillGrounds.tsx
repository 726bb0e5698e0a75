import { useLiveQuery } from "dexie-react-hooks";
import type { Bill, Discount, Payment } from "../../api/wire";
import { quantityIn } from "../../language/format";
import { useStrings } from "../../language/strings";
import { decimal, ZERO } from "../../money/money";
import { discountOff, netOf } from "../../money/pricing";
import { subtotalOf } from "../bill/cart";
import { useCounter } from "../context";
import { accountOf } from "../customers/account";
import { Grounds, PaymentGrounds } from "./Grounds";
import { approvalStrings } from "./strings";

/** What a manager needs in order to judge a bill: every reduction, how it is paid, and what its customer owes. */
export function BillGrounds({ bill, payments }: { bill: Bill; payments: Payment[] }) {
  const t = useStrings(approvalStrings);
  const { engine, money, formats, unitOf } = useCounter();
  const account = useLiveQuery(() => accountOf(engine.db, bill.customerId), [engine, bill.customerId]);
  const off = ({ percent, amount = "0" }: Discount) =>
    t("off", { discount: percent ? formats.percent(percent) : formats.money(amount) });

  const lines = bill.lines.map((line) => ({
    label: `${quantityIn(formats, line.quantity, unitOf(line))} × ${line.name}`,
    details: [
      !decimal(line.unitPrice).eq(line.listPrice) &&
        t("repriced", { price: formats.price(line.unitPrice), listPrice: formats.price(line.listPrice) }),
      ...(line.savings ?? []).map(({ name }) => name),
      line.discount && off(line.discount),
    ],
    amount: netOf(money, line),
  }));
  const offTheBill = bill.discount && {
    label: t("wholeBill"),
    details: [off(bill.discount)],
    amount: ZERO.minus(discountOff(bill.discount, subtotalOf(money, bill.lines))),
  };
  return (
    <>
      <Grounds
        title={t("bill")}
        rows={[...lines, ...(offTheBill ? [offTheBill] : []), { label: t("total"), amount: bill.total }]}
      />
      <PaymentGrounds title={t("paidBy")} payments={payments} />
      {account && decimal(bill.credit).gt(0) && (
        <Grounds
          title={account.customer.name}
          rows={[
            {
              label: t("owes"),
              details: [account.oldestDueOn && t("oldestDue", { day: formats.day(account.oldestDueOn) })],
              amount: account.balance,
            },
            { label: t("wouldOwe"), amount: account.balance.plus(bill.credit) },
            ...(account.limit ? [{ label: t("limit"), amount: account.limit }] : []),
          ]}
        />
      )}
    </>
  );
}
