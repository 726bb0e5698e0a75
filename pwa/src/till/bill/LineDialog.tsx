import { Alert, Button, Group } from "@mantine/core";
import { useState } from "react";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import { decimal } from "../../money/money";
import { afterOffers } from "../../money/pricing";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { amountQuestion, quantityQuestion } from "../frame/questions";
import { type CartLine, changeLine, removeLine } from "./cart";
import { DiscountField, OverLimitNote, useDiscount } from "./DiscountField";
import { NoteField } from "./NoteField";
import { isSensibleQuantity, MOST_QUANTITY, useQuantityPlaces } from "./quantity";
import { billStrings } from "./strings";

export function LineDialog({ lineKey }: { lineKey: number }) {
  const line = useStore(useCounter().cart).lines.find(({ key }) => key === lineKey);
  return (
    line && (
      <Dialog title={line.name ?? ""}>
        {/* A scan of the same item changes the quantity underneath, and the form must not undo that. */}
        <LineForm key={line.quantity} line={line} />
      </Dialog>
    )
  );
}

function LineForm({ line }: { line: CartLine }) {
  const t = useStrings(billStrings);
  const counter = useCounter();
  const { engine, cart, money, formats, close } = counter;
  const unit = counter.unitOf(line);
  const places = useQuantityPlaces(line);
  const [quantity, setQuantity] = useState<string | undefined>(line.quantity);
  const [unitPrice, setUnitPrice] = useState<string | undefined>(line.unitPrice);
  const [note, setNote] = useState(line.note ?? "");
  // A price that was asked for at the till can be put right without counting as a discount.
  const item = engine.items.state.get().catalogue.get(line.itemId);
  const wasAsked = line.unlisted || (item && item.price === undefined && !line.packSize);
  const figures = {
    quantity: quantity ?? "0",
    unitPrice: unitPrice ?? "0",
    listPrice: wasAsked ? (unitPrice ?? "0") : line.listPrice,
  };
  // With a discount, since of two lines that are alike, deals take the one that has one first.
  const tried = cart.priced(money, changeLine(cart.get(), line.key, { ...figures, discount: { percent: "0" } }));
  const priced = tried.lines.find(({ key }) => key === line.key) ?? line;
  const typed = useDiscount(line.discount, afterOffers(money, priced));
  const edited = { ...priced, note: note.trim() || undefined, discount: typed.discount };
  const isTypedPrice = !!unitPrice && !decimal(unitPrice).eq(figures.listPrice);
  const lostDeals = isTypedPrice ? (cart.pricer.get()?.offers?.namesFor(tried, line) ?? []) : [];
  const isValid = isSensibleQuantity(quantity) && unitPrice !== undefined && !typed.isTooLarge;
  const isLabel = line.gross !== undefined;
  // What was on the line already has been asked about.
  const questions = [
    quantity !== line.quantity && quantityQuestion(counter, quantity, unit),
    unitPrice !== line.unitPrice && amountQuestion(counter, unitPrice, line.unitPrice),
  ];

  function finish(edit: Parameters<typeof cart.change>[1]) {
    cart.change(money, edit);
    close();
  }

  return (
    <Form
      submit={t("save")}
      disabled={!isValid}
      question={questions.filter(Boolean).join(" ")}
      onSubmit={() => finish((before) => changeLine(before, line.key, edited))}
      beside={
        <Button
          size="lg"
          px="md"
          variant="light"
          color="red"
          aria-label={t("remove")}
          onClick={() => finish((before) => removeLine(before, line.key))}
        >
          {t("removeLine")}
        </Button>
      }
    >
      <Group align="start" wrap="nowrap" gap="xs">
        <DecimalInput
          {...focusFirst}
          label={unit ? t("quantityIn", { unit: unit.name }) : t("quantity")}
          size="lg"
          flex={1}
          places={places}
          readOnly={isLabel}
          value={quantity}
          error={
            quantity && !isSensibleQuantity(quantity) && t("quantityRange", { most: formats.quantity(MOST_QUANTITY) })
          }
          onChange={setQuantity}
        />
        <DecimalInput
          label={t("price")}
          size="lg"
          flex={1}
          places={4}
          readOnly={isLabel}
          value={unitPrice}
          onChange={setUnitPrice}
        />
      </Group>
      {lostDeals.length > 0 && <Alert color="yellow">{t("outOfDeals", { offers: lostDeals.join(", ") })}</Alert>}
      <DiscountField typed={typed} />
      <NoteField value={note} onChange={setNote} />
      {isValid && <OverLimitNote lines={[edited]} />}
    </Form>
  );
}
