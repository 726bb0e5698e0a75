import { Scale } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { useSort } from "../../kit/filters/useFilters";
import { useOffice } from "../../kit/session/context";
import { MasterPage, useMasterFilters } from "../../kit/tables/MasterPage";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { UnitForm } from "../items/ListForms";
import { itemStrings } from "../items/strings";
import { CatalogueTabs } from "./CatalogueTabs";
import { catalogueStrings } from "./strings";

export default function UnitsPage() {
  const t = useStrings(catalogueStrings);
  const i = useStrings(itemStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { can } = useOffice();
  const units = usePages("L/units", { ...useMasterFilters(), ...useSort(["name"]) });
  return (
    <MasterPage
      title={names("units")}
      addLabel={i("newUnit")}
      list="units"
      mayChange={can("manage_units")}
      pages={units}
      columns={[{ title: i("fractional"), cell: (unit) => w(unit.fractional ? "yes" : "no") }]}
      form={(unit) => <UnitForm record={unit} />}
      tabs={<CatalogueTabs />}
      empty={<Empty icon={Scale} title={t("noUnits")} hint={t("noUnitsHint")} />}
    />
  );
}
