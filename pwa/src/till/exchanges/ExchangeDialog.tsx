import { useState } from "react";
import { useStrings } from "../../language/strings";
import { sum } from "../../money/money";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form, Problem } from "../frame/Form";
import { ReasonPicker, useReturnReasons } from "../returns/picking/ReasonPicker";
import { type Picks, returnLinesOf, SoldLines } from "../returns/picking/SoldLines";
import { goodsBack } from "../returns/refund";
import { returnStrings } from "../returns/strings";
import type { TillSale } from "../sales/tillSale";
import { useFreshSale } from "../sales/useFreshSale";

/** Puts what comes back on the open bill. Once goods are picked, the reason is the last tap. */
export function ExchangeDialog({ sale: seen }: { sale: TillSale }) {
  const t = useStrings(returnStrings);
  const { cart, money, close } = useCounter();
  const sale = useFreshSale(seen);
  const { reasons, spoils } = useReturnReasons();
  const [picks, setPicks] = useState<Picks>({});
  const [reason, setReason] = useState("");
  const goods = goodsBack(money, sale, returnLinesOf(sale, picks, false));
  const { payments, cards, exchange: begun } = cart.get();
  const isBillBusy = payments.length > 0 || !!cards?.length || (begun !== undefined && begun.sale.id !== sale.id);
  const isPicked = goods.length > 0 && !isBillBusy;

  function begin(given: string) {
    const returned = returnLinesOf(sale, picks, spoils(given));
    const exchange = { sale, reason: given.trim(), returned, total: money.text(sum(goods, (each) => each.total)) };
    cart.change(money, (before) => ({ ...before, exchange }));
    close();
  }

  return (
    <Dialog title={t("exchangeTitle", { number: sale.number })} wide>
      <Problem text={isBillBusy ? t("finishFirst") : undefined} />
      <Form submit={t("pickNew")} disabled={!isPicked || !reason.trim()} onSubmit={() => begin(reason)}>
        <SoldLines sale={sale} picks={picks} isSpoiled={spoils(reason)} onChange={setPicks} />
        <ReasonPicker reasons={reasons} value={reason} onChange={setReason} onPick={isPicked ? begin : undefined} />
      </Form>
    </Dialog>
  );
}
