import { Alert, Button, Text } from "@mantine/core";
import { BookOpen, Download, Lock } from "lucide-react";
import { Link } from "wouter";
import type { Schemas } from "../../../api/wire";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { Loaded } from "../../kit/feedback/Loaded";
import { FilterBar } from "../../kit/filters/Filters";
import { useDays } from "../../kit/filters/useDays";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Figures } from "../../kit/frame/Figures";
import { Card, Columns, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { DownloadForm } from "./DownloadForm";
import { Entries, useDayList } from "./Entries";
import { Lines, sumOf } from "./Lines";
import { journalStrings } from "./strings";
import { useJournalAccess } from "./useJournalAccess";

type Journal = Schemas["JournalView"];

export default function JournalPage() {
  const t = useStrings(journalStrings);
  const names = useStrings(sectionNames);
  const { mayLook, mayDownload } = useJournalAccess();
  const { days, control, inWords } = useDays("lastMonth", { bounded: true });
  const query = useRead("L/journal", { ...days, language: language.get() }, { enabled: mayLook, live: false });

  const actions = (
    <>
      <Button component={Link} href="/office/reports/journal/accounts" variant="default">
        {t("accounts")}
      </Button>
      {mayDownload && query.data && (
        <DialogButton label={t("download")} title={t("downloadTitle", { days: inWords })} icon={Download} look="main">
          <DownloadForm days={days} mayOpen={query.data.hasEarlierEntries} />
        </DialogButton>
      )}
    </>
  );
  return (
    <Page
      title={names("journal")}
      lead={t("lead")}
      parent={{ label: names("reports"), to: "/office/reports" }}
      actions={mayLook && actions}
    >
      {mayLook ? (
        <>
          <FilterBar>{control}</FilterBar>
          <Loaded query={query}>
            {(journal) => (
              <>
                <Remarks journal={journal} />
                <Period journal={journal} />
              </>
            )}
          </Loaded>
        </>
      ) : (
        <Empty icon={Lock} hint={t("notForManagers")} />
      )}
    </Page>
  );
}

function Remarks({ journal: { entries, changedDays, lastDownload } }: { journal: Journal }) {
  const t = useStrings(journalStrings);
  const { formats } = useOffice();
  const dayList = useDayList();
  const last = lastDownload && {
    by: lastDownload.by,
    at: formats.dateTime(lastDownload.at),
    to: formats.day(lastDownload.to),
  };
  return (
    <>
      {entries.some((entry) => entry.imbalance) && <Alert color="red">{t("unbalanced")}</Alert>}
      {last && lastDownload.restoredSince && <Alert color="yellow">{t("restored", last)}</Alert>}
      {changedDays.length > 0 && (
        <Alert color="yellow" role="note">
          {t("changed", { count: changedDays.length, days: dayList(changedDays) })}
        </Alert>
      )}
      {last && (
        <Text c="dimmed" size="sm">
          {t("lastDownload", last)}
        </Text>
      )}
    </>
  );
}

function Period({ journal: { entries, balances } }: { journal: Journal }) {
  const t = useStrings(journalStrings);
  const { formats } = useOffice();
  if (entries.length === 0) {
    return (
      <Card>
        <Empty icon={BookOpen} title={t("none")} hint={t("noneHelp")} />
      </Card>
    );
  }
  const lines = entries.flatMap((entry) => entry.lines);
  const figures = [
    { label: t("sales"), amount: sumOf(lines, "sales", "returns").neg() },
    { label: t("tax"), amount: sumOf(lines, "tax").neg() },
    { label: t("costOfSales"), amount: sumOf(lines, "cost_of_sales") },
    { label: t("stock"), amount: sumOf(balances, "stock") },
  ];
  return (
    <>
      <Figures figures={figures.map(({ label, amount }) => ({ label, value: formats.money(amount.toFixed()) }))} />
      <Columns>
        <Card title={t("entries")}>
          <Entries entries={entries} />
        </Card>
        <Card title={t("balances")}>
          <Lines lines={balances} />
        </Card>
      </Columns>
    </>
  );
}
