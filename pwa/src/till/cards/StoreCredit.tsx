import { Button, Stack, Text } from "@mantine/core";
import { useState } from "react";
import { useStrings } from "../../language/strings";
import type { Decimal } from "../../money/money";
import { BY_CARD } from "../../money/payments";
import { useCounter } from "../context";
import { Form } from "../frame/Form";
import type { WayBack } from "../returns/asPaid";
import { CardFacts, useHolding } from "./CardFacts";
import { CardFinder, type Shown } from "./CardFinder";
import { cardStrings } from "./strings";

interface Props {
  amount: Decimal;
  onChoose(way: WayBack): unknown;
  onBack(): void;
}

/** Finds the card that a refund goes on: the customer's own, a blank one, or one that Flux prints. */
export function StoreCredit({ amount, onChoose, onBack }: Props) {
  const t = useStrings(cardStrings);
  const shown = { amount: useCounter().formats.money(amount) };
  const [card, setCard] = useState<Shown>();
  return (
    <Stack>
      {card ? (
        <Confirm
          card={card}
          submit={t("putOnCard", shown)}
          onSubmit={() => onChoose({ ...BY_CARD, giftCard: card.key })}
        />
      ) : (
        <>
          <Text>{t("storeCreditHelp", shown)}</Text>
          <CardFinder mayPrint onFind={setCard} />
        </>
      )}
      <Button size="lg" fz="md" variant="subtle" onClick={() => (card ? setCard(undefined) : onBack())}>
        {t(card ? "anotherCard" : "anotherWay")}
      </Button>
    </Stack>
  );
}

function Confirm({ card, submit, onSubmit }: { card: Shown; submit: string; onSubmit(): unknown }) {
  const { found, holding } = useHolding(card);
  return (
    <>
      <CardFacts card={card} found={found} />
      {found && !holding?.stopped && <Form submit={submit} focusSubmit onSubmit={onSubmit} />}
    </>
  );
}
