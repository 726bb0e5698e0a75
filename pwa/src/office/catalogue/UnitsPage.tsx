import { Checkbox } from "@mantine/core";
import { Scale } from "lucide-react";
import type { Unit } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { Form } from "../forms/Form";
import { NameField } from "../forms/fields";
import { MasterPage, useMasterFilters } from "../forms/MasterPage";
import { useForm } from "../forms/useForm";
import { Empty } from "../frame/Empty";
import { words } from "../frame/words";
import { usePages } from "../server/queries";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { CatalogueTabs } from "./CatalogueTabs";
import { catalogueStrings } from "./strings";

export default function UnitsPage() {
  const t = useStrings(catalogueStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { can } = useOffice();
  const units = usePages("L/units", useMasterFilters());
  return (
    <MasterPage
      title={names("units")}
      addLabel={t("newUnit")}
      list="units"
      mayChange={can("manage_units")}
      pages={units}
      columns={[{ title: t("fractional"), cell: (unit) => w(unit.fractional ? "yes" : "no") }]}
      form={(unit) => <UnitForm unit={unit} />}
      tabs={<CatalogueTabs />}
      empty={<Empty icon={Scale} title={t("noUnits")} hint={t("noUnitsHint")} />}
    />
  );
}

function UnitForm({ unit }: { unit?: Unit }) {
  const t = useStrings(catalogueStrings);
  const { api } = useOffice();
  const form = useForm({ name: unit?.name ?? "", fractional: unit?.fractional ?? false });
  const save = (body: typeof form.values) =>
    unit ? api.patch("L/units/{id}", { id: unit.id, body }) : api.post("L/units", { body });
  return (
    <Form form={form} onSubmit={save}>
      <NameField {...form.text("name")} />
      <Checkbox label={t("fractional")} description={t("fractionalHelp")} {...form.check("fractional")} />
    </Form>
  );
}
