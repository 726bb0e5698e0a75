import { CloseButton, Fieldset, Group, Stack, Text } from "@mantine/core";
import type { Item } from "../../../../api/wire";
import { DecimalInput } from "../../../../controls/DecimalInput";
import { useStrings } from "../../../../language/strings";
import { useCatalogue } from "../../../kit/data/useCopy";
import type { FormState } from "../../../kit/forms/useForm";
import { Named } from "../../../kit/frame/Named";
import { useOffice } from "../../../kit/session/context";
import type { Draft, DraftPrice } from "../draft";
import { GoodsPicker } from "../GoodsPicker";
import classes from "../offers.module.css";
import { formStrings } from "./strings";

export function PriceListFields({ form }: { form: FormState<Draft> }) {
  const t = useStrings(formStrings);
  const { formats, can } = useOffice();
  const { catalogue } = useCatalogue();
  const { layout, prices } = form.values;
  const byQuantity = layout === "quantity_price";
  const change = (listed: DraftPrice, changes: Partial<DraftPrice>) =>
    form.set({ prices: prices.map((each) => (each === listed ? { ...each, ...changes } : each)) });

  function add({ id }: Item) {
    form.setObjection(undefined);
    if (byQuantity || prices.every(({ itemId }) => itemId !== id)) {
      form.set({ prices: [...prices, { itemId: id }] });
    }
  }

  return (
    <Fieldset legend={t("goods")} p="sm">
      <Stack gap="xs">
        {prices.length > 0 && (
          <ul className={classes.chosen}>
            {prices.map((listed, place) => {
              const { name = t("gone"), price } = catalogue.get(listed.itemId) ?? {};
              return (
                <li key={`${listed.itemId} ${place}`}>
                  <div>
                    <Named name={name} details={[price && t("usually", { price: formats.price(price) })]} />
                  </div>
                  <Group gap="xs" wrap="nowrap" align="flex-end">
                    {byQuantity && (
                      <DecimalInput
                        label={t("from")}
                        aria-label={t("fromOf", { name })}
                        w={104}
                        places={6}
                        value={listed.fromQuantity}
                        onChange={(fromQuantity) => change(listed, { fromQuantity })}
                      />
                    )}
                    <DecimalInput
                      label={t("price")}
                      aria-label={t("priceOf", { name })}
                      required
                      withAsterisk={false}
                      w={112}
                      places={4}
                      value={listed.price}
                      onChange={(typed) => change(listed, { price: typed })}
                    />
                    {can("manage_offers") && (
                      <CloseButton
                        size="lg"
                        aria-label={t("removeGoods", { name })}
                        onClick={() => form.set({ prices: prices.filter((each) => each !== listed) })}
                      />
                    )}
                  </Group>
                </li>
              );
            })}
          </ul>
        )}
        {can("manage_offers") && (
          <GoodsPicker aria-label={t("addTo", { part: t("goods") })} {...form.named("goods0")} onPick={add} />
        )}
        {byQuantity && prices.length > 0 && can("manage_offers") && (
          <Text size="xs" c="dimmed">
            {t("tiersHelp")}
          </Text>
        )}
      </Stack>
    </Fieldset>
  );
}
