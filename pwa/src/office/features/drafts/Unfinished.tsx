import { useLiveQuery } from "dexie-react-hooks";
import { useStrings } from "../../../language/strings";
import { useNamed } from "../../kit/data/useCopy";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { stockKinds } from "../stock/strings";
import type { SavedDraft } from "./draft";
import { kindOf } from "./draft";
import { readDrafts } from "./keeping";
import { type DraftKind, KINDS } from "./kinds";
import { draftStrings } from "./strings";
import { useDestinations } from "./useDestinations";

/** What is not in the books yet: drafts, and this device's postings that are unsent or held. */
export function Unfinished({ kind }: { kind: DraftKind }) {
  const t = useStrings(draftStrings);
  const w = useStrings(words);
  const kinds = useStrings(stockKinds);
  const {
    engine: { db },
    formats,
  } = useOffice();
  const suppliers = useNamed("suppliers");
  const destinations = useDestinations();
  const aboutOf = ({ supplierId, toLocationId, reason, note }: Partial<Omit<SavedDraft, "lines">>) =>
    suppliers.nameOf(supplierId) ||
    destinations.find(({ id }) => id === toLocationId)?.name ||
    reason ||
    note ||
    kinds(kind);

  const rows = useLiveQuery(async () => {
    const drafts = (await readDrafts(db)).filter(({ content }) => kindOf(content) === kind);
    const postings = await db.entriesOf(KINDS[kind].posting);
    return [
      ...drafts.map(({ id, content, savedAt, savedBy }) => ({
        id,
        state: "draft" as const,
        body: content,
        at: savedAt,
        by: savedBy,
      })),
      ...postings.flatMap(({ id, state, operation, actorName }) =>
        state === "pending" || state === "held"
          ? { id, state, body: operation.body, at: operation.occurredAt, by: actorName }
          : [],
      ),
    ];
  }, [db, kind]);

  const addresses = {
    draft: `${KINDS[kind].list}/drafts`,
    held: "/office/approvals",
    // An order has its own page from the start, since its goods may come before it is sent.
    pending: kind === "order" ? KINDS.order.list : `${KINDS[kind].list}/unsent`,
  };
  return (
    !!rows?.length && (
      <Card title={t("onDevice")}>
        <Table
          rows={rows}
          link={({ id, state }) => `${addresses[state]}/${id}`}
          columns={[
            {
              title: w("document"),
              cell: ({ body }) => (
                <Named name={aboutOf(body)} details={[t("lineCount", { count: body.lines.length })]} />
              ),
            },
            {
              title: w("status"),
              cell: ({ state }) => <Tag tone={state === "draft" ? "quiet" : "warning"}>{t(state)}</Tag>,
            },
            { title: t("saved"), cell: ({ at }) => formats.dateTime(at) },
            { title: w("who"), cell: ({ by }) => by },
          ]}
        />
      </Card>
    )
  );
}
