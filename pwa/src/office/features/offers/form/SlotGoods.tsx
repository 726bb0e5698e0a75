import { CloseButton, NativeSelect, Stack } from "@mantine/core";
import { useStrings } from "../../../../language/strings";
import { useCatalogue, useNamed } from "../../../kit/data/useCopy";
import { choicesOf } from "../../../kit/filters/Filters";
import type { FormState } from "../../../kit/forms/useForm";
import { Named } from "../../../kit/frame/Named";
import { useOffice } from "../../../kit/session/context";
import type { Draft, DraftSlot } from "../draft";
import { GoodsPicker } from "../GoodsPicker";
import classes from "../offers.module.css";
import { formStrings } from "./strings";

export function changeSlot(form: FormState<Draft>, place: number, changes: Partial<DraftSlot>) {
  form.setObjection(undefined);
  form.set({ slots: form.values.slots.map((slot, index) => (index === place ? { ...slot, ...changes } : slot)) });
}

/** The items and categories that can fill one slot. `part` is what the form calls it. */
export function SlotGoods({ form, place, part }: { form: FormState<Draft>; place: number; part: string }) {
  const t = useStrings(formStrings);
  const { formats, can } = useOffice();
  const { catalogue } = useCatalogue();
  const categories = useNamed("categories");
  const { itemIds = [], categoryIds = [] } = form.values.slots[place] ?? {};
  const chosen = [
    ...categoryIds.map((id) => ({ id, name: categories.nameOf(id), detail: t("wholeCategory") })),
    ...itemIds.map((id) => {
      const item = catalogue.get(id);
      return { id, name: item?.name, detail: item?.price && formats.price(item.price) };
    }),
  ];
  const without = (ids: string[], id: string) => ids.filter((other) => other !== id);
  const remove = (id: string) =>
    changeSlot(form, place, { itemIds: without(itemIds, id), categoryIds: without(categoryIds, id) });
  return (
    <Stack gap="xs">
      {chosen.length > 0 && (
        <ul className={classes.chosen}>
          {chosen.map(({ id, name = t("gone"), detail }) => (
            <li key={id}>
              <div>
                <Named name={name} details={[detail]} />
              </div>
              {can("manage_offers") && (
                <CloseButton size="lg" aria-label={t("removeGoods", { name })} onClick={() => remove(id)} />
              )}
            </li>
          ))}
        </ul>
      )}
      {can("manage_offers") && (
        <>
          <GoodsPicker
            aria-label={t("addTo", { part })}
            {...form.named(`goods${place}`)}
            onPick={({ id }) => changeSlot(form, place, { itemIds: [...without(itemIds, id), id] })}
          />
          {categories.inUse.length > 0 && (
            <NativeSelect
              aria-label={t("categoryTo", { part })}
              data={[
                { value: "", label: t("addCategory") },
                ...choicesOf(categories.inUse.filter(({ id }) => !categoryIds.includes(id))),
              ]}
              value=""
              onChange={(event) =>
                changeSlot(form, place, { categoryIds: [...categoryIds, event.currentTarget.value] })
              }
            />
          )}
        </>
      )}
    </Stack>
  );
}
