import { Alert } from "@mantine/core";
import { TriangleAlert } from "lucide-react";
import type { Payment, Sale } from "../../api/wire";
import { quantityIn } from "../../language/format";
import { shopWords, wayName } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { type Decimal, decimal } from "../../money/money";
import { BY_CARD } from "../../money/payments";
import { Grounds, PaymentGrounds } from "../approval/Grounds";
import { useCounter } from "../context";
import { waysTurnedToCash } from "./refund";
import { returnStrings } from "./strings";

interface Props {
  /** None for a return without a receipt. */
  sale?: Sale;
  goods: {
    itemId: string;
    packSize?: string;
    name: string;
    quantity: string;
    total: Decimal;
    discount?: Decimal;
    savings?: { name: string }[];
    restock?: boolean;
  }[];
  /** What comes off gift cards that the sale sold. */
  cards?: Sale["giftCards"];
  /** What goes back to the customer. */
  payments: Payment[];
}

/** What a manager needs in order to judge a refund: the goods, how they were paid for, and how the money goes back. */
export function RefundGrounds({ sale, goods, cards = [], payments }: Props) {
  const t = useStrings(returnStrings);
  const word = useStrings(shopWords);
  const { formats, unitOf } = useCounter();
  const turnedToCash = new Set(sale && waysTurnedToCash(sale, payments).map((way) => wayName(word, way)));
  return (
    <>
      {turnedToCash.size > 0 && (
        <Alert
          color="red"
          py="xs"
          icon={<TriangleAlert />}
          title={t("cashForOther", { ways: [...turnedToCash].join(", ") })}
        />
      )}
      <Grounds
        title={t("comesBack")}
        rows={[
          ...goods.map(({ name, quantity, total, discount = "0", savings = [], restock = true, ...line }) => ({
            label: `${quantityIn(formats, quantity, unitOf(line))} × ${name}`,
            details: [
              ...savings.map((saving) => saving.name),
              decimal(discount).gt(0) && t("discounted", { amount: formats.money(discount) }),
              !restock && t("writtenOff"),
            ],
            amount: total,
          })),
          ...cards.map(({ ending, amount }) => ({ label: wayName(word, { ...BY_CARD, reference: ending }), amount })),
        ]}
      />
      {sale && (
        <PaymentGrounds title={t("paidBy", { when: formats.dateTime(sale.occurredAt) })} payments={sale.payments} />
      )}
      <PaymentGrounds title={t("refundedBy")} payments={payments} />
    </>
  );
}
