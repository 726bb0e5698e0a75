import { Layers } from "lucide-react";
import type { TaxGroup } from "../../../api/wire";
import { businessDay } from "../../../language/businessDay";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { Named } from "../../kit/frame/Named";
import { useOffice } from "../../kit/session/context";
import { MasterPage, useMasterFilters } from "../../kit/tables/MasterPage";
import { sectionNames } from "../../kit/words/sectionNames";
import { taxStrings } from "../taxes/strings";
import { TaxGroupForm } from "../taxes/TaxGroupForm";
import { useTaxWords } from "../taxes/useTaxWords";
import { CatalogueTabs } from "./CatalogueTabs";

export default function TaxGroupsPage() {
  const t = useStrings(taxStrings);
  const names = useStrings(sectionNames);
  const { branch, formats, can } = useOffice();
  const { listed } = useTaxWords();
  const groups = usePages("L/tax-groups", useMasterFilters());
  const changesTo = ({ changes }: TaxGroup) =>
    changes.map(({ startsAt, taxes }) =>
      t("from", { day: formats.day(businessDay(startsAt, branch.timeZone)), taxes: listed(taxes) }),
    );
  return (
    <MasterPage
      title={names("taxGroups")}
      addLabel={t("newGroup")}
      list="tax-groups"
      mayChange={can("manage_items")}
      pages={groups}
      columns={[
        { title: t("taxes"), cell: (group) => <Named name={listed(group.taxes)} details={changesTo(group)} /> },
      ]}
      form={(group) => <TaxGroupForm record={group} />}
      isFormWide
      isUnsorted
      tabs={<CatalogueTabs />}
      empty={<Empty icon={Layers} title={t("noGroups")} hint={t("noGroupsHint")} />}
    />
  );
}
