import { Alert, Group, Stack, Text, TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { limits } from "../../../api/limits";
import type { BodyOf, Schemas } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { useCatalogue } from "../../kit/data/useCopy";
import { usePost } from "../../kit/data/usePost";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { Named } from "../../kit/frame/Named";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { asReceived } from "./asReceived";
import { doubtAbout } from "./doubts";
import { costStrings } from "./strings";
import { useDoubtText } from "./useDoubtText";

type Line = Schemas["StockDocumentLine"];
type Corrections = BodyOf<"grn.correct">["lines"];

const FIGURES = ["stockValue", "costOfSales", "losses", "transferred"] as const;

/** `tax` is that of a receipt which is on its supplier's account. */
export function CorrectionForm({ id, lines, tax }: { id: string; lines: Line[]; tax?: string }) {
  const t = useStrings(costStrings);
  const w = useStrings(words);
  const post = usePost();
  const { branch } = useOffice();
  const form = useForm({ reason: "", tax });
  const [typed, setTyped] = useState<Record<number, string | undefined>>({});
  const corrections = lines.flatMap((each): Corrections => {
    const [unitCost, present] = [typed[each.line], asReceived(each).cost];
    return unitCost && !(present && decimal(unitCost).eq(present)) ? [{ line: each.line, unitCost }] : [];
  });

  async function correct({ reason, tax: typedTax = "0" }: typeof form.values) {
    const newTax = tax && !decimal(tax).eq(typedTax) ? typedTax : undefined;
    if (corrections.length === 0 && !newTax) {
      throw new Objection(t("nothingChanged"));
    }
    if (!reason.trim()) {
      throw new Objection(w("needed"), "reason");
    }
    await post("grn.correct", { grnId: id, reason: reason.trim(), lines: corrections, tax: newTax }, t("corrected"));
  }

  return (
    <Form form={form} onSubmit={correct} submitLabel={t("correctIt")}>
      <Text size="sm" c="dimmed">
        {t("correctHelp")}
      </Text>
      {lines.map((line, index) => (
        <CostField
          key={line.line}
          line={line}
          isFirst={index === 0}
          cost={typed[line.line]}
          onChange={(cost) => setTyped((before) => ({ ...before, [line.line]: cost }))}
        />
      ))}
      {tax && <DecimalInput label={w("tax")} places={branch.currencyDigits} {...form.value("tax")} />}
      <Preview id={id} corrections={corrections} />
      <TextInput label={w("reason")} required maxLength={limits.noteLength} {...form.text("reason")} />
    </Form>
  );
}

interface CostFieldProps {
  line: Line;
  isFirst: boolean;
  cost: string | undefined;
  onChange(cost: string | undefined): void;
}

function CostField({ line, isFirst, cost, onChange }: CostFieldProps) {
  const t = useStrings(costStrings);
  const { formats } = useOffice();
  const doubtText = useDoubtText();
  const item = useCatalogue().catalogue.get(line.itemId);
  const received = asReceived(line);
  // The average is no guide here: it holds the very mistake that is being corrected.
  const doubt = cost && item && doubtAbout(decimal(cost).div(line.packSize ?? 1), item, undefined);
  return (
    <div>
      <Group justify="space-between" wrap="nowrap" align="center">
        <div style={{ overflowWrap: "anywhere" }}>
          <Named
            name={line.name}
            details={[
              `${formats.quantity(received.quantity)} × ${received.cost ? formats.price(received.cost) : t("unknown")}`,
              line.packSize && t("packsOf", { size: formats.quantity(line.packSize) }),
              line.batchNo,
            ]}
          />
        </div>
        <DecimalInput
          w={130}
          flex="none"
          aria-label={t("costOf", line)}
          placeholder={t("rightCost")}
          places={4}
          data-autofocus={isFirst || undefined}
          value={cost}
          onChange={onChange}
        />
      </Group>
      {doubt && (
        <Text size="sm" fw={600} mt={4}>
          {doubtText(doubt)}
        </Text>
      )}
    </div>
  );
}

function Preview({ id, corrections }: { id: string; corrections: Corrections }) {
  const t = useStrings(costStrings);
  const { api, branch, formats } = useOffice();
  // Working it out takes the branch's turn to write, so it waits for the typing to stop.
  const wanted = JSON.stringify(corrections);
  const [settled] = useDebouncedValue(wanted, 400);
  const { data, error } = useQuery({
    queryKey: [branch.id, "correction", id, wanted],
    queryFn: () => api.post("L/stock-documents/{id}/correction-preview", { id, body: { lines: corrections } }),
    enabled: corrections.length > 0 && settled === wanted,
    gcTime: 0,
  });
  if (error) {
    return <Alert variant="default">{t("noPreview")}</Alert>;
  }
  return (
    data && (
      <Alert variant="default" title={t("willChange")} role="status">
        <Stack gap={4}>
          {FIGURES.filter((name) => name === "stockValue" || !decimal(data[name]).eq(0)).map((name) => (
            <Group key={name} justify="space-between" wrap="nowrap">
              <span>{t(name)}</span>
              <Text inherit fw={650} flex="none">
                {decimal(data[name]).gt(0) && "+"}
                {formats.money(data[name])}
              </Text>
            </Group>
          ))}
          {data.needsOwner && <Text inherit>{t("needsOwner")}</Text>}
        </Stack>
      </Alert>
    )
  );
}
