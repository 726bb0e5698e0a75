import { Scale } from "lucide-react";
import { useStrings } from "../../language/strings";
import { MasterPage, useMasterFilters } from "../forms/MasterPage";
import { Empty } from "../frame/Empty";
import { useSort } from "../frame/useFilters";
import { words } from "../frame/words";
import { usePages } from "../server/queries";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { CatalogueTabs } from "./CatalogueTabs";
import { UnitForm } from "./ListForms";
import { catalogueStrings } from "./strings";

export default function UnitsPage() {
  const t = useStrings(catalogueStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { can } = useOffice();
  const units = usePages("L/units", { ...useMasterFilters(), ...useSort(["name"]) });
  return (
    <MasterPage
      title={names("units")}
      addLabel={t("newUnit")}
      list="units"
      mayChange={can("manage_units")}
      pages={units}
      columns={[{ title: t("fractional"), cell: (unit) => w(unit.fractional ? "yes" : "no") }]}
      form={(unit) => <UnitForm record={unit} />}
      tabs={<CatalogueTabs />}
      empty={<Empty icon={Scale} title={t("noUnits")} hint={t("noUnitsHint")} />}
    />
  );
}
