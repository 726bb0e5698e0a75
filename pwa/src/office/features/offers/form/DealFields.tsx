import { Button, Checkbox, Fieldset, Group, Stack } from "@mantine/core";
import { Plus } from "lucide-react";
import { limits } from "../../../../api/limits";
import { DecimalInput } from "../../../../controls/DecimalInput";
import { useStrings } from "../../../../language/strings";
import type { FormState } from "../../../kit/forms/useForm";
import { useOffice } from "../../../kit/session/context";
import { type Draft, emptySlot } from "../draft";
import { LAYOUTS } from "../kinds";
import { RewardFields } from "./RewardFields";
import { changeSlot, SlotGoods } from "./SlotGoods";
import { formStrings } from "./strings";

export function DealFields({ form }: { form: FormState<Draft> }) {
  const t = useStrings(formStrings);
  const { can } = useOffice();
  const { layout, slots } = form.values;
  const { counts, grows } = LAYOUTS[layout];
  const mayGrow = grows && can("manage_offers");
  return (
    <>
      {slots.map((slot, place) => {
        const part = grows ? t("part", { number: place + 1 }) : t("goods");
        return (
          <Fieldset key={place} legend={part} p="sm">
            <Stack gap="xs">
              <SlotGoods form={form} place={place} part={part} />
              {counts && (
                <Group justify="space-between" align="flex-end" gap="xs">
                  <DecimalInput
                    label={t("howMany")}
                    required
                    w={110}
                    places={0}
                    value={slot.count}
                    onChange={(count) => changeSlot(form, place, { count })}
                  />
                  {mayGrow && slots.length > 1 && (
                    <Button variant="subtle" onClick={() => form.set({ slots: slots.filter((each) => each !== slot) })}>
                      {t("removePart")}
                    </Button>
                  )}
                </Group>
              )}
              {layout === "any_deal" && (
                <Checkbox
                  label={t("rewarded")}
                  checked={slot.rewarded}
                  onChange={(event) => changeSlot(form, place, { rewarded: event.currentTarget.checked })}
                />
              )}
            </Stack>
          </Fieldset>
        );
      })}
      {mayGrow && slots.length < limits.slotsPerOffer && (
        <Button
          variant="default"
          leftSection={<Plus size={16} />}
          onClick={() => form.set({ slots: [...slots, emptySlot(1)] })}
        >
          {t("addPart")}
        </Button>
      )}
      <RewardFields form={form} />
      {layout === "any_deal" && <DecimalInput label={t("cheapest")} places={0} {...form.value("cheapest")} />}
    </>
  );
}
