import { useStrings } from "../../../language/strings";
import { Tabs } from "../../kit/frame/Tabs";
import { sectionNames } from "../../kit/words/sectionNames";
import { stockStrings } from "./strings";

export function StockTabs() {
  const t = useStrings(stockStrings);
  const names = useStrings(sectionNames);
  return (
    <Tabs
      label={names("stock")}
      tabs={[
        { to: "/office/stock", label: t("onHand") },
        { to: "/office/stock/trace", label: t("trace") },
      ]}
    />
  );
}
