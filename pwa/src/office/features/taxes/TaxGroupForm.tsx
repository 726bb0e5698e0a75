import { Button, Divider, Group, Stack, TextInput } from "@mantine/core";
import { randomId } from "@mantine/hooks";
import { CalendarClock } from "lucide-react";
import type { TaxGroup } from "../../../api/wire";
import { addDays, businessDay } from "../../../language/businessDay";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, NameField } from "../../kit/forms/fields";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { useForm } from "../../kit/forms/useForm";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { taxStrings } from "./strings";
import { faultOf, TaxFields } from "./TaxFields";
import { startOfDay, type TypedTax, taxOf, typedTax } from "./typedTaxes";
import { WorkedExample } from "./WorkedExample";

/** A stored change keeps its `startsAt` until its day is edited. */
interface TypedChange {
  key: string;
  day: string;
  startsAt?: string;
  taxes: TypedTax[];
}

/** With no `record`, the form adds one. */
export function TaxGroupForm({ record, onSaved }: { record?: TaxGroup; onSaved?(saved: TaxGroup): void }) {
  const t = useStrings(taxStrings);
  const { api, branch, today } = useOffice();
  const { everyBranch, choice } = useEveryBranch(t("ownTaxesStay"));
  const form = useForm({
    name: record?.name ?? "",
    taxes: record?.taxes.map(typedTax) ?? [typedTax()],
    changes: (record?.changes ?? []).map(
      ({ startsAt, taxes }): TypedChange => ({
        key: randomId(),
        day: businessDay(startsAt, branch.timeZone),
        startsAt,
        taxes: taxes.map(typedTax),
      }),
    ),
  });
  const { name, taxes, changes } = form.values;

  function faultInDay(change: TypedChange) {
    if (change.startsAt) {
      return undefined;
    }
    const isRepeated = changes.some((other) => other !== change && other.day === change.day);
    return change.day && change.day <= today ? "datePassed" : isRepeated ? "sameDate" : undefined;
  }

  async function save() {
    const lists = [taxes, ...changes.map((change) => change.taxes)];
    const faults = [...lists.flatMap((list) => list.map((tax) => faultOf(tax, list))), ...changes.map(faultInDay)];
    const fault = faults.find(Boolean);
    if (fault) {
      throw new Objection(t(fault));
    }
    const body = {
      name,
      taxes: taxes.map(taxOf),
      changes: changes.map((change) => ({
        startsAt: change.startsAt ?? startOfDay(change.day, branch.timeZone),
        taxes: change.taxes.map(taxOf),
      })),
    };
    const saved = record
      ? await api.patch("L/tax-groups/{id}", { id: record.id, everyBranch, body })
      : await api.post("L/tax-groups", { everyBranch, body });
    onSaved?.(saved);
  }

  function addChange() {
    const last = changes.at(-1);
    const copies = (last?.taxes ?? taxes).map((tax) => ({ ...tax, key: randomId() }));
    form.set({ changes: [...changes, { key: randomId(), day: "", taxes: copies }] });
  }

  return (
    <Form form={form} onSubmit={save}>
      <NameField {...form.text("name")} />
      <TaxFields value={taxes} onChange={(typed) => form.set({ taxes: typed })} />
      <WorkedExample typed={taxes} />
      {changes.map((change, index) => {
        const edit = (edits: Partial<TypedChange>) =>
          form.set({ changes: changes.with(index, { ...change, ...edits }) });
        const fault = faultInDay(change);
        return (
          <Stack key={change.key} role="group" aria-label={t("addChange")} gap="sm">
            <Divider />
            <TextInput
              type="date"
              label={t("changeFrom")}
              description={t("changeHelp")}
              required
              min={change.startsAt ? undefined : addDays(today, 1)}
              max="9998-12-31"
              // Not controlled: a date is unreadable for a moment while it is typed, and must not jump back.
              defaultValue={change.day}
              error={fault && t(fault)}
              onChange={({ currentTarget }) => edit({ day: currentTarget.value, startsAt: undefined })}
              {...HELP_BELOW}
            />
            <TaxFields value={change.taxes} onChange={(typed) => edit({ taxes: typed })} />
            <WorkedExample typed={change.taxes} />
            <Group>
              <Button
                variant="default"
                size="compact-sm"
                onClick={() => form.set({ changes: changes.toSpliced(index, 1) })}
              >
                {t("removeChange")}
              </Button>
            </Group>
          </Stack>
        );
      })}
      <Group>
        <Button variant="subtle" size="compact-sm" leftSection={<CalendarClock size={16} />} onClick={addChange}>
          {t("addChange")}
        </Button>
      </Group>
      {choice}
    </Form>
  );
}
