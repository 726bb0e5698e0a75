import { Checkbox } from "@mantine/core";
import type { Category, Schemas, Unit } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, NameField } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { itemStrings } from "./strings";

/** With no `record`, the form adds one. */
interface Props<Thing> {
  record?: Thing;
  onSaved?(saved: Thing): void;
}

export function CategoryForm({ record, onSaved }: Props<Category>) {
  const { api } = useOffice();
  const form = useForm({ name: record?.name ?? "" });
  const save = (body: typeof form.values) =>
    record ? api.patch("L/categories/{id}", { id: record.id, body }) : api.post("L/categories", { body });
  return (
    <Form form={form} onSubmit={(values) => save(values).then(onSaved)}>
      <NameField {...form.text("name")} />
    </Form>
  );
}

export function UnitForm({ record, onSaved }: Props<Unit>) {
  const t = useStrings(itemStrings);
  const { api } = useOffice();
  const form = useForm({ name: record?.name ?? "", fractional: record?.fractional ?? false });
  const save = (body: typeof form.values) =>
    record ? api.patch("L/units/{id}", { id: record.id, body }) : api.post("L/units", { body });
  return (
    <Form form={form} onSubmit={(values) => save(values).then(onSaved)}>
      <NameField {...form.text("name")} />
      <Checkbox label={t("fractional")} description={t("fractionalHelp")} {...form.check("fractional")} />
    </Form>
  );
}

export function TaxRateForm({ record, onSaved }: Props<Schemas["TaxRate"]>) {
  const t = useStrings(itemStrings);
  const { api, formats } = useOffice();
  const form = useForm({ name: record?.name ?? "", percent: record?.percent });

  /** A name that only repeats the percentage, as an import gives it, follows the percentage. */
  function change(percent: string | undefined) {
    const follows = percent && /^([\d.,]+\s?%)?$/.test(form.values.name);
    form.set(follows ? { percent, name: formats.percent(percent) } : { percent });
  }

  const save = (body: Schemas["TaxRateInput"]) =>
    record ? api.patch("L/tax-rates/{id}", { id: record.id, body }) : api.post("L/tax-rates", { body });
  return (
    <Form form={form} onSubmit={({ name, percent = "0" }) => save({ name, percent }).then(onSaved)}>
      <NameField {...form.text("name")} />
      <DecimalInput
        label={t("percent")}
        description={record && t("percentHelp")}
        required
        places={4}
        {...HELP_BELOW}
        {...form.value("percent")}
        onChange={change}
      />
    </Form>
  );
}
