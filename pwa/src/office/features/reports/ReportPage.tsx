import { Text } from "@mantine/core";
import { Fragment, useEffect, useState } from "react";
import { Redirect } from "wouter";
import type { Schemas } from "../../../api/wire";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { useStore } from "../../../state/useStore";
import { Loaded } from "../../kit/feedback/Loaded";
import { DateField } from "../../kit/filters/DateField";
import { CheckFilter, FilterBar } from "../../kit/filters/Filters";
import { useDays } from "../../kit/filters/useDays";
import { useFilters, withFilters } from "../../kit/filters/useFilters";
import { Card, Page } from "../../kit/frame/Page";
import { PrintButton } from "../../kit/frame/PrintButton";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { ExportButton } from "../../kit/tables/ExportButton";
import { NextPage } from "../../kit/tables/ShowMore";
import { sectionNames } from "../../kit/words/sectionNames";
import { MendButton } from "../costs/MendButton";
import { costStrings } from "../costs/strings";
import { CashierRates, withoutRates } from "./CashierRates";
import { ReportRows } from "./ReportRows";
import { reportStrings } from "./strings";
import { useNarrowing } from "./useNarrowing";
import { useReports } from "./useReports";
import { useReportTables } from "./useReportTables";

export default function ReportPage({ id }: { id: string }) {
  return (
    <Loaded query={useReports()}>
      {({ data }) => {
        const report = data.find(({ name }) => name === id);
        return report ? <Report report={report} /> : <Redirect to="/office/reports" replace />;
      }}
    </Loaded>
  );
}

function Report({ report }: { report: Schemas["ReportEntry"] }) {
  const t = useStrings(reportStrings);
  const c = useStrings(costStrings);
  const names = useStrings(sectionNames);
  const { branch, branches, formats, today } = useOffice();
  const [filters, filter] = useFilters();
  const { all, sort, descending, on } = filters;
  const range = useDays("thirtyDays", { bounded: true });
  const day = on && !Number.isNaN(Date.parse(on)) ? on : today;
  const dayField = <DateField label={t("asAt")} max={today} initial={day} onChange={(on) => on && filter({ on })} />;
  const period = {
    range,
    day: { days: { to: day }, control: dayField, inWords: `${t("asAt")} ${formats.day(day)}` },
    now: { days: {}, control: null, inWords: formats.day(today) },
  }[report.period];
  const narrowing = useNarrowing();
  const wanted = {
    name: report.name,
    ...period.days,
    ...narrowing.filters,
    sort,
    descending: !!descending,
    language: useStore(language),
  };
  const tables = useReportTables(wanted, !!all);
  const [printCount, setPrintCount] = useState(0);
  // In an effect, so that the rows just fetched are on the page by then.
  useEffect(() => {
    if (printCount > 0) {
      window.print();
    }
  }, [printCount]);
  const print = () => tables.fetchRest().then(() => setPrintCount((count) => count + 1));
  const hasValuesToMend = report.name === "misvalued" && !!tables.data?.some(({ data }) => data.length > 0);
  const hasRates = report.name === "exceptions-by-cashier";
  const addressIn = (id: string) => withFilters(`/office/reports/${report.name}`, { ...filters, all: "", branch: id });

  return (
    <Page
      title={report.title}
      lead={[all ? t("allBranches") : branch.name, period.inWords, ...narrowing.inWords].join(" · ")}
      parent={{ label: names("reports"), to: "/office/reports" }}
      actions={
        <>
          {hasValuesToMend && !all && <MendButton />}
          <PrintButton print={print} disabled={!tables.isCurrent} />
          <ExportButton {...wanted} allBranches={!!all} />
        </>
      }
    >
      {hasValuesToMend && <Text>{c("mendLead")}</Text>}
      <FilterBar>
        {period.control}
        {narrowing.control}
        {branches.length > 1 && <CheckFilter name="all" label={t("allBranches")} />}
      </FilterBar>
      <Loaded query={tables}>
        {(loaded) =>
          loaded.map((table) => (
            <Fragment key={table.locationId}>
              {hasRates && table.data.length > 0 && (
                <CashierRates
                  table={table}
                  days={period.days}
                  title={all ? `${table.branchName} · ${t("rates")}` : t("rates")}
                />
              )}
              <Card title={all && table.branchName}>
                <ReportRows report={report.name} table={hasRates ? withoutRates(table) : table} days={period.days} />
                {all && table.next && (
                  <Text size="sm" p="md">
                    {t("cut")} <To href={addressIn(table.locationId)}>{t("openBranch")}</To>
                  </Text>
                )}
              </Card>
            </Fragment>
          ))
        }
      </Loaded>
      <NextPage pages={tables} />
      {tables.fetchMore && (
        <Text size="sm" data-print-only>
          {t("cut")}
        </Text>
      )}
    </Page>
  );
}
