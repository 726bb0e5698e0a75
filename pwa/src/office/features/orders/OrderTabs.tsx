import { useStrings } from "../../../language/strings";
import { Tabs } from "../../kit/frame/Tabs";
import { sectionNames } from "../../kit/words/sectionNames";
import { orderStrings } from "./strings";

export function OrderTabs() {
  const t = useStrings(orderStrings);
  const names = useStrings(sectionNames);
  return (
    <Tabs
      label={names("orders")}
      tabs={[
        { to: "/office/orders", label: names("orders") },
        { to: "/office/orders/suggested", label: t("suggested") },
      ]}
    />
  );
}
