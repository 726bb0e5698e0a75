import { Alert, Text } from "@mantine/core";
import { useState } from "react";
import { useStrings } from "../../language/strings";
import { atLeast } from "../../policy/roles";
import { voidNeeds } from "../../policy/voidPolicy";
import { Authorise } from "../approval/Authorise";
import { type Unlocked, useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { askForRefund } from "../returns/askedRefunds";
import { cardsKept } from "../returns/asPaid";
import { ReasonPicker } from "../returns/picking/ReasonPicker";
import { RefundedDialog } from "../returns/RefundedDialog";
import { RefundGrounds } from "../returns/RefundGrounds";
import { useSaleCards } from "../returns/SoldCards";
import { saleStrings } from "./strings";
import type { TillSale } from "./tillSale";

/** A cashier never voids: the void is made as whoever gives their PIN, or else it is asked for. */
export function VoidDialog({ sale }: { sale: TillSale }) {
  const t = useStrings(saleStrings);
  const { engine, branch, cashier, shift, formats, show, close, notify } = useCounter();
  const [reason, setReason] = useState("");
  const [isAuthorising, setAuthorising] = useState(false);
  const cards = useSaleCards(sale);
  const whyOwner = cards.whyOwner(cardsKept(sale));
  const needs = whyOwner ? "super_admin" : voidNeeds(branch.policy, sale.occurredAt, engine.clock.now());
  const body = { saleId: sale.id, reason: reason.trim(), shiftId: shift?.id };
  const { number } = sale;
  const total = formats.money(sale.total);

  async function voidAs(actor: Unlocked) {
    show(<RefundedDialog entry={await engine.enqueue({ type: "sale.void", actor, body })} sale={sale} />);
  }

  async function ask() {
    await askForRefund(engine, { type: "void.request", actor: cashier, body }, sale);
    close();
    notify(t("voidSent"));
  }

  return (
    <Dialog title={t("voidTitle", { number })} wide={isAuthorising}>
      {isAuthorising ? (
        <Authorise
          needs={needs}
          why={[whyOwner, t("voidWhy", { number, total, reason })].filter(Boolean).join(" ")}
          grounds={<RefundGrounds sale={sale} goods={sale.lines} cards={sale.giftCards} payments={sale.payments} />}
          onApprove={voidAs}
          onAsk={ask}
        />
      ) : (
        <Form
          submit={t("voidNow")}
          danger
          disabled={!body.reason || !cards.isReady}
          onSubmit={() => (atLeast(cashier.role, needs) ? voidAs(cashier) : setAuthorising(true))}
        >
          <Text>{t("voidHelp", { total })}</Text>
          {whyOwner && <Alert color="yellow">{whyOwner}</Alert>}
          <ReasonPicker
            isFirst
            reasons={[t("rungTwice"), t("paidWrongly"), t("customerLeft")]}
            value={reason}
            onChange={setReason}
          />
        </Form>
      )}
    </Dialog>
  );
}
