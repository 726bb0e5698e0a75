import { Percent } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { useSort } from "../../kit/filters/useFilters";
import { useOffice } from "../../kit/session/context";
import { MasterPage, useMasterFilters } from "../../kit/tables/MasterPage";
import { sectionNames } from "../../kit/words/sectionNames";
import { TaxRateForm } from "../items/ListForms";
import { itemStrings } from "../items/strings";
import { CatalogueTabs } from "./CatalogueTabs";
import { catalogueStrings } from "./strings";

export default function TaxRatesPage() {
  const t = useStrings(catalogueStrings);
  const i = useStrings(itemStrings);
  const names = useStrings(sectionNames);
  const { formats, can } = useOffice();
  const rates = usePages("L/tax-rates", { ...useMasterFilters(), ...useSort(["name", "percent"]) });
  return (
    <MasterPage
      title={names("taxRates")}
      addLabel={i("newTaxRate")}
      list="tax-rates"
      mayChange={can("manage_items")}
      pages={rates}
      columns={[{ title: i("percent"), sort: "percent", numeric: true, cell: (rate) => formats.percent(rate.percent) }]}
      form={(rate) => <TaxRateForm record={rate} />}
      tabs={<CatalogueTabs />}
      empty={<Empty icon={Percent} title={t("noTaxRates")} hint={t("noTaxRatesHint")} />}
    />
  );
}
