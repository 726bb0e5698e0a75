import { FileX } from "lucide-react";
import { useEffect, useState } from "react";
import { useLocation } from "wouter";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import type { DeviceDatabase } from "../../sync/database";
import { useCatalogue } from "../catalogue/useCopy";
import { Empty } from "../frame/Empty";
import { Waiting } from "../frame/Loaded";
import { Card, Page } from "../frame/Page";
import { Tag } from "../frame/Tag";
import { useFilters } from "../frame/useFilters";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { stockKinds } from "../stock/strings";
import { DraftEditor } from "./DraftEditor";
import type { SavedDraft } from "./draft";
import { readDrafts } from "./keeping";
import { type DraftKind, KINDS, kindAt } from "./kinds";
import { LocalDocument } from "./LocalDocument";
import { draftStrings } from "./strings";

export default function DraftPage({ id }: { id: string }) {
  const t = useStrings(draftStrings);
  const names = useStrings(sectionNames);
  const kinds = useStrings(stockKinds);
  const { engine, can } = useOffice();
  const [path] = useLocation();
  const [filters] = useFilters();
  const { loaded } = useCatalogue();
  const { copyComplete } = useStore(engine.status);
  // Read once: from then on the editor holds the draft, and nothing may change under the hand that types.
  const [read, setRead] = useState<{ draft?: SavedDraft }>();
  const isNew = !!filters.new;
  const isReady = loaded && (copyComplete || isNew);
  useEffect(() => {
    if (isReady && !read) {
      void readDrafts(engine.db).then(async (drafts) => {
        const kept = drafts.find((each) => each.id === id)?.content;
        setRead({ draft: kept ?? (isNew ? await blankDraft(engine.db, id, kindAt(path)) : undefined) });
      });
    }
  }, [engine, id, path, isNew, isReady, read]);
  const draft = read?.draft;
  const kind = draft?.kind ?? kindAt(path);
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
      tag={<Tag>{t("draft")}</Tag>}
      lead={mayEdit && t("savesItself")}
      parent={{ label: names(KINDS[kind].section), to: KINDS[kind].list }}
    >
      {content()}
    </Page>
  );
}

/** With only one other branch, a transfer has only one place to go. */
async function blankDraft(db: DeviceDatabase, draftId: string, kind: DraftKind): Promise<SavedDraft> {
  const destinations = (kind === "transfer" && (await db.read("destinations"))?.branches) || [];
  return { draftId, kind, lines: [], toLocationId: destinations.length === 1 ? destinations[0]?.id : undefined };
}
