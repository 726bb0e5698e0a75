import { Group, NativeSelect, Text, TextInput } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useMemo, useState } from "react";
import { limits } from "../../api/limits";
import { DecimalInput } from "../../controls/DecimalInput";
import { defineStrings, useStrings } from "../../language/strings";
import { combinedRate } from "../../money/combinedRate";
import { decimal } from "../../money/money";
import { taxesAt } from "../../money/taxes";
import { useStore } from "../../state/useStore";
import { addLine } from "../bill/cart";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { amountQuestion, quantityQuestion } from "../frame/questions";
import { itemStrings } from "./strings";
import { taxChoicesFor, unlistedLine } from "./unlisted";

const strings = defineStrings("tillUnlisted", {
  en: {
    barcode: "Barcode {{barcode}}",
    category: "Category",
    noCategory: "None",
    tax: "Tax",
    name: "Name",
    optional: "Optional",
  },
  es: {
    barcode: "Código de barras {{barcode}}",
    category: "Categoría",
    noCategory: "Ninguna",
    tax: "Impuesto",
    name: "Nombre",
    optional: "Opcional",
  },
});

interface Props {
  barcode?: string;
  categoryId?: string;
  quantity?: string;
}

export function UnlistedDialog({ barcode, categoryId: given = "", quantity = "1" }: Props) {
  const t = useStrings(strings);
  const i = useStrings(itemStrings);
  const counter = useCounter();
  const {
    engine,
    cart,
    money,
    taxes: { groups },
    formats,
    close,
  } = counter;
  const items = useStore(engine.items.state);
  const categories = useLiveQuery(
    () => engine.db.categories.filter(({ archived }) => !archived).toArray(),
    [engine],
    [],
  );
  const [price, setPrice] = useState<string>();
  const [categoryId, setCategoryId] = useState(given);
  const [chosenTax, setChosenTax] = useState<string>();
  const [typedName, setTypedName] = useState("");
  const choices = useMemo(() => taxChoicesFor(items.catalogue.all(), groups, categoryId), [items, groups, categoryId]);
  const choice = chosenTax ?? choices[0] ?? "0";
  const groupOf = (chosen: string) => groups.find(({ id }) => id === chosen);

  function add() {
    const name = typedName.trim() || (categories.find(({ id }) => id === categoryId)?.name ?? i("unlisted"));
    const group = groupOf(choice);
    const taxes = group && taxesAt(group, engine.clock.now());
    const taxRate = taxes ? combinedRate(taxes) : choice;
    const goods = { name, price: price ?? "0", taxRate, taxes, quantity, barcode, categoryId: categoryId || undefined };
    cart.change(money, (before) => addLine(before, unlistedLine(goods)));
    close();
  }

  return (
    <Dialog title={quantity === "1" ? i("unlisted") : `${formats.quantity(quantity)} × ${i("unlisted")}`}>
      {barcode && <Text c="dimmed">{t("barcode", { barcode })}</Text>}
      <Form
        submit={i("add")}
        disabled={!price || decimal(price).eq(0)}
        question={amountQuestion(counter, price) ?? quantityQuestion(counter, quantity)}
        onSubmit={add}
      >
        <DecimalInput
          {...focusFirst}
          label={i("price")}
          required
          size="lg"
          places={money.digits}
          value={price}
          onChange={setPrice}
        />
        <Group gap="xs">
          <NativeSelect
            label={t("category")}
            size="lg"
            flex="1 1 9rem"
            value={categoryId}
            data={[
              { value: "", label: t("noCategory") },
              ...categories
                .toSorted((first, second) => first.name.localeCompare(second.name))
                .map(({ id, name }) => ({ value: id, label: name })),
            ]}
            onChange={({ currentTarget }) => {
              setCategoryId(currentTarget.value);
              setChosenTax(undefined);
            }}
          />
          <NativeSelect
            label={t("tax")}
            size="lg"
            flex={groups.length > 0 ? "1 1 12rem" : "0 0 120px"}
            value={choice}
            data={choices.map((value) => ({ value, label: groupOf(value)?.name ?? formats.percent(value) }))}
            onChange={({ currentTarget }) => setChosenTax(currentTarget.value)}
          />
        </Group>
        <TextInput
          label={t("name")}
          placeholder={t("optional")}
          size="lg"
          autoComplete="off"
          maxLength={limits.nameLength}
          value={typedName}
          onChange={({ currentTarget }) => setTypedName(currentTarget.value)}
        />
      </Form>
    </Dialog>
  );
}
