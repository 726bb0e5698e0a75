import { Percent } from "lucide-react";
import type { Schemas } from "../../api/wire";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import { Form } from "../forms/Form";
import { HELP_BELOW, NameField } from "../forms/fields";
import { MasterPage, useMasterFilters } from "../forms/MasterPage";
import { useForm } from "../forms/useForm";
import { Empty } from "../frame/Empty";
import { usePages } from "../server/queries";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { CatalogueTabs } from "./CatalogueTabs";
import { catalogueStrings } from "./strings";

export default function TaxRatesPage() {
  const t = useStrings(catalogueStrings);
  const names = useStrings(sectionNames);
  const { formats, can } = useOffice();
  const rates = usePages("L/tax-rates", useMasterFilters());
  return (
    <MasterPage
      title={names("taxRates")}
      addLabel={t("newTaxRate")}
      list="tax-rates"
      mayChange={can("manage_items")}
      pages={rates}
      columns={[{ title: t("percent"), numeric: true, cell: (rate) => formats.percent(rate.percent) }]}
      form={(rate) => <TaxRateForm rate={rate} />}
      tabs={<CatalogueTabs />}
      empty={<Empty icon={Percent} title={t("noTaxRates")} hint={t("noTaxRatesHint")} />}
    />
  );
}

function TaxRateForm({ rate }: { rate?: Schemas["TaxRate"] }) {
  const t = useStrings(catalogueStrings);
  const { api } = useOffice();
  const form = useForm({ name: rate?.name ?? "", percent: rate?.percent });
  const save = ({ name, percent = "0" }: typeof form.values) => {
    const body = { name, percent };
    return rate ? api.patch("L/tax-rates/{id}", { id: rate.id, body }) : api.post("L/tax-rates", { body });
  };
  return (
    <Form form={form} onSubmit={save}>
      <NameField {...form.text("name")} />
      <DecimalInput
        label={t("percent")}
        description={rate && t("percentHelp")}
        required
        places={4}
        {...HELP_BELOW}
        {...form.value("percent")}
      />
    </Form>
  );
}
