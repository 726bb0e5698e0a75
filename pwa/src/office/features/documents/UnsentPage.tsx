import { useLiveQuery } from "dexie-react-hooks";
import { Redirect, useLocation } from "wouter";
import { useStrings } from "../../../language/strings";
import { Waiting } from "../../kit/feedback/Loaded";
import { documentAddress } from "../../kit/frame/addresses";
import { Page } from "../../kit/frame/Page";
import { PrintButton } from "../../kit/frame/PrintButton";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { KINDS, kindAt } from "../drafts/kinds";
import { LocalDocument } from "../drafts/LocalDocument";
import { draftStrings } from "../drafts/strings";
import { stockKinds } from "../stock/strings";
import { Signatures } from "../transfers/Signatures";

/** A posting that is still in this device's outbox. It can be printed, so that a van need not wait for a signal. */
export default function UnsentPage({ id }: { id: string }) {
  const t = useStrings(draftStrings);
  const names = useStrings(sectionNames);
  const kinds = useStrings(stockKinds);
  const { engine, formats } = useOffice();
  const [path] = useLocation();
  const kind = kindAt(path);
  const { list, section, posting } = KINDS[kind];
  const entry = useLiveQuery(async () => (await engine.outbox.get(id)) ?? null, [engine, id]);
  if (entry === undefined) {
    return <Waiting />;
  }
  if (entry?.state !== "pending") {
    return <Redirect to={(entry?.state === "applied" && documentAddress(posting, id)) || list} replace />;
  }
  return (
    <Page
      title={kinds(kind)}
      tag={
        <span data-screen-only>
          <Tag tone="warning">{t("pending")}</Tag>
        </span>
      }
      lead={`${entry.actorName} · ${formats.dateTime(entry.operation.occurredAt)}`}
      parent={{ label: names(section), to: list }}
      actions={<PrintButton />}
    >
      <LocalDocument body={entry.operation.body} />
      {kind === "transfer" && <Signatures />}
    </Page>
  );
}
