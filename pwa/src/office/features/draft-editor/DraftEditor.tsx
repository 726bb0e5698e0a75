import { Text } from "@mantine/core";
import { ScanBarcode } from "lucide-react";
import { useState } from "react";
import { flushSync } from "react-dom";
import { useLocation } from "wouter";
import { limits } from "../../../api/limits";
import { useStrings } from "../../../language/strings";
import { decimal, sum } from "../../../money/money";
import type { Scan } from "../../../scanning/resolveScan";
import { useCatalogue } from "../../kit/data/useCopy";
import { usePost } from "../../kit/data/usePost";
import { Empty } from "../../kit/feedback/Empty";
import { notify } from "../../kit/feedback/Notices";
import { ActionButton } from "../../kit/forms/ActionButton";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { Dialog } from "../../kit/forms/Dialog";
import { documentAddress } from "../../kit/frame/addresses";
import { ActionBar, Card } from "../../kit/frame/Page";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { ShowMore } from "../../kit/tables/ShowMore";
import { DoubtDialog, type LineDoubt } from "../costs/DoubtDialog";
import { doubtAbout } from "../costs/doubts";
import {
  type Draft,
  isPurchase,
  type Line,
  type SavedDraft,
  withAddition,
  withAnotherBatch,
  withChange,
} from "../drafts/draft";
import { KINDS } from "../drafts/kinds";
import { draftStrings } from "../drafts/strings";
import { ScanBar } from "../items/ScanBar";
import { AgainstOrder, FromOrder } from "./AgainstOrder";
import { CountReview } from "./CountReview";
import { DraftHead } from "./DraftHead";
import { DraftLine } from "./DraftLine";
import { hasAny, headFaults, lineFaults, linesToPost, postingOf } from "./posting";
import { editorStrings } from "./strings";
import { useDraft } from "./useDraft";
import { useOrdering } from "./useOrdering";

const LINES_AT_A_TIME = 40;

