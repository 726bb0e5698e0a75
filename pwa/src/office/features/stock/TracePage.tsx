import { Route } from "lucide-react";
import { useState } from "react";
import { useStrings } from "../../../language/strings";
import { parseGs1 } from "../../../scanning/gs1";
import { useScanner } from "../../../scanning/useScanner";
import { Empty } from "../../kit/feedback/Empty";
import { FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { useFilters } from "../../kit/filters/useFilters";
import { Card, Page } from "../../kit/frame/Page";
import { sectionNames } from "../../kit/words/sectionNames";
import { Movements } from "./Movements";
import { StockTabs } from "./StockTabs";
import { stockStrings } from "./strings";

export default function TracePage() {
  const t = useStrings(stockStrings);
  const names = useStrings(sectionNames);
  const [{ batchNo }, filter] = useFilters();
  const [scans, setScans] = useState(0);
  useScanner((code) => {
    filter({ batchNo: parseGs1(code, new Date().getFullYear())?.batchNo ?? code });
    setScans(scans + 1);
  });
  return (
    <Page title={names("stock")}>
      <StockTabs />
      <FilterBar>
        {/* A scan starts the field afresh, from the address. */}
        <SearchFilter key={scans} name="batchNo" hint={t("batchNumber")} />
      </FilterBar>
      {batchNo ? (
        <Movements of={{ batchNo }} empty={t("noSuchBatch")} />
      ) : (
        <Card>
          <Empty icon={Route} hint={t("traceHint")} />
        </Card>
      )}
    </Page>
  );
}
