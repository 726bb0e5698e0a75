import { useStrings } from "../../../language/strings";
import { Tabs } from "../../kit/frame/Tabs";
import { sectionNames } from "../../kit/words/sectionNames";
import { cardStrings } from "./strings";
import { useCardsInUse } from "./useCardsInUse";

export function CustomerTabs() {
  const t = useStrings(cardStrings);
  const names = useStrings(sectionNames);
  const tabs = [
    { to: "/office/customers", label: names("customers") },
    { to: "/office/customers/cards", label: t("cards") },
  ];
  return useCardsInUse()?.giftCards && <Tabs label={names("customers")} tabs={tabs} />;
}
