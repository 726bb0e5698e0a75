import { FileX } from "lucide-react";
import { useEffect, useState } from "react";
import { useLocation } from "wouter";
import { useStrings } from "../../../language/strings";
import { useStore } from "../../../state/useStore";
import type { DeviceDatabase } from "../../../sync/database";
import { useCatalogue } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { Waiting } from "../../kit/feedback/Loaded";
import { type Filters, useFilters } from "../../kit/filters/useFilters";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import type { SavedDraft } from "../drafts/draft";
import { kindOf, savedAs } from "../drafts/draft";
import { readDrafts } from "../drafts/keeping";
import { type DraftKind, KINDS, kindAt } from "../drafts/kinds";
import { LocalDocument } from "../drafts/LocalDocument";
import { draftStrings } from "../drafts/strings";
import { stockKinds } from "../stock/strings";
import { DraftEditor } from "./DraftEditor";
import { editorStrings } from "./strings";

export default function DraftPage({ id }: { id: string }) {
  const t = useStrings(editorStrings);
  const d = useStrings(draftStrings);
  const names = useStrings(sectionNames);
  const kinds = useStrings(stockKinds);
  const { engine, can } = useOffice();
  const [path] = useLocation();
  const [{ new: asNew, to, item, quantity }] = useFilters();
  const { loaded } = useCatalogue();
  const { copyComplete } = useStore(engine.status);
  // Read once: from then on the editor holds the draft, and nothing may change under the hand that types.
  const [read, setRead] = useState<{ draft?: SavedDraft }>();
  const isNew = !!asNew;
  const isReady = loaded && (copyComplete || (isNew && !item));
  useEffect(() => {
    if (isReady && !read) {
      void readDrafts(engine.db).then(async (drafts) => {
        const kept = drafts.find((each) => each.id === id)?.content;
        setRead({
          draft: kept ?? (isNew ? await blankDraft(engine.db, id, kindAt(path), { to, item, quantity }) : undefined),
        });
      });
    }
  }, [engine, id, path, isNew, isReady, read, to, item, quantity]);
  const draft = read?.draft;
  const kind = draft ? kindOf(draft) : kindAt(path);
  const mayEdit = can(KINDS[kind].needs);

  function content() {
    if (!read) {
      return <Waiting />;
    }
    if (!draft) {
      return (
        <Card>
          <Empty icon={FileX} title={t("gone")} hint={t("goneHint")} />
        </Card>
      );
    }
    return mayEdit ? <DraftEditor saved={draft} /> : <LocalDocument body={draft} />;
  }

  return (
    <Page
      title={kinds(kind)}
      tag={<Tag>{d("draft")}</Tag>}
      lead={mayEdit && t("savesItself")}
      parent={{ label: names(KINDS[kind].section), to: KINDS[kind].list }}
    >
      {content()}
    </Page>
  );
}

/** The address may name first lines and a destination. With only one other branch, there is only one place to go. */
async function blankDraft(db: DeviceDatabase, draftId: string, kind: DraftKind, asked: Filters): Promise<SavedDraft> {
  const destinations = (kind === "transfer" && (await db.read("destinations"))?.branches) || [];
  const destination = destinations.length === 1 ? destinations[0] : destinations.find(({ id }) => id === asked.to);
  const quantities = asked.quantity?.split(" ") ?? [];
  const lines = (asked.item?.split(" ") ?? []).map((itemId, index) => ({
    itemId,
    quantity: quantities[index]?.match(/^\d{1,9}(\.\d{1,3})?$/)?.[0],
  }));
  return { draftId, ...savedAs(kind), lines, toLocationId: destination?.id };
}
