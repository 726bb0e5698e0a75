import { Stack } from "@mantine/core";
import { CircleCheck } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { usePages, useRead } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { Loaded } from "../../kit/feedback/Loaded";
import { oneOf } from "../../kit/filters/useFilters";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card, Page } from "../../kit/frame/Page";
import { Tabs } from "../../kit/frame/Tabs";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { NextPage } from "../../kit/tables/ShowMore";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { AlertsButton } from "./AlertsButton";
import { DecideManyForm } from "./DecideManyForm";
import { Entry } from "./Entry";
import { ReviewButton, useReviewable } from "./ReviewButton";
import { approvalStrings } from "./strings";
import { useInboxCounts } from "./useInboxCounts";

const WIDTH = 720;

/** `id` is one of the inbox's lists, or an operation. */
export default function InboxPage({ id }: { id: string }) {
  const list = id === "" ? "held" : oneOf(["flagged", "decided"], id);
  return <Stack maw={WIDTH}>{list ? <List list={list} /> : <OneEntry id={id} />}</Stack>;
}

function List({ list }: { list: "held" | "flagged" | "decided" }) {
  const t = useStrings(approvalStrings);
  const names = useStrings(sectionNames);
  const { can } = useOffice();
  const entries = usePages("L/reviews", { list });
  const counts = useInboxCounts();
  const reviewable = useReviewable(list === "flagged" && can("decide_approval") ? (entries.data ?? []) : []);
  const counted = (name: "held" | "flagged") => (
    <>
      {t(name)} {!!counts?.[name] && <Tag tone="warning">{counts[name]}</Tag>}
    </>
  );
  return (
    <Page
      title={names("approvals")}
      actions={
        <>
          <AlertsButton />
          {list === "held"
            ? can("decide_approval") &&
              (entries.data?.length ?? 0) > 1 && (
                <DialogButton label={t("decideMany")}>
                  <DecideManyForm />
                </DialogButton>
              )
            : reviewable.length > 1 && (
                <ReviewButton entries={reviewable} label={t("reviewAll", { count: reviewable.length })} />
              )}
        </>
      }
    >
      <Tabs
        label={names("approvals")}
        tabs={[
          { to: "/office/approvals", label: counted("held") },
          { to: "/office/approvals/flagged", label: counted("flagged") },
          { to: "/office/approvals/decided", label: t("decided") },
        ]}
      />
      <Loaded query={entries}>
        {(rows) =>
          rows.length === 0 ? (
            <Card>
              <Empty icon={CircleCheck} title={t(`${list}Empty`)} hint={t(`${list}Hint`)} />
            </Card>
          ) : (
            rows.map((entry) => <Entry key={entry.id} entry={entry} />)
          )
        }
      </Loaded>
      <NextPage pages={entries} />
    </Page>
  );
}

function OneEntry({ id }: { id: string }) {
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const entry = useRead("L/reviews/{id}", { id });
  return (
    <Page title={w("document")} parent={{ label: names("approvals"), to: "/office/approvals" }}>
      <Loaded query={entry}>{(found) => <Entry entry={found} />}</Loaded>
    </Page>
  );
}
