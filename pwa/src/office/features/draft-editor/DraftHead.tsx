import { Alert, Autocomplete, Button, Group, NativeSelect, SimpleGrid, TextInput } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import type { ChangeEvent } from "react";
import { limits } from "../../../api/limits";
import { useStrings } from "../../../language/strings";
import type { DeviceDatabase } from "../../../sync/database";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { notify } from "../../kit/feedback/Notices";
import { DateField } from "../../kit/filters/DateField";
import { choicesOf } from "../../kit/filters/Filters";
import { HELP_BELOW } from "../../kit/forms/fields";
import { SelectOrAdd } from "../../kit/forms/SelectOrAdd";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { type Draft, isPurchase, newLine } from "../drafts/draft";
import { useDestinations } from "../drafts/useDestinations";
import { onOrderStrings } from "../on-order/strings";
import { ChargeFields } from "../suppliers/ChargeFields";
import { SupplierForm } from "../suppliers/SupplierForm";
import { supplierStrings } from "../suppliers/strings";
import type { Faults } from "./posting";
import { editorStrings } from "./strings";
import type { Edit } from "./useDraft";

const USUAL_REASONS = ["damaged", "expiredReason", "stolen", "ownUse", "found"] as const;

/** What a draft says besides its lines, which differs from kind to kind. */
export function DraftHead({ draft, edit, faults }: { draft: Draft; edit: Edit; faults: Faults<Draft> }) {
  const t = useStrings(editorStrings);
  const w = useStrings(words);
  const o = useStrings(onOrderStrings);
  const s = useStrings(supplierStrings);
  const { db } = useOffice().engine;
  const suppliers = useNamed("suppliers").inUse;
  const categories = useNamed("categories").inUse;
  const destinations = useDestinations();
  const { catalogue } = useCatalogue();
  const { kind, draftId, supplierId = "", invoiceNo = "" } = draft;
  const isInvoiceUsed = useLiveQuery(
    () => wasReceived(db, draftId, supplierId, invoiceNo.trim()),
    [db, draftId, supplierId, invoiceNo],
  );

  const set = (changes: Partial<Draft>) => edit((before) => ({ ...before, ...changes }));
  const field = (name: "supplierId" | "invoiceNo" | "toLocationId" | "categoryId" | "reason" | "note") => ({
    value: draft[name] ?? "",
    error: faults[name] && t(faults[name]),
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      set({ [name]: event.currentTarget.value || undefined }),
  });
  const prompt = { value: "", label: w("choose") };

  /** One supplier's codes mean nothing to another. */
  function chooseSupplier(id: string) {
    const keepsCodes = !supplierId || supplierId === id;
    const lines = keepsCodes ? draft.lines : draft.lines.map(({ supplierCode, ...line }) => line);
    set({ supplierId: id || undefined, lines });
  }

  function listItems() {
    const listed = new Set(draft.lines.map(({ itemId }) => itemId));
    const items = catalogue
      .search("", { categoryId: draft.categoryId, limit: Number.POSITIVE_INFINITY })
      .filter(({ id }) => !listed.has(id));
    if (draft.lines.length + items.length > limits.linesPerDocument) {
      notify(t("full", { count: limits.linesPerDocument }), "problem");
      return;
    }
    // Lines are shown last first.
    const backwards = items.sort((first, second) => second.name.localeCompare(first.name));
    set({ lines: [...backwards.map(({ id }) => newLine({ itemId: id })), ...draft.lines] });
  }

  return (
    <>
      <SimpleGrid cols={{ base: 1, sm: isPurchase(kind) ? 3 : 2 }} spacing="sm">
        {(isPurchase(kind) || kind === "supplier_return") && (
          <SelectOrAdd
            label={w("supplier")}
            choices={[prompt, ...choicesOf(suppliers)]}
            addLabel={s("add")}
            addForm={<SupplierForm onSaved={({ id }) => chooseSupplier(id)} />}
            {...field("supplierId")}
            onChange={chooseSupplier}
          />
        )}
        {kind === "grn" && <TextInput label={t("invoice")} maxLength={limits.codeLength} {...field("invoiceNo")} />}
        {kind === "order" && (
          <DateField label={o("expected")} initial={draft.expectedOn} onChange={(expectedOn) => set({ expectedOn })} />
        )}
        {kind === "transfer" && (
          <NativeSelect
            label={t("destination")}
            description={destinations.length === 0 && t("noDestination")}
            {...HELP_BELOW}
            data={[prompt, ...choicesOf(destinations)]}
            {...field("toLocationId")}
          />
        )}
        {kind === "supplier_return" && (
          <TextInput label={w("reason")} maxLength={limits.noteLength} {...field("reason")} />
        )}
        {kind === "adjustment" && (
          <Autocomplete
            label={w("reason")}
            maxLength={limits.noteLength}
            data={USUAL_REASONS.map((reason) => t(reason))}
            {...field("reason")}
            onChange={(reason) => set({ reason })}
          />
        )}
        {kind === "count" && (
          <Group gap={6} wrap="nowrap" align="flex-end">
            <NativeSelect
              label={w("category")}
              flex={1}
              data={[{ value: "", label: t("wholeShop") }, ...choicesOf(categories)]}
              {...field("categoryId")}
            />
            <Button variant="default" onClick={listItems}>
              {t("listItems")}
            </Button>
          </Group>
        )}
        {kind !== "supplier_return" && <TextInput label={w("note")} maxLength={limits.noteLength} {...field("note")} />}
      </SimpleGrid>
      {(kind === "grn" || kind === "supplier_return") && (
        <ChargeFields charges={draft} isReturn={kind === "supplier_return"} onChange={set} />
      )}
      {isInvoiceUsed && (
        <Alert color="yellow" py="xs">
          {t("invoiceUsed", { number: invoiceNo })}
        </Alert>
      )}
    </>
  );
}

/** By the branch's books, or by another receipt that is still on this device. */
async function wasReceived(
  db: DeviceDatabase,
  draftId: string,
  supplierId: string,
  invoiceNo: string,
): Promise<boolean> {
  const unsent = (await db.entriesOf("grn.post")).filter(
    ({ state, operation }) => state === "pending" && operation.body.draftId !== draftId,
  );
  const receipts = [
    ...(await db.supplierInvoices.where({ supplierId }).toArray()),
    ...unsent.map(({ operation }) => operation.body),
  ];
  return receipts.some((receipt) => receipt.supplierId === supplierId && receipt.invoiceNo === invoiceNo);
}
