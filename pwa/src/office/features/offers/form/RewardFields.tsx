import { NativeSelect } from "@mantine/core";
import { DecimalInput } from "../../../../controls/DecimalInput";
import { useStrings } from "../../../../language/strings";
import { oneOf } from "../../../kit/filters/useFilters";
import { Pair } from "../../../kit/forms/fields";
import type { FormState } from "../../../kit/forms/useForm";
import { useOffice } from "../../../kit/session/context";
import type { Draft } from "../draft";
import { LAYOUTS, type RewardType } from "../kinds";
import { formStrings } from "./strings";

export function RewardFields({ form }: { form: FormState<Draft> }) {
  const t = useStrings(formStrings);
  const { branch } = useOffice();
  const { layout, rewardType } = form.values;
  const { rewards, counts } = LAYOUTS[layout];
  const nameOf = (type: RewardType) => t(type === "price" && counts ? "priceTogether" : type);
  return (
    <Pair>
      {rewards.length > 1 && (
        <NativeSelect
          label={t("reward")}
          data={rewards.map((value) => ({ value, label: nameOf(value) }))}
          value={rewardType}
          onChange={({ currentTarget }) =>
            form.set({ rewardType: oneOf(rewards, currentTarget.value) ?? rewardType, reward: undefined })
          }
        />
      )}
      <DecimalInput
        label={nameOf(rewardType)}
        required
        places={rewardType === "percent" ? 4 : branch.currencyDigits}
        {...form.value("reward")}
      />
    </Pair>
  );
}