export function DraftEditor({ saved }: { saved: SavedDraft }) {
  const t = useStrings(editorStrings);
  const d = useStrings(draftStrings);
  const { engine, formats } = useOffice();
  const { catalogue } = useCatalogue();
  const post = usePost();
  const [, navigate] = useLocation();
  const { draft, edit, keeper } = useDraft(saved);
  const { kind, draftId, orderId } = draft;
  const ordering = useOrdering(draft);
  /** The lines found at fault by the last attempt to post. Before one, nothing is marked. */
  const [revealed, setRevealed] = useState<string[]>();
  const [isReviewing, setReviewing] = useState(false);
  const [doubts, setDoubts] = useState<LineDoubt[]>([]);
  const [inHand, setInHand] = useState<{ key?: string; isScanned: boolean }>();
  const [shownCount, setShownCount] = useState(LINES_AT_A_TIME);
  const faults = lineFaults(draft, (id) => catalogue.get(id));
  // The line in hand is at the top. One with a fault is never hidden behind "Show more".
  const shown = draft.lines.toReversed().filter(({ key }, index) => index < shownCount || revealed?.includes(key));
  const cost = sum(draft.lines, ({ quantity = "0", unitCost = "0" }) => decimal(quantity).times(unitCost));

  async function add(scan: Scan, isScanned: boolean) {
    const averageCost = ordering.agreedCostOf(scan.item.id) ?? (await engine.db.stock.get(scan.item.id))?.averageCost;
    const terms = ordering.termsFor(scan.item.id);
    grow((before) => withAddition(before, { ...scan, isScanned, averageCost, terms }, engine.clock.now()), isScanned);
  }

  const addBatch = (line: Line) => grow((before) => withAnotherBatch(before, line), true);

  function grow(change: (before: Draft) => Draft, isScanned: boolean) {
    const { lines } = edit((before) => {
      const after = change(before);
      if (after.lines.length <= limits.linesPerDocument) {
        return after;
      }
      notify(t("full", { count: limits.linesPerDocument }), "problem");
      return before;
    });
    setInHand({ key: lines.at(-1)?.key, isScanned });
  }

  async function postIt(whole: Draft) {
    await keeper.send();
    const supplier = await engine.db.suppliers.get(whole.supplierId ?? "");
    const body = postingOf(whole, { itemOf: (itemId) => catalogue.get(itemId), supplierName: supplier?.name });
    const { id, result } = await post(KINDS[kind].posting, body, t(kind === "order" ? "placed" : "posted"));
    if ((kind === "order" || ordering.order) && result?.outcome !== "held") {
      return leave(documentAddress("order.place", orderId ?? id));
    }
    await leave(result?.outcome === "applied" ? documentAddress(KINDS[kind].posting, id) : undefined);
  }

  async function discard() {
    await keeper.send();
    await post("draft.discard", { draftId }, t("discarded"));
    await leave();
  }

  async function leave(address: string = KINDS[kind].list) {
    await keeper.forget(draftId);
    navigate(address, { replace: true });
  }

  async function finish() {
    flushSync(() => setRevealed([...faults.keys()].slice(-LINES_AT_A_TIME)));
    if (faults.size > 0 || hasAny(headFaults(draft))) {
      document.querySelector<HTMLElement>("main [aria-invalid=true]")?.focus();
      throw new Objection(t("faults"));
    }
    if (linesToPost(draft).length === 0) {
      throw new Objection(t("nothingToPost"));
    }
    const found = await doubtfulCosts();
    setDoubts(found);
    if (found.length === 0) {
      return kind === "count" ? setReviewing(true) : postIt(draft);
    }
  }

  async function doubtfulCosts(): Promise<LineDoubt[]> {
    const stocks = await engine.db.stock.bulkGet(draft.lines.map((line) => line.itemId));
    return draft.lines.flatMap(({ key, itemId, unitCost, packSize = "1" }, index) => {
      const item = catalogue.get(itemId);
      const doubt = item && unitCost && doubtAbout(decimal(unitCost).div(packSize), item, stocks[index]);
      return doubt ? [{ ...doubt, key, name: item.name }] : [];
    });
  }

  return (
    <>
      <Card padded>
        <DraftHead draft={draft} edit={edit} faults={revealed ? headFaults(draft) : {}} />
        {ordering.order && <FromOrder order={ordering.order} edit={edit} />}
      </Card>
      <ScanBar onAdd={add} />
      <Card>
        {shown.length === 0 && <Empty icon={ScanBarcode} title={t("noLines")} hint={t("noLinesHint")} />}
        {shown.map((line) => (
          <DraftLine
            key={line.key}
            kind={kind}
            line={line}
            faults={(revealed && faults.get(line.key)) || {}}
            mismatch={ordering.mismatchOf(line)}
            addition={inHand?.key === line.key ? inHand : undefined}
            onChange={(changes) => edit((before) => withChange(before, line.key, changes, engine.clock.now()))}
            onAnotherBatch={() => addBatch(line)}
            onRemove={() =>
              edit((before) => ({ ...before, lines: before.lines.filter(({ key }) => key !== line.key) }))
            }
          />
        ))}
        {shown.length < draft.lines.length && <ShowMore onClick={() => setShownCount(shownCount + LINES_AT_A_TIME)} />}
      </Card>
      {ordering.order && <AgainstOrder mismatches={ordering.mismatches} />}
      <ActionBar>
        <Text mr="auto" size="sm">
          {d("lineCount", { count: draft.lines.length })}
          {isPurchase(kind) && (
            <strong> · {formats.money(cost.plus(draft.freight ?? "0").plus(draft.tax ?? "0"))}</strong>
          )}
        </Text>
        <ActionButton flex="none" action={finish}>
          {t(kind === "count" ? "review" : `${kind}Post`)}
        </ActionButton>
      </ActionBar>
      <div>
        <ConfirmButton
          label={t("discard")}
          title={t("discardTitle")}
          warning={t("discardWarning")}
          onConfirm={discard}
        />
      </div>
      {doubts.length > 0 && (
        <DoubtDialog doubts={doubts} onConfirm={() => postIt(draft)} onClose={() => setDoubts([])} />
      )}
      {isReviewing && (
        <Dialog title={t("review")} onClose={() => setReviewing(false)} wide>
          <CountReview draft={draft} onPost={postIt} />
        </Dialog>
      )}
    </>
  );
}
