import { Shapes } from "lucide-react";
import { useStrings } from "../../language/strings";
import { MasterPage, useMasterFilters } from "../forms/MasterPage";
import { Empty } from "../frame/Empty";
import { useSort } from "../frame/useFilters";
import { usePages } from "../server/queries";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { CatalogueTabs } from "./CatalogueTabs";
import { CategoryForm } from "./ListForms";
import { catalogueStrings } from "./strings";

export default function CategoriesPage() {
  const t = useStrings(catalogueStrings);
  const names = useStrings(sectionNames);
  const { can } = useOffice();
  const categories = usePages("L/categories", { ...useMasterFilters(), ...useSort(["name"]) });
  return (
    <MasterPage
      title={names("categories")}
      addLabel={t("newCategory")}
      list="categories"
      mayChange={can("manage_categories")}
      pages={categories}
      link={({ id }) => `/office/items?categoryId=${id}`}
      form={(category) => <CategoryForm record={category} />}
      tabs={<CatalogueTabs />}
      empty={<Empty icon={Shapes} title={t("noCategories")} hint={t("noCategoriesHint")} />}
    />
  );
}
