import { useStrings } from "../../../language/strings";
import { Tabs } from "../../kit/frame/Tabs";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";

export function CatalogueTabs() {
  const names = useStrings(sectionNames);
  const { sees } = useOffice();
  return (
    sees("manage_items") && (
      <Tabs
        label={names("catalogue")}
        tabs={[
          { to: "/office/items", label: names("items") },
          { to: "/office/items/coming", label: names("comingChanges") },
          { to: "/office/items/categories", label: names("categories") },
          { to: "/office/items/units", label: names("units") },
          { to: "/office/items/tax-rates", label: names("taxRates") },
          { to: "/office/items/tax-groups", label: names("taxGroups") },
          { to: "/office/items/quick-keys", label: names("quickKeys") },
          { to: "/office/items/unlisted", label: names("unlisted") },
        ]}
      />
    )
  );
}
