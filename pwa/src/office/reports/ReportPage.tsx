import { Text } from "@mantine/core";
import { Redirect } from "wouter";
import type { Schemas } from "../../api/wire";
import { language } from "../../language/language";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { DateField } from "../frame/DateField";
import { CheckFilter, FilterBar } from "../frame/Filters";
import { Loaded } from "../frame/Loaded";
import { Card, Page } from "../frame/Page";
import { PrintButton } from "../frame/Printing";
import { ShowMore } from "../frame/ShowMore";
import { To } from "../frame/To";
import { useDays } from "../frame/useDays";
import { useFilters, withFilters } from "../frame/useFilters";
import { useParts } from "../server/queries";
import type { Input } from "../server/routes";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { ExportButton } from "./ExportButton";
import { ReportRows } from "./ReportRows";
import { reportStrings } from "./strings";
import { useReports } from "./useReports";

const ROWS_PER_PAGE = 250;
const BRANCHES_PER_PAGE = 10;

type ReportTable = Schemas["ReportTable"];
type Wanted = Input<"get", "L/reports/{name}">;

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
  const names = useStrings(sectionNames);
  const { branch, branches, formats, today } = useOffice();
  const [{ all, sort, descending, on }, filter] = useFilters();
  const range = useDays("thirtyDays", { bounded: true });
  const day = on && !Number.isNaN(Date.parse(on)) ? on : today;
  const dayField = <DateField label={t("asAt")} max={today} initial={day} onChange={(on) => on && filter({ on })} />;
  const period = {
    range,
    day: { days: { to: day }, control: dayField, inWords: `${t("asAt")} ${formats.day(day)}` },
    now: { days: {}, control: null, inWords: formats.day(today) },
  }[report.period];
  const wanted = { name: report.name, ...period.days, sort, descending: !!descending, language: useStore(language) };
  return (
    <Page
      title={report.title}
      lead={`${all ? t("allBranches") : branch.name} · ${period.inWords}`}
      parent={{ label: names("reports"), to: "/office/reports" }}
      actions={
        <>
          <PrintButton />
          <ExportButton {...wanted} allBranches={!!all} />
        </>
      }
    >
      <FilterBar>
        {period.control}
        {branches.length > 1 && <CheckFilter name="all" label={t("allBranches")} />}
      </FilterBar>
      {all ? <EveryBranch wanted={wanted} /> : <OneBranch wanted={wanted} />}
    </Page>
  );
}

function OneBranch({ wanted }: { wanted: Wanted }) {
  const t = useStrings(reportStrings);
  const parts = useParts<ReportTable>("L/reports/{name}", { ...wanted, limit: ROWS_PER_PAGE }, false);
  return (
    <Card>
      <Loaded query={parts}>
        {(tables) =>
          tables[0] && (
            <ReportRows
              table={{ ...tables[0], data: tables.flatMap(({ data }) => data) }}
              days={{ from: wanted.from, to: wanted.to }}
            />
          )
        }
      </Loaded>
      {parts.fetchMore && (
        <>
          <ShowMore onClick={() => parts.fetchMore?.()} isBusy={parts.isFetchingMore} />
          <Text size="sm" p="md" data-print-only>
            {t("cut")}
          </Text>
        </>
      )}
    </Card>
  );
}

/** A table for each branch, because their currencies may differ. */
function EveryBranch({ wanted }: { wanted: Wanted }) {
  const t = useStrings(reportStrings);
  const [filters] = useFilters();
  const parts = useParts<{ data: ReportTable[]; next: string | null }>(
    "/reports/{name}",
    { ...wanted, limit: BRANCHES_PER_PAGE },
    false,
  );
  const addressIn = (branch: string) => withFilters(`/office/reports/${wanted.name}`, { ...filters, all: "", branch });
  return (
    <>
      <Loaded query={parts}>
        {(pages) =>
          pages
            .flatMap(({ data }) => data)
            .map((table) => (
              <Card key={table.locationId} title={table.branchName}>
                <ReportRows table={table} days={{ from: wanted.from, to: wanted.to }} />
                {table.next && (
                  <Text size="sm" p="md">
                    {t("cut")} <To href={addressIn(table.locationId)}>{t("openBranch")}</To>
                  </Text>
                )}
              </Card>
            ))
        }
      </Loaded>
      {parts.fetchMore && <ShowMore onClick={() => parts.fetchMore?.()} isBusy={parts.isFetchingMore} />}
    </>
  );
}
