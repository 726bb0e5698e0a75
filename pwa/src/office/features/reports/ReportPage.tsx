import { Checkbox, Text } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { useEffect, useState } from "react";
import { Redirect } from "wouter";
import type { Schemas } from "../../../api/wire";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { useStore } from "../../../state/useStore";
import { Loaded } from "../../kit/feedback/Loaded";
import { FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { useFilters } from "../../kit/filters/useFilters";
import { Page } from "../../kit/frame/Page";
import { PrintButton } from "../../kit/frame/PrintButton";
import { useOffice } from "../../kit/session/context";
import { ExportButton } from "../../kit/tables/ExportButton";
import { NextPage } from "../../kit/tables/ShowMore";
import { sectionNames } from "../../kit/words/sectionNames";
import { MendButton } from "../costs/MendButton";
import { costStrings } from "../costs/strings";
import { ReportSection } from "./ReportSection";
import { reportStrings } from "./strings";
import { useIdleDays } from "./useIdleDays";
import { useNarrowing } from "./useNarrowing";
import { useOverviews } from "./useOverviews";
import { useReportPeriod } from "./useReportPeriod";
import { useReports } from "./useReports";
import { useReportTables } from "./useReportTables";

export default function ReportPage({ id }: { id: string }) {
  return (
    <Loaded query={useReports()}>
      {({ data }) => {
        const report = data.find(({ name }) => name === id);
        return report ? <Report key={id} report={report} /> : <Redirect to="/office/reports" replace />;
      }}
    </Loaded>
  );
}

function Report({ report }: { report: Schemas["ReportEntry"] }) {
  const t = useStrings(reportStrings);
  const c = useStrings(costStrings);
  const names = useStrings(sectionNames);
  const { branch, branches } = useOffice();
  const [{ all, byBranch, q, sort, descending }, filter] = useFilters();
  const period = useReportPeriod(report.period);
  const narrowing = useNarrowing();
  const idleDays = useIdleDays();
  const idle = report.name === "not-selling" ? idleDays : undefined;
  const asked = { name: report.name, q, ...narrowing.filters, ...idle?.filters, language: useStore(language) };
  const wanted = { ...asked, ...period.days, sort, descending: !!descending, ...(all && { byBranch: !!byBranch }) };
  const tables = useReportTables(wanted, !!all);
  const overviews = useOverviews({ ...asked, ...period.whole }, !!all, report.hasOverview);
  const printing = usePrinting(tables.fetchRest);
  const hasValuesToMend = report.name === "misvalued" && !!tables.data?.some(({ data }) => data.length > 0);
  const scope = [
    all ? t("allBranches") : branch.name,
    period.inWords,
    idle?.inWords,
    ...narrowing.inWords,
    q && `“${q}”`,
  ];
  // The rows wait for the figures above them, or they would jump from under the reader's finger.
  const isOpening = report.hasOverview && overviews.isPending && !overviews.failureCount;

  /** Each layout has columns of its own, so the order starts afresh. */
  const layoutChoice = (name: string, label: string, chosen: string | undefined) => (
    <Checkbox
      label={label}
      checked={!!chosen}
      onChange={({ currentTarget }) =>
        filter({ [name]: currentTarget.checked ? "true" : "", sort: "", descending: "" })
      }
    />
  );

  return (
    <Page
      title={report.title}
      lead={
        <>
          {report.description && (
            <Text span inherit display="block">
              {report.description}
            </Text>
          )}
          {scope.filter(Boolean).join(" · ")}
        </>
      }
      parent={{ label: names("reports"), to: "/office/reports" }}
      actions={
        <>
          {hasValuesToMend && !all && <MendButton />}
          <PrintButton print={printing.start} disabled={!tables.isCurrent || !overviews.isSettled} />
          <ExportButton {...wanted} allBranches={!!all} />
        </>
      }
    >
      {hasValuesToMend && <Text>{c("mendLead")}</Text>}
      <FilterBar>
        {period.control}
        {idle?.control}
        {branches.length > 1 && layoutChoice("all", t("allBranches"), all)}
        {all && report.addsUp && layoutChoice("byBranch", t("byBranch"), byBranch)}
        {report.searchable && <SearchFilter />}
        {narrowing.control}
      </FilterBar>
      {overviews.error && tables.data && <Loaded query={{ ...overviews, data: undefined }}>{() => null}</Loaded>}
      <Loaded query={isOpening ? { ...tables, data: undefined } : tables}>
        {(loaded) =>
          loaded.map((table) => (
            <ReportSection
              key={table.currency}
              report={report}
              table={table}
              overview={overviews.data?.find(({ currency }) => currency === table.currency)}
              days={period.days}
              isOneOfSeveral={loaded.length > 1}
              isPrinting={printing.isUnderWay}
              more={<NextPage pages={tables} />}
            />
          ))
        }
      </Loaded>
      {tables.fetchMore && (
        <Text size="sm" data-print-only>
          {t("cut")}
        </Text>
      )}
    </Page>
  );
}

function usePrinting(fetchRest: () => Promise<void>) {
  const [request, setRequest] = useState<symbol>();
  useWindowEvent("afterprint", () => setRequest(undefined));
  // In an effect, so that the rows just fetched are on the page by then.
  useEffect(() => {
    if (request) {
      window.print();
    }
  }, [request]);
  return { isUnderWay: !!request, start: () => fetchRest().then(() => setRequest(Symbol())) };
}
