import { Checkbox, ColorSwatch, Group, Radio, SimpleGrid } from "@mantine/core";
import { useState } from "react";
import { v7 as uuidv7 } from "uuid";
import type { Category, Schemas, Unit } from "../../../api/wire";
import { PALETTE, type TileColour } from "../../../catalogue/colours";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { notify } from "../../kit/feedback/Notices";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, NameField } from "../../kit/forms/fields";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { comingStrings } from "./comingStrings";
import { StartField } from "./StartField";
import { itemStrings } from "./strings";

/** With no `record`, the form adds one. */
interface Props<Thing> {
  record?: Thing;
  onSaved?(saved: Thing): void;
}

export function CategoryForm({ record, onSaved }: Props<Category>) {
  const t = useStrings(itemStrings);
  const { api } = useOffice();
  const { everyBranch, choice } = useEveryBranch();
  const form = useForm({ name: record?.name ?? "", colour: record?.colour });
  const colours = Object.keys(PALETTE) as TileColour[];
  const save = (body: typeof form.values) =>
    record
      ? api.patch("L/categories/{id}", { id: record.id, everyBranch, body: { ...body, colour: body.colour ?? null } })
      : api.post("L/categories", { everyBranch, body });
  return (
    <Form form={form} onSubmit={(values) => save(values).then(onSaved)}>
      <NameField {...form.text("name")} />
      <Radio.Group
        label={t("colour")}
        value={form.values.colour ?? "automatic"}
        onChange={(chosen) => form.set({ colour: colours.find((colour) => colour === chosen) })}
      >
        <SimpleGrid cols={{ base: 2, xs: 3 }} mt="xs">
          <Radio value="automatic" label={t("automatic")} />
          {colours.map((colour) => (
            <Radio key={colour} value={colour} label={<Swatch colour={PALETTE[colour]} name={t(colour)} />} />
          ))}
        </SimpleGrid>
      </Radio.Group>
      {choice}
    </Form>
  );
}

export function Swatch({ colour = "", name }: { colour: string | undefined; name: string }) {
  return (
    <Group component="span" display="inline-flex" gap={8} wrap="nowrap">
      <ColorSwatch component="span" color={colour} size={20} radius="sm" flex="none" />
      {name}
    </Group>
  );
}

export function UnitForm({ record, onSaved }: Props<Unit>) {
  const t = useStrings(itemStrings);
  const { api } = useOffice();
  const { everyBranch, choice } = useEveryBranch();
  const form = useForm({ name: record?.name ?? "", fractional: record?.fractional ?? false });
  const save = (body: typeof form.values) =>
    record
      ? api.patch("L/units/{id}", { id: record.id, everyBranch, body })
      : api.post("L/units", { everyBranch, body });
  return (
    <Form form={form} onSubmit={(values) => save(values).then(onSaved)}>
      <NameField {...form.text("name")} />
      <Checkbox label={t("fractional")} description={t("fractionalHelp")} {...form.check("fractional")} />
      {choice}
    </Form>
  );
}

const ONLY_A_PERCENTAGE = /^([\d.,]+\s?%)?$/;

export function TaxRateForm({ record, onSaved }: Props<Schemas["TaxRate"]>) {
  const t = useStrings(itemStrings);
  const { api, formats } = useOffice();
  const { everyBranch, choice } = useEveryBranch();
  const coming = useStrings(comingStrings);
  const [changeId] = useState(() => uuidv7());
  const form = useForm({
    name: record?.name ?? "",
    percent: record?.percent,
    startsAt: undefined as string | undefined,
  });
  const isNewPercent = !!record && Number(form.values.percent) !== Number(record.percent);

  /** A name that only repeats the percentage, as an import gives it, follows the percentage. */
  function change(percent: string | undefined) {
    const follows = percent && ONLY_A_PERCENTAGE.test(form.values.name);
    form.set(follows ? { percent, name: formats.percent(percent) } : { percent });
  }

  const save = (body: Schemas["TaxRateInput"]) =>
    record
      ? api.patch("L/tax-rates/{id}", { id: record.id, everyBranch, body })
      : api.post("L/tax-rates", { everyBranch, body });

  async function submit({ name, percent = "0", startsAt }: typeof form.values) {
    if (!isNewPercent || !startsAt) {
      return save({ name, percent }).then(onSaved);
    }
    if (name !== record.name && !ONLY_A_PERCENTAGE.test(name)) {
      await save({ name, percent: record.percent });
    }
    await api.post("L/tax-rates/{id}/changes", {
      id: record.id,
      everyBranch,
      body: { id: changeId, percent, startsAt },
    });
    notify(coming("rateSet"));
  }

  return (
    <Form form={form} onSubmit={submit}>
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
      {record && <StartField {...form.value("startsAt")} />}
      {choice}
    </Form>
  );
}
