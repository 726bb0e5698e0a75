import { SegmentedControl, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { CloudOff } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Unreachable } from "../../../sync/Connection";
import { Empty } from "../../kit/feedback/Empty";
import { Loaded } from "../../kit/feedback/Loaded";
import { FilterBar } from "../../kit/filters/Filters";
import { chosenDays, toItsEnd } from "../../kit/filters/periods";
import { useDays } from "../../kit/filters/useDays";
import { useFilters } from "../../kit/filters/useFilters";
import { Card, Columns, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { useInboxCounts } from "../approvals/useInboxCounts";
import { BackupAlerts } from "../backups/BackupAlerts";
import { BroughtBack } from "../customers/BroughtBack";
import { useTableFormats } from "../reports/cells";
import { Attention } from "./Attention";
import { BackupAge } from "./BackupAge";
import { toDoQuery, tradeQuery } from "./dashboardQuery";
import { FirstSteps } from "./FirstSteps";
import { dashboardStrings } from "./strings";
import { TaxQuestion } from "./TaxQuestion";
import { BestSellers } from "./trade/BestSellers";
import { BranchShares } from "./trade/BranchShares";
import { BusyTimes } from "./trade/BusyTimes";
import { NotSelling } from "./trade/NotSelling";
import { TradeChart } from "./trade/TradeChart";
import { TradeFigures } from "./trade/TradeFigures";
import type { View } from "./trade/view";

export default function DashboardPage() {
  const t = useStrings(dashboardStrings);
  const names = useStrings(sectionNames);
  const { api, branch, branches, today, can, sees } = useOffice();
  const [filters, filter] = useFilters();
  const isWhole = !!filters.all && branches.length > 1;
  const { days, control, inWords } = useDays("today", { bounded: true });
  const chosen = chosenDays(filters, "today", today);
  const trades = useQuery(tradeQuery(api, branch.id, toItsEnd(chosen), isWhole));
  const toDo = useQuery({ ...toDoQuery(api, branch.id), enabled: sees("management_reports") });
  // The inbox is counted at every change, and the rest only now and then.
  const inbox = useInboxCounts();
  const attention = toDo.data && !isWhole ? { ...toDo.data.attention, ...inbox } : undefined;
  const steps = isWhole ? undefined : toDo.data?.firstSteps;
  const isNew = steps?.hasSale === false && can("manage_tills");
  const isOffline = !trades.data && trades.error instanceof Unreachable && can("post_grn");

  function content() {
    if (isOffline) {
      return (
        <Card>
          <Empty icon={CloudOff} hint={t("offline")} />
        </Card>
      );
    }
    if (isNew) {
      return (
        <>
          {!steps.hasItems && <TaxQuestion />}
          <FirstSteps steps={steps} />
          {attention && Object.values(attention).some(Boolean) && <Attention counts={attention} />}
        </>
      );
    }
    // A new branch must not see a row of zeros before its first steps.
    return (
      <Loaded query={toDo.isLoading ? { data: undefined } : trades}>
        {(loaded) =>
          loaded.map((trade) => (
            <InOneCurrency
              key={trade.currency}
              trade={trade}
              scope={{ days, period: chosen.period, isWhole }}
              isOneOfSeveral={loaded.length > 1}
              attention={attention && <Attention counts={attention} />}
            />
          ))
        }
      </Loaded>
    );
  }

  return (
    <Page title={names("dashboard")} lead={`${isWhole ? t("wholeBusiness") : branch.name} · ${inWords}`}>
      {can("manage_integrations") && <BackupAlerts withLink />}
      <BroughtBack />
      {(branches.length > 1 || !isNew) && (
        <FilterBar>
          {!isNew && control}
          {branches.length > 1 && (
            <SegmentedControl
              aria-label={t("showing")}
              data={[
                { value: "branch", label: t("thisBranch") },
                { value: "whole", label: t("wholeBusiness") },
              ]}
              value={isWhole ? "whole" : "branch"}
              onChange={(value) => filter({ all: value === "whole" ? "true" : "" })}
            />
          )}
        </FilterBar>
      )}
      {content()}
      {can("manage_branches") && <BackupAge />}
    </Page>
  );
}

interface Props {
  trade: Schemas["Trade"];
  scope: Pick<View, "days" | "period" | "isWhole">;
  isOneOfSeveral: boolean;
  attention: ReactNode;
}

function InOneCurrency({ trade, scope, isOneOfSeveral, attention }: Props) {
  const { sees } = useOffice();
  const view = { ...scope, currency: trade.currency, formats: useTableFormats(trade) };
  return (
    <>
      {isOneOfSeveral && (
        <Title order={2} size="h4" mt="sm">
          {trade.currency}
        </Title>
      )}
      <TradeFigures trade={trade} view={view} />
      {view.isWhole && <BranchShares trade={trade} view={view} />}
      <Columns>
        {attention}
        <TradeChart trade={trade} view={view} />
      </Columns>
      <Columns>
        <BestSellers view={view} />
        <BusyTimes view={view} />
      </Columns>
      {sees("stock_reports") && <NotSelling view={view} />}
    </>
  );
}
