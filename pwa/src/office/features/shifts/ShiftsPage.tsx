import { Clock } from "lucide-react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { sum } from "../../../money/money";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { CheckFilter, FilterBar } from "../../kit/filters/Filters";
import { useDays } from "../../kit/filters/useDays";
import { useFilters, useSort } from "../../kit/filters/useFilters";
import { Difference } from "../../kit/frame/Difference";
import { Named } from "../../kit/frame/Named";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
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
