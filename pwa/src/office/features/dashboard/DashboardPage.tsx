import { useQuery } from "@tanstack/react-query";
import { CloudOff } from "lucide-react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { decimal, Money } from "../../../money/money";
import { Unreachable } from "../../../sync/Connection";
import { Empty } from "../../kit/feedback/Empty";
import { Loaded } from "../../kit/feedback/Loaded";
import { type Figure, Figures } from "../../kit/frame/Figures";
import { Card, Columns, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { useInboxCounts } from "../approvals/useInboxCounts";
import { Attention } from "./Attention";
import { BackupAge } from "./BackupAge";
import { BranchesToday } from "./BranchesToday";
import { BestSellers, ByDay, ByHour } from "./Charts";
import { dashboardQuery } from "./dashboardQuery";
import { FirstSteps } from "./FirstSteps";
import { isMarginUnknown } from "./margin";
import { dashboardStrings } from "./strings";
import { TaxQuestion } from "./TaxQuestion";

export default function DashboardPage() {
  const t = useStrings(dashboardStrings);
  const names = useStrings(sectionNames);
  const { api, branch, formats, today, can } = useOffice();
  const dashboard = useQuery(dashboardQuery(api, branch.id));
  const hasTraded = dashboard.data?.days.some(({ count }) => count > 0);
  const isOffline = !dashboard.data && dashboard.error instanceof Unreachable && can("post_grn");
  return (
    <Page
      title={names("dashboard")}
      lead={`${branch.name} · ${formats.day(today)}${hasTraded ? `, ${t("comparison")}` : ""}`}
    >
      {isOffline ? (
        <Card>
          <Empty icon={CloudOff} hint={t("offline")} />
        </Card>
      ) : (
        <Loaded query={dashboard}>{(day) => <Day day={day} />}</Loaded>
      )}
      {can("manage_branches") && <BackupAge />}
    </Page>
  );
}

function Day({ day }: { day: Schemas["Dashboard"] }) {
  const { branches, can } = useOffice();
  const figures = useFigures(day);
  const inbox = useInboxCounts();
  const { firstSteps } = day;
  // The inbox is counted at every change, and the rest only now and then.
  const attention = day.attention && { ...day.attention, ...inbox };
  const isNew = firstSteps && !firstSteps.hasSale && can("manage_tills");
  return (
    <>
      {isNew && !firstSteps.hasItems && <TaxQuestion />}
      {isNew ? <FirstSteps steps={firstSteps} /> : <Figures figures={figures} />}
      <Columns>
        {attention && (!isNew || Object.values(attention).some(Boolean)) && <Attention counts={attention} />}
        {!isNew && <ByHour hours={day.hours} />}
      </Columns>
      {branches.length > 1 && <BranchesToday />}
      {!isNew && (
        <Columns>
          <ByDay days={day.days} />
          <BestSellers items={day.bestSellers} />
        </Columns>
      )}
    </>
  );
}

function useFigures({ today, lastWeek, margin }: Schemas["Dashboard"]): Figure[] {
  const t = useStrings(dashboardStrings);
  const { branch, formats } = useOffice();
  const money = new Money(branch.currencyDigits);
  const against = (figure: string) => t("lastWeekBy", { figure });
  const average = ({ total, count }: typeof today) => formats.money(money.proportion(total, "1", String(count || 1)));
  const to = "/office/sales?status=posted";
  const figures: Figure[] = [
    { label: t("takings"), value: formats.money(today.total), remark: against(formats.money(lastWeek.total)), to },
    {
      label: t("sales"),
      value: formats.quantity(String(today.count)),
      remark: against(formats.quantity(String(lastWeek.count))),
      to,
    },
    { label: t("average"), value: average(today), remark: against(average(lastWeek)), to },
  ];
  if (margin) {
    const costed = decimal(margin.beforeTax).minus(margin.uncosted);
    const share = costed.gt(0) && formats.percent(new Money(1).proportion(margin.margin, "100", costed));
    const hasUncosted = !decimal(margin.uncosted).eq(0);
    figures.push({
      label: t("margin"),
      value: isMarginUnknown(margin) ? t("unknown") : formats.money(margin.margin),
      remark: hasUncosted
        ? t("uncosted", { amount: formats.money(margin.uncosted) })
        : share && t("ofSales", { percent: share }),
      to: "/office/reports/margin?period=today",
    });
  }
  return figures;
}
