import { Shapes } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { useColours } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { useSort } from "../../kit/filters/useFilters";
import { useOffice } from "../../kit/session/context";
import { MasterPage, useMasterFilters } from "../../kit/tables/MasterPage";
import { sectionNames } from "../../kit/words/sectionNames";
import { CategoryForm, Swatch } from "../items/ListForms";
import { itemStrings } from "../items/strings";
import { CatalogueTabs } from "./CatalogueTabs";
import { catalogueStrings } from "./strings";

export default function CategoriesPage() {
  const t = useStrings(catalogueStrings);
  const i = useStrings(itemStrings);
  const names = useStrings(sectionNames);
  const { can } = useOffice();
  const colours = useColours();
  const categories = usePages("L/categories", { ...useMasterFilters(), ...useSort(["name"]) });
  return (
    <MasterPage
      title={names("categories")}
      addLabel={i("newCategory")}
      list="categories"
      mayChange={can("manage_categories")}
      pages={categories}
      columns={[
        {
          title: i("colour"),
          cell: ({ id, colour }) => <Swatch colour={colours.get(id)} name={i(colour ?? "automatic")} />,
        },
      ]}
      link={({ id }) => `/office/items?categoryId=${id}`}
      form={(category) => <CategoryForm record={category} />}
      tabs={<CatalogueTabs />}
      empty={<Empty icon={Shapes} title={t("noCategories")} hint={t("noCategoriesHint")} />}
    />
  );
}
