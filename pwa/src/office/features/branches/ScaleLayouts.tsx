import { Code, Group, NativeSelect, Text, TextInput } from "@mantine/core";
import { Plus } from "lucide-react";
import type { Branch, ScaleLayout } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { ActionButton } from "../../kit/forms/ActionButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Form } from "../../kit/forms/Form";
import { Pair } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Card } from "../../kit/frame/Page";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { branchStrings } from "./strings";

const DIGITS_BEFORE_CHECK = 12;
const LENGTHS = ["3", "4", "5", "6", "7"];

const spareDigits = ({ prefix, itemDigits, valueDigits }: ScaleLayout) =>
  DIGITS_BEFORE_CHECK - prefix.length - itemDigits - valueDigits;

/** Such as "20 IIIII WW.WWW C". */
function patternOf(layout: ScaleLayout): string {
  const letters = (count: number) => (layout.value === "weight" ? "W" : "P").repeat(count);
  const value = [letters(layout.valueDigits - layout.valueDecimals), letters(layout.valueDecimals)]
    .filter(Boolean)
    .join(".");
  const skipped = "x".repeat(Math.max(0, spareDigits(layout)));
  return [layout.prefix, "I".repeat(layout.itemDigits), skipped, value, "C"].filter(Boolean).join(" ");
}

export function ScaleLayouts({ branch }: { branch: Branch }) {
  const t = useStrings(branchStrings);
  const w = useStrings(words);
  const { api, can } = useOffice();
  const layouts = branch.scaleLayouts;
  const save = (scaleLayouts: ScaleLayout[]) => api.patch("L", { locationId: branch.id, body: { scaleLayouts } });
  const replaceOrAdd = (added: ScaleLayout) =>
    save([...layouts.filter(({ prefix }) => prefix !== added.prefix), added]);
  const mayChange = can("manage_branches");
  return (
    <Card
      title={t("scales")}
      padded
      actions={
        mayChange && (
          <DialogButton label={t("addScale")} icon={Plus} look="row">
            <LayoutForm onSave={replaceOrAdd} />
          </DialogButton>
        )
      }
    >
      <Text size="sm" c="dimmed">
        {t("scalesHelp")}
      </Text>
      {layouts.map((layout) => (
        <Group key={patternOf(layout)} gap="xs">
          <Code fz="sm">{patternOf(layout)}</Code>
          <Text size="sm">{t(layout.value)}</Text>
          {mayChange && (
            <ActionButton
              variant="subtle"
              size="compact-sm"
              action={() => save(layouts.filter((other) => other !== layout))}
            >
              {w("remove")}
            </ActionButton>
          )}
        </Group>
      ))}
    </Card>
  );
}

function LayoutForm({ onSave }: { onSave(layout: ScaleLayout): Promise<unknown> }) {
  const t = useStrings(branchStrings);
  const form = useForm({
    prefix: "20",
    value: "weight" as ScaleLayout["value"],
    itemDigits: "5",
    valueDigits: "5",
    valueDecimals: "3",
  });
  const { itemDigits, valueDigits, valueDecimals } = form.values;
  const layout = {
    ...form.values,
    itemDigits: Number(itemDigits),
    valueDigits: Number(valueDigits),
    valueDecimals: Number(valueDecimals),
  };

  async function save() {
    if (spareDigits(layout) < 0) {
      throw new Objection(t("tooLong"), "valueDigits");
    }
    await onSave(layout);
  }

  return (
    <Form form={form} onSubmit={save}>
      <Pair>
        <TextInput
          label={t("prefix")}
          required
          inputMode="numeric"
          pattern="[0-9]{1,3}"
          data-autofocus
          {...form.text("prefix")}
        />
        <NativeSelect label={t("itemDigits")} data={LENGTHS} {...form.text("itemDigits")} />
        <NativeSelect
          label={t("carries")}
          data={(["weight", "price"] as const).map((value) => ({ value, label: t(value) }))}
          {...form.text("value")}
        />
        <NativeSelect label={t("valueDigits")} data={LENGTHS} {...form.text("valueDigits")} />
        <NativeSelect label={t("valueDecimals")} data={["0", "1", "2", "3"]} {...form.text("valueDecimals")} />
      </Pair>
      <Code block fz="md" ta="center">
        {patternOf(layout)}
      </Code>
    </Form>
  );
}
