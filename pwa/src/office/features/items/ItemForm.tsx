import { Autocomplete, Checkbox, SimpleGrid, TagsInput, TextInput } from "@mantine/core";
import { useMemo, useRef, useState } from "react";
import { limits } from "../../../api/limits";
import type { Item } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { choicesOf } from "../../kit/filters/Filters";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, NameField, Pair } from "../../kit/forms/fields";
import { SelectOrAdd } from "../../kit/forms/SelectOrAdd";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { taxFieldsOf, useTaxChoices } from "../taxes/useTaxChoices";
import { ComingNotice } from "./ComingNotice";
import { CategoryForm, TaxRateForm, UnitForm } from "./ListForms";
import { PackFields, packOf, typedPack } from "./PackFields";
import { type PhotoChange, PhotoField } from "./PhotoField";
import { itemStrings } from "./strings";
import { nextSku, usualTaxGroupId } from "./suggestions";
import { useUsualTaxRate } from "./useUsualTaxRate";

interface Props {
  /** With an id, that item is changed. Without one, a new item starts from whatever is given. */
  item?: Partial<Item>;
  onSaved?(item: Item): void;
}

export function ItemForm({ item = {}, onSaved }: Props) {
  const t = useStrings(itemStrings);
  const w = useStrings(words);
  const { api, branch } = useOffice();
  const categories = useNamed("categories");
  const units = useNamed("units");
  const taxes = useTaxChoices();
  const items = useCatalogue();
  const { catalogue } = items;
  const [offeredSku] = useState(() => nextSku(branch.code, catalogue.all()));
  const usualGroupId = useMemo(() => usualTaxGroupId(items.catalogue.all()), [items]);
  const usualRate = useUsualTaxRate();
  const families = useMemo(() => [...new Set(items.catalogue.all().flatMap(({ family }) => family ?? []))], [items]);
  const [photo, setPhoto] = useState<PhotoChange>("kept");
  // If a new item's photo fails to go up, saving again must not add the item twice.
  const savedId = useRef<string>(undefined);
  const { everyBranch, choice } = useEveryBranch(item.id && t("ownPriceStays"));
  const form = useForm({
    name: item.name ?? "",
    sku: item.sku ?? offeredSku,
    price: item.price,
    taxRate: "",
    categoryId: item.categoryId ?? "",
    unitId: item.unitId ?? "",
    barcodes: item.barcodes ?? [],
    packs: (item.packs ?? []).map(typedPack),
    tracksLots: item.tracksLots ?? false,
    family: item.family ?? "",
    minimumAge: item.minimumAge?.toString(),
  });

  // The usual rate may arrive after the form has opened, so it holds only until one is chosen.
  const given = item.taxRate ? item : { taxRate: usualRate, taxGroupId: usualGroupId };
  const tax =
    form.values.taxRate ||
    (item.id ? (item.taxGroupId ?? decimal(item.taxRate ?? "0").toFixed()) : taxes.choiceFor(given));

  async function save({ price, categoryId, unitId, packs, ...rest }: typeof form.values) {
    const family = rest.family.trim() || undefined;
    const minimumAge = Number(rest.minimumAge) || undefined;
    const { taxRate, taxGroupId } = taxFieldsOf(tax);
    const body = { ...rest, taxRate, taxGroupId, packs: packs.map(packOf) };
    const id = item.id ?? savedId.current;
    const saved = id
      ? await api.patch("L/items/{id}", {
          id,
          everyBranch,
          body: {
            ...body,
            price: price ?? null,
            taxGroupId: taxGroupId ?? null,
            categoryId: categoryId || null,
            unitId: unitId || null,
            family: family ?? null,
            minimumAge: minimumAge ?? null,
          },
        })
      : await api.post("L/items", {
          everyBranch,
          body: {
            ...body,
            price,
            categoryId: categoryId || undefined,
            unitId: unitId || undefined,
            family,
            minimumAge,
          },
        });
    savedId.current = saved.id;
    if (photo === "removed") {
      await api.delete("L/items/{id}/photo", { id: saved.id, everyBranch });
    } else if (photo !== "kept") {
      await api.put("L/items/{id}/photo", { id: saved.id, everyBranch, body: photo });
    }
    onSaved?.(saved);
  }

  return (
    <Form form={form} onSubmit={save}>
      <NameField {...form.text("name")} />
      <Pair>
        <TextInput
          label={w("sku")}
          description={t("skuHelp")}
          required
          maxLength={limits.codeLength}
          autoComplete="off"
          {...HELP_BELOW}
          {...form.text("sku")}
        />
        <DecimalInput
          label={w("price")}
          description={t("priceHelp")}
          places={4}
          {...HELP_BELOW}
          {...form.value("price")}
        />
      </Pair>
      <ComingNotice itemId={item.id} isEditing />
      <SimpleGrid cols={{ base: 1, xs: 3 }}>
        <SelectOrAdd
          label={w("category")}
          choices={[{ value: "", label: w("noCategory") }, ...choicesOf(categories.inUse)]}
          addLabel={t("newCategory")}
          addForm={<CategoryForm onSaved={({ id }) => form.set({ categoryId: id })} />}
          {...form.value("categoryId")}
        />
        <SelectOrAdd
          label={t("unit")}
          choices={[{ value: "", label: t("piece") }, ...choicesOf(units.inUse)]}
          addLabel={t("newUnit")}
          addForm={<UnitForm onSaved={({ id }) => form.set({ unitId: id })} />}
          {...form.value("unitId")}
        />
        <SelectOrAdd
          label={t("taxRate")}
          choices={taxes.choices(tax)}
          addLabel={t("newTaxRate")}
          addForm={<TaxRateForm onSaved={({ percent }) => form.set({ taxRate: decimal(percent).toFixed() })} />}
          {...form.value("taxRate")}
          value={tax}
        />
      </SimpleGrid>
      <TagsInput
        label={t("barcodes")}
        description={t("barcodesHelp")}
        splitChars={[]}
        data-field="barcodes"
        isDuplicate={(code, codes) => codes.includes(code)}
        {...HELP_BELOW}
        {...form.value("barcodes")}
      />
      <Pair>
        <Autocomplete
          label={t("family")}
          description={t("familyHelp")}
          data={families}
          limit={8}
          maxLength={limits.nameLength}
          {...HELP_BELOW}
          {...form.value("family")}
        />
        <DecimalInput
          label={t("minimumAge")}
          description={t("minimumAgeHelp")}
          places={0}
          maxLength={2}
          {...HELP_BELOW}
          {...form.value("minimumAge")}
        />
      </Pair>
      <PhotoField item={item} value={photo} onChange={setPhoto} />
      <Checkbox label={t("tracksLots")} description={t("tracksLotsHelp")} {...form.check("tracksLots")} />
      <PackFields {...form.value("packs")} />
      {choice}
    </Form>
  );
}
