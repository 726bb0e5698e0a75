import { Checkbox, Fieldset, Stack } from "@mantine/core";
import { DecimalInput } from "../../../../controls/DecimalInput";
import { useStrings } from "../../../../language/strings";
import { HELP_BELOW, Pair } from "../../../kit/forms/fields";
import type { FormState } from "../../../kit/forms/useForm";
import { type Draft, emptySlot } from "../draft";
import { changeSlot, SlotGoods } from "./SlotGoods";
import { formStrings } from "./strings";

/** What the customer gets is the cheapest of the same goods, or else a second slot. */
export function BuyAndGetFields({ form }: { form: FormState<Draft> }) {
  const t = useStrings(formStrings);
  const { slots, cheapest } = form.values;
  const [bought = emptySlot(1), others] = slots;
  const giveOthers = (isOn: boolean) =>
    form.set(
      isOn
        ? { slots: [bought, { ...emptySlot(1, true), count: cheapest }], cheapest: undefined }
        : { slots: [bought], cheapest: others?.count },
    );
  return (
    <>
      <Fieldset legend={t("buys")} p="sm">
        <Stack gap="xs">
          <SlotGoods form={form} place={0} part={t("buys")} />
          <DecimalInput
            label={t("howMany")}
            required
            w={110}
            places={0}
            value={bought.count}
            onChange={(count) => changeSlot(form, 0, { count })}
          />
        </Stack>
      </Fieldset>
      <Fieldset legend={t("gets")} p="sm">
        <Stack gap="xs">
          <Checkbox
            label={t("getsOthers")}
            checked={!!others}
            onChange={(event) => giveOthers(event.currentTarget.checked)}
          />
          {others && <SlotGoods form={form} place={1} part={t("gets")} />}
          <Pair>
            <DecimalInput
              label={t("howMany")}
              description={!others && t("cheapestHelp")}
              required
              places={0}
              value={others ? others.count : cheapest}
              onChange={(count) => (others ? changeSlot(form, 1, { count }) : form.set({ cheapest: count }))}
              {...HELP_BELOW}
            />
            <DecimalInput
              label={t("getsOff")}
              description={t("freeHelp")}
              required
              places={4}
              {...form.value("reward")}
              {...HELP_BELOW}
            />
          </Pair>
        </Stack>
      </Fieldset>
    </>
  );
}
