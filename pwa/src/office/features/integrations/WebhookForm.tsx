import { Checkbox, NativeSelect, SimpleGrid, TextInput } from "@mantine/core";
import { useState } from "react";
import type { OperationType, Schemas } from "../../../api/wire";
import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { choicesOf } from "../../kit/filters/Filters";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, NameField } from "../../kit/forms/fields";
import { ShownOnce } from "../../kit/forms/ShownOnce";
import { useForm } from "../../kit/forms/useForm";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { webhookStrings } from "./webhookStrings";

export type Webhook = Schemas["ListedWebhook"];

export const EVERYTHING = "*";

/** The API takes any type of operation. These are the ones that a shop is likely to want by themselves. */
const USUAL: OperationType[] = [
  "sale.post",
  "sale.void",
  "sale.return",
  "sale.exchange",
  "return.unreceipted",
  "account.payment",
  "customer.add",
  "shift.close",
  "grn.post",
  "supplier.return",
  "adjustment.post",
  "count.post",
  "transfer.dispatch",
  "transfer.receive",
];

export function WebhookForm({ webhook }: { webhook?: Webhook }) {
  const t = useStrings(webhookStrings);
  const w = useStrings(words);
  const shop = useStrings(shopWords);
  const { api, branches } = useOffice();
  const { name = "", url = "", events = [EVERYTHING], active = true } = webhook ?? {};
  const chosen = events.filter((event) => event !== EVERYTHING);
  const form = useForm({
    name,
    url,
    active,
    locationId: "",
    scope: events.includes(EVERYTHING) ? "everything" : "chosen",
    events: chosen,
  });
  const [secret, setSecret] = useState<string>();

  async function save({ scope, locationId, active, ...values }: typeof form.values) {
    const body = { ...values, events: scope === "everything" ? [EVERYTHING] : values.events };
    if (body.events.length === 0) {
      throw new Objection(t("chooseOne"), "scope");
    }
    if (webhook) {
      await api.patch("/webhooks/{id}", { id: webhook.id, body: { ...body, active } });
    } else {
      const added = await api.post("/webhooks", { body: { ...body, locationId: locationId || undefined } });
      setSecret(added.secret);
    }
  }

  if (secret) {
    return <ShownOnce secret={secret} help={t("secretHelp")} />;
  }
  return (
    <Form form={form} onSubmit={save} continues={!webhook}>
      <NameField {...form.text("name")} />
      <TextInput
        label={t("url")}
        description={t("urlHelp")}
        type="url"
        required
        autoComplete="off"
        {...HELP_BELOW}
        {...form.text("url")}
      />
      {!webhook && branches.length > 1 && (
        <NativeSelect
          label={w("branch")}
          data={[{ value: "", label: t("everyBranch") }, ...choicesOf(branches)]}
          {...form.text("locationId")}
        />
      )}
      <NativeSelect
        label={t("events")}
        data={(["everything", "chosen"] as const).map((value) => ({ value, label: t(value) }))}
        {...form.text("scope")}
      />
      {form.values.scope === "chosen" && (
        <Checkbox.Group
          aria-label={t("chosen")}
          value={form.values.events}
          onChange={(events) => form.set({ events, scope: "chosen" })}
        >
          <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="xs">
            {[...new Set([...USUAL, ...(chosen as OperationType[])])].map((type) => (
              <Checkbox key={type} value={type} label={shop(type)} />
            ))}
          </SimpleGrid>
        </Checkbox.Group>
      )}
      {webhook && <Checkbox label={t("active")} description={t("activeHelp")} {...form.check("active")} />}
    </Form>
  );
}
