import { NativeSelect, SimpleGrid } from "@mantine/core";
import type { Pack } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import type { FormState } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { endingsFor, type Typed, WAYS } from "./edit";
import { repricingStrings } from "./strings";
import { useEditText } from "./useEditText";

/** `packs` are those of a lone item, which can each be given a price. */
export function PriceFields({ form, packs }: { form: FormState<Typed>; packs: Pack[] }) {
  const t = useStrings(repricingStrings);
  const w = useStrings(words);
  const { branch } = useOffice();
  const { endingText } = useEditText();
  const { way, packPrices } = form.values;
  const endings = endingsFor(branch.currencyDigits).map((value) => ({ value, label: endingText(value) }));
  const figureName = way === "to" ? "to" : way.endsWith("Percent") ? "percent" : "amount";
  return (
    <SimpleGrid cols={{ base: 1, xs: 3 }}>
      <NativeSelect label={t("way")} data={WAYS.map((value) => ({ value, label: t(value) }))} {...form.text("way")} />
      {way !== "endingOnly" && (
        <DecimalInput
          label={{ to: t("newPrice"), percent: t("percent"), amount: w("amount") }[figureName]}
          required
          places={4}
          data-autofocus
          {...form.value("figure")}
          {...form.named(figureName)}
        />
      )}
      {way === "to" ? (
        packs.map(({ name, size }) => (
          <DecimalInput
            key={size}
            label={t("packPrice", { name })}
            places={4}
            value={packPrices[size]}
            onChange={(price) => form.set({ packPrices: { ...packPrices, [size]: price } })}
          />
        ))
      ) : (
        <NativeSelect
          label={t("ending")}
          required={way === "endingOnly"}
          data={[{ value: "", label: t("anyEnding") }, ...endings]}
          {...form.text("ending")}
        />
      )}
    </SimpleGrid>
  );
}
