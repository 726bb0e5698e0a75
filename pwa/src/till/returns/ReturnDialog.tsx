import { Alert, Checkbox, Input } from "@mantine/core";
import { useState } from "react";
import { useStrings } from "../../language/strings";
import { sum } from "../../money/money";
import { BY_CARD, cardsTotal, GIFT_CARD, isStoredValue } from "../../money/payments";
import { atLeast } from "../../policy/roles";
import { returnNeeds } from "../../policy/voidPolicy";
import { Authorise } from "../approval/Authorise";
import { PaymentGrounds } from "../approval/Grounds";
import { StoreCredit } from "../cards/StoreCredit";
import { type Unlocked, useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form, Problem } from "../frame/Form";
import { WayPicker } from "../pay/WayPicker";
import { mayExchange, mayReturn } from "../sales/standing";
import type { TillSale } from "../sales/tillSale";
import { useFreshSale } from "../sales/useFreshSale";
import { askForRefund } from "./askedRefunds";
import { cardsKept, turnsIntoMoney, type WayBack } from "./asPaid";
import { ReasonPicker, useReturnReasons } from "./picking/ReasonPicker";
import { type Picks, returnLinesOf, SoldLines } from "./picking/SoldLines";
import { RefundedDialog } from "./RefundedDialog";
import { RefundGrounds } from "./RefundGrounds";
import { goodsBack, lacksCard, paidOut, refundParts, usualWayBack } from "./refund";
import { type CardPicks, cardsReturnedOf, SoldCards, useSaleCards } from "./SoldCards";
import { returnStrings } from "./strings";

export function ReturnDialog({ sale: seen }: { sale: TillSale }) {
  const t = useStrings(returnStrings);
  const counter = useCounter();
  const { engine, branch, cashier, shift, money, formats, show, close, notify } = counter;
  const sale = useFreshSale(seen);
  const { reasons, spoils } = useReturnReasons();
  const [picks, setPicks] = useState<Picks>({});
  const [reason, setReason] = useState("");
  const [cardPicks, setCardPicks] = useState<CardPicks>({});
  const [way, setWay] = useState<WayBack>(usualWayBack(sale));
  const [passesCardsBy, setPassesCardsBy] = useState(false);
  const [step, setStep] = useState<"card" | "authorising">();
  const cards = useSaleCards(sale);

  const lines = returnLinesOf(sale, picks, spoils(reason));
  const goods = goodsBack(money, sale, lines);
  const giftCards = cardsReturnedOf(sale, cardPicks).map((card) => ({ ...card, amount: money.text(card.amount) }));
  const worth = sum(goods, (each) => each.total);
  const total = money.text(worth.plus(cardsTotal(giftCards)));
  const { fixed, rest } = refundParts(counter, sale, total, { goods: worth, passesCardsBy });
  const bodyBy = (chosen: WayBack) => ({
    saleId: sale.id,
    reason: reason.trim(),
    lines,
    giftCards: giftCards.length > 0 ? giftCards : undefined,
    total,
    payments: [...fixed, ...paidOut(counter, rest, chosen)],
    shiftId: shift?.id,
  });
  const body = bodyBy(way);
  const { payments } = body;
  const whyOwner =
    cards.whyOwner(giftCards) ||
    (turnsIntoMoney(sale, worth, payments) && t("notAsPaid")) ||
    (cards.isOverdrawn && rest.gt(0) && way.way === GIFT_CARD && t("overdrawn"));
  const needs = whyOwner ? "super_admin" : returnNeeds(branch.policy, sale.occurredAt, engine.clock.now());

  function proceed(chosen: WayBack) {
    setWay(chosen);
    if (bodyBy(chosen).payments.some(lacksCard)) {
      return setStep("card");
    }
    return atLeast(cashier.role, needs) ? refund(chosen) : setStep("authorising");
  }

  async function refund(chosen: WayBack, approver?: Unlocked) {
    const approval = approver && { approver, reason: body.reason };
    const entry = await engine.enqueue({ type: "sale.return", actor: cashier, body: bodyBy(chosen), approval });
    show(<RefundedDialog entry={entry} sale={sale} />);
  }

  async function ask() {
    await askForRefund(engine, { type: "sale.return", actor: cashier, body }, sale);
    close();
    notify(t("returnSent"));
  }

  const shown = { number: sale.number, total: formats.money(total), reason };
  const isWithinSold = cardsKept(sale).every(({ cardId, amount }) => amount.gte(cardPicks[cardId] ?? "0"));
  const isPicked = goods.length === lines.length && goods.length + giftCards.length > 0 && isWithinSold;
  const isReady = mayReturn(sale) && isPicked && cards.isReady && body.reason !== "";
  if (step && isReady) {
    return (
      <Dialog title={t("returnTitle", shown)} wide={step === "authorising"}>
        {step === "card" ? (
          <StoreCredit amount={rest} onChoose={proceed} onBack={() => setStep(undefined)} />
        ) : (
          <Authorise
            needs={needs}
            why={[whyOwner, t("returnWhy", shown)].filter(Boolean).join(" ")}
            grounds={<RefundGrounds sale={sale} goods={goods} cards={giftCards} payments={payments} />}
            onApprove={(approver) => refund(way, approver)}
            onAsk={ask}
          />
        )}
      </Dialog>
    );
  }

  function passCardsBy(passes: boolean) {
    setPassesCardsBy(passes);
    setWay(passes ? BY_CARD : usualWayBack(sale));
  }

  return (
    <Dialog title={t("returnTitle", shown)} wide>
      <Form submit={t("refund", shown)} disabled={!isReady} onSubmit={() => proceed(way)}>
        <Problem text={mayReturn(sale) ? undefined : t("alreadyBack")} />
        {mayExchange(sale) && <SoldLines sale={sale} picks={picks} isSpoiled={spoils(reason)} onChange={setPicks} />}
        <SoldCards sale={sale} holdings={cards.holdings} picks={cardPicks} onChange={setCardPicks} />
        <ReasonPicker reasons={reasons} value={reason} onChange={setReason} />
        <PaymentGrounds title={t("goesBackTo")} payments={fixed.filter(isStoredValue)} />
        {(passesCardsBy || fixed.some(({ cardId }) => cardId)) && (
          <Checkbox
            size="md"
            py={12}
            label={t("passCardsBy")}
            checked={passesCardsBy}
            onChange={({ currentTarget }) => passCardsBy(currentTarget.checked)}
          />
        )}
        {rest.gt(0) && (
          <Input.Wrapper label={t("refundBy")} labelElement="div" size="md">
            <WayPicker withStoreCredit value={way} onChange={setWay} />
          </Input.Wrapper>
        )}
        {whyOwner && <Alert color="yellow">{whyOwner}</Alert>}
      </Form>
    </Dialog>
  );
}
