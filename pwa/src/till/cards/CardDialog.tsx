import { Button, Text } from "@mantine/core";
import { useState } from "react";
import { limits } from "../../api/limits";
import { endingOf } from "../../cards/cardKey";
import { DecimalInput } from "../../controls/DecimalInput";
import { shopWords, wayName } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { decimal, min, sum } from "../../money/money";
import { BY_CARD } from "../../money/payments";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form, Problem } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { amountQuestion } from "../frame/questions";
import { CardFacts, useHolding } from "./CardFacts";
import { CardFinder, type Shown } from "./CardFinder";
import { DrawForm } from "./DrawForm";
import { payableOf } from "./drawing";
import type { Holding } from "./lookUp";
import { cardStrings } from "./strings";

interface Props {
  /** If it has been scanned already. */
  scanned?: { card: Shown; holding: Holding };
  /** Opened from Pay, to which it goes back. */
  isPaying?: boolean;
  /** What was typed there. */
  offer?: string;
}

/** All that is done with a card: its balance is seen, it pays, or money is put on it. */
export function CardDialog({ scanned, isPaying, offer }: Props) {
  const word = useStrings(shopWords);
  const { showPay, close } = useCounter();
  const [card, setCard] = useState(scanned?.card);
  return (
    <Dialog
      title={wayName(word, { ...BY_CARD, reference: card && endingOf(card.key) })}
      onClose={isPaying ? showPay : close}
    >
      {card ? (
        <CardInHand card={card} already={scanned?.holding} isPaying={isPaying} offer={offer} />
      ) : (
        <CardFinder mayPrint={!isPaying} onFind={setCard} />
      )}
    </Dialog>
  );
}

function CardInHand({ card, already, isPaying, offer }: Props & { card: Shown; already?: Holding }) {
  const t = useStrings(cardStrings);
  const counter = useCounter();
  const { money, formats } = counter;
  const cart = useStore(counter.cart);
  const { found, holding, retry } = useHolding(card, already);
  const [isToppingUp, setToppingUp] = useState(false);
  const [typed, setTyped] = useState<{ amount?: string }>();
  const minor = { size: "lg", fz: "md", variant: "default" };
  if (!holding) {
    return (
      <>
        <CardFacts card={card} found={found} />
        {found && !isPaying && <LoadForm cardKey={card.key} />}
        {found === "unreachable" && (
          <Button {...minor} onClick={retry}>
            {t("retry")}
          </Button>
        )}
      </>
    );
  }

  const onBill = cart.payments.filter(({ giftCard }) => giftCard === card.key);
  const left = holding.balance.minus(sum(onBill, (paid) => paid.amount));
  const most = min(left, payableOf(counter, cart));
  const amount = typed ? typed.amount : money.text(min(most, decimal(offer ?? most)));
  const isTooMuch = !!amount && most.lt(amount);
  const payment =
    amount && !isTooMuch && decimal(amount).gt(0)
      ? { ...BY_CARD, giftCard: card.key, reference: endingOf(card.key), amount: money.text(amount) }
      : undefined;
  const isUsable = !holding.stopped && !isToppingUp;
  return (
    <>
      <CardFacts card={card} found={{ ...holding, balance: left }} />
      {isToppingUp && <LoadForm cardKey={card.key} />}
      {isUsable && most.gt(0) && (
        <DrawForm holding={holding} onBill={onBill} payment={payment} onRetry={retry}>
          <DecimalInput
            label={t("amountToPay")}
            size="lg"
            places={money.digits}
            value={amount}
            error={isTooMuch && t("atMost", { most: formats.money(most) })}
            onChange={(next) => setTyped({ amount: next })}
          />
        </DrawForm>
      )}
      {isUsable && isPaying && left.gt(0) && most.eq(0) && <Text>{t("goodsOnly")}</Text>}
      {isUsable && !isPaying && (
        <Button {...minor} onClick={() => setToppingUp(true)}>
          {t("topUp")}
        </Button>
      )}
    </>
  );
}

function LoadForm({ cardKey }: { cardKey: string }) {
  const t = useStrings(cardStrings);
  const counter = useCounter();
  const { cart, money, close } = counter;
  const [amount, setAmount] = useState<string>();
  const { exchange, cards = [] } = cart.get();
  if (exchange || cards.length >= limits.cardsPerBill) {
    return <Problem text={t(exchange ? "notInExchange" : "tooManyCards")} />;
  }

  function putOnBill() {
    const card = { code: cardKey, amount: money.text(amount ?? "0") };
    cart.change(money, (before) => ({ ...before, cards: [...(before.cards ?? []), card] }));
    close();
  }

  return (
    <Form
      submit={t("addToBill")}
      disabled={!amount || decimal(amount).eq(0)}
      question={amountQuestion(counter, amount)}
      onSubmit={putOnBill}
    >
      <DecimalInput
        {...focusFirst}
        label={t("amountToLoad")}
        size="lg"
        places={money.digits}
        value={amount}
        onChange={setAmount}
      />
    </Form>
  );
}
