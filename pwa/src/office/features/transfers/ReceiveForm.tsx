import { SimpleGrid, Stack, Text, TextInput } from "@mantine/core";
import { useMemo, useRef, useState } from "react";
import { limits } from "../../../api/limits";
import { Catalogue } from "../../../catalogue/Catalogue";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import type { Scan } from "../../../scanning/resolveScan";
import { useRead } from "../../kit/data/queries";
import { useCatalogue } from "../../kit/data/useCopy";
import { usePost } from "../../kit/data/usePost";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { Named } from "../../kit/frame/Named";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { Scanner } from "../items/Scanner";
import { ItemChoice, NEW_ITEM } from "./ItemChoice";
import { lookalikesOf } from "./matching";
import { transferStrings } from "./strings";
import { type Tally, totalOf, withFate } from "./tally";
import { FATES, inTransit, type Transfer, type TransferLine } from "./transfer";

export function ReceiveForm({ transfer }: { transfer: Transfer }) {
  const t = useStrings(transferStrings);
  const w = useStrings(words);
  const { formats } = useOffice();
  const post = usePost();
  const form = useForm({ note: "" });
  // As they stood when the form opened: its own receipt changes the transfer while it is being sent.
  const [lines] = useState(() => transfer.lines.filter((line) => inTransit(line).gt(0)));
  const [tallies, setTallies] = useState<Record<number, Tally>>(() =>
    Object.fromEntries(lines.map((line) => [line.line, { accepted: inTransit(line).toFixed() }])),
  );
  const ours = useCatalogue().catalogue;
  // By the source's item: what the branch has like it, and what the receiver has said that it is.
  const [lookalikes] = useState(() => new Map(lines.map(({ item }) => [item.id, lookalikesOf(item, ours)])));
  const [choices, setChoices] = useState<Record<string, string>>({});
  // Only the server knows which items are linked, however each branch has renamed its own.
  const matches = useRead("L/transfers/{id}/matches", { id: transfer.id }, { live: false }).data?.itemIds;
  const choiceFor = ({ item, receivedAs }: TransferLine) => {
    const { same, clash, namesake } = lookalikes.get(item.id) ?? {};
    return choices[item.id] ?? receivedAs ?? matches?.[item.id] ?? same?.id ?? namesake?.id ?? (clash ? "" : NEW_ITEM);
  };
  const isAsked = (line: TransferLine) =>
    !matches?.[line.item.id] &&
    !lookalikes.get(line.item.id)?.same &&
    line === lines.find(({ item }) => item.id === line.item.id);
  const hasScanned = useRef(false);
  const isTooMany = (line: TransferLine) => totalOf(tallies[line.line]).gt(inTransit(line));

  // The source's items, since this branch may not have them yet.
  const catalogue = useMemo(() => {
    const items = new Catalogue();
    for (const { item } of lines) {
      items.put(item);
    }
    return items;
  }, [lines]);

  function count({ item, pack, quantity = "1", batchNo }: Scan) {
    const startsAfresh = !hasScanned.current;
    hasScanned.current = true;
    setTallies((shown) => {
      const before = startsAfresh ? {} : shown;
      const ofItem = lines.filter((line) => line.item.id === item.id);
      const hasRoom = (line: TransferLine) => totalOf(before[line.line]).lt(inTransit(line));
      const line =
        (ofItem.find((each) => batchNo && each.batchNo === batchNo) ?? ofItem.find(hasRoom) ?? ofItem[0])?.line ?? 0;
      const accepted = decimal(quantity)
        .times(pack?.size ?? "1")
        .plus(before[line]?.accepted ?? "0")
        .toFixed();
      return { ...before, [line]: { ...before[line], accepted } };
    });
  }

  async function receive({ note }: typeof form.values) {
    const received = lines
      .filter(({ line }) => totalOf(tallies[line]).gt(0))
      .map((each) => {
        const { line, item } = each;
        const { accepted = "0", damaged = "0", missing = "0" } = tallies[line] ?? {};
        const choice = choiceFor(each);
        // Left unsaid, the server finds the item itself, and also knows what earlier transfers matched it with.
        const isSaid = choice !== NEW_ITEM || lookalikes.get(item.id)?.clash;
        const named = choice === NEW_ITEM ? { newSku: item.sku } : { itemId: choice };
        return { line, accepted, damaged, missing, ...(isSaid && named) };
      });
    if (received.length === 0 || lines.some(isTooMany)) {
      throw new Objection(t(received.length === 0 ? "nothing" : "tooMany"));
    }
    await post(
      "transfer.receive",
      { transferId: transfer.id, lines: received, note: note || undefined },
      t("receivedDone"),
    );
  }

  return (
    <Form form={form} onSubmit={receive} submitLabel={t("receive")}>
      <Scanner catalogue={catalogue} onScan={count}>
        <Text size="sm" c="dimmed">
          {t("receiveHelp")}
        </Text>
      </Scanner>
      {lines.map((line) => (
        <Stack key={line.line} gap={2} role="group" aria-label={line.item.name}>
          <Text fw={600}>
            <Named
              name={line.item.name}
              details={[line.batchNo, t("left", { quantity: formats.quantity(inTransit(line)) })]}
            />
          </Text>
          {isAsked(line) && (
            <ItemChoice
              {...lookalikes.get(line.item.id)}
              value={choiceFor(line)}
              onChange={(choice) => setChoices((before) => ({ ...before, [line.item.id]: choice }))}
            />
          )}
          <SimpleGrid cols={3} spacing="xs">
            {FATES.map((fate) => (
              <DecimalInput
                key={fate}
                label={t(fate)}
                placeholder="0"
                places={6}
                error={isTooMany(line)}
                value={tallies[line.line]?.[fate]}
                onChange={(value) =>
                  setTallies((before) => ({
                    ...before,
                    [line.line]: withFate(before[line.line] ?? {}, fate, value, inTransit(line)),
                  }))
                }
              />
            ))}
          </SimpleGrid>
          {isTooMany(line) && (
            <Text size="xs" c="var(--mantine-color-error)">
              {t("tooMany")}
            </Text>
          )}
        </Stack>
      ))}
      <TextInput label={w("note")} maxLength={limits.noteLength} {...form.text("note")} />
    </Form>
  );
}
