import { Clock } from "lucide-react";
import type { Schemas } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { sum } from "../../money/money";
import { Difference } from "../frame/Difference";
import { Empty } from "../frame/Empty";
import { CheckFilter, FilterBar } from "../frame/Filters";
import { Named } from "../frame/Named";
import { Card, Page } from "../frame/Page";
import { PagedTable } from "../frame/PagedTable";
import { Tag } from "../frame/Tag";
import { useDays } from "../frame/useDays";
import { useFilters, useSort } from "../frame/useFilters";
import { words } from "../frame/words";
import { usePages } from "../server/queries";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { shiftStrings } from "./strings";

export default function ShiftsPage() {
  const t = useStrings(shiftStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { formats } = useOffice();
  const [{ open }] = useFilters();
  const period = useDays("always");
  const order = useSort(["opened", "till", "closed"]);
  const shifts = usePages("L/shifts", { ...period.days, open: open ? true : undefined, ...order });
  const closing = ({ closedAt, amended }: Schemas["ShiftReport"]) =>
    closedAt ? (
      <>
        {formats.dateTime(closedAt)} {amended && <Tag tone="warning">{t("amended")}</Tag>}
      </>
    ) : (
      <Tag tone="good">{t("open")}</Tag>
    );
  return (
    <Page title={names("shifts")}>
      <FilterBar>
        {period.control}
        <CheckFilter name="open" label={t("onlyOpen")} />
      </FilterBar>
      <Card>
        <PagedTable
          pages={shifts}
          link={({ id }) => `/office/shifts/${id}`}
          empty={<Empty icon={Clock} title={t("empty")} hint={t("emptyHint")} />}
          columns={[
            {
              title: t("opened"),
              sort: "opened",
              cell: (shift) => <Named name={formats.dateTime(shift.openedAt)} details={[shift.openedBy]} />,
            },
            { title: w("till"), sort: "till", cell: (shift) => shift.tillName },
            { title: t("closed"), sort: "closed", cell: closing },
            {
              title: t("sales"),
              numeric: true,
              cell: ({ methods }) => methods.length > 0 && formats.money(sum(methods, ({ sales }) => sales)),
            },
            {
              title: t("variance"),
              numeric: true,
              cell: ({ closedAt, methods }) =>
                closedAt && (
                  <Difference value={sum(methods, ({ variance }) => variance ?? "0")} format={formats.money} />
                ),
            },
          ]}
        />
      </Card>
    </Page>
  );
}
