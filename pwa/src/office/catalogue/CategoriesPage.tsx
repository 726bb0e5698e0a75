import { Shapes } from "lucide-react";
import type { Category } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { Form } from "../forms/Form";
import { NameField } from "../forms/fields";
import { MasterPage, useMasterFilters } from "../forms/MasterPage";
import { useForm } from "../forms/useForm";
import { Empty } from "../frame/Empty";
import { usePages } from "../server/queries";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { CatalogueTabs } from "./CatalogueTabs";
import { catalogueStrings } from "./strings";

export default function CategoriesPage() {
  const t = useStrings(catalogueStrings);
  const names = useStrings(sectionNames);
  const { can } = useOffice();
  const categories = usePages("L/categories", useMasterFilters());
  return (
    <MasterPage
      title={names("categories")}
      addLabel={t("newCategory")}
      list="categories"
      mayChange={can("manage_categories")}
      pages={categories}
      link={({ id }) => `/office/items?categoryId=${id}`}
      form={(category) => <CategoryForm category={category} />}
      tabs={<CatalogueTabs />}
      empty={<Empty icon={Shapes} title={t("noCategories")} hint={t("noCategoriesHint")} />}
    />
  );
}

function CategoryForm({ category }: { category?: Category }) {
  const { api } = useOffice();
  const form = useForm({ name: category?.name ?? "" });
  const save = (body: typeof form.values) =>
    category ? api.patch("L/categories/{id}", { id: category.id, body }) : api.post("L/categories", { body });
  return (
    <Form form={form} onSubmit={save}>
      <NameField {...form.text("name")} />
    </Form>
  );
}
