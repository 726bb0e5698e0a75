import { Input, SegmentedControl } from "@mantine/core";
import type { ReactNode } from "react";
import { DecimalInput } from "../../../../controls/DecimalInput";
import { useStrings } from "../../../../language/strings";
import type { FormState } from "../../../kit/forms/useForm";
import { useOffice } from "../../../kit/session/context";
import type { Draft } from "../draft";
import { LAYOUTS } from "../kinds";
import { BuyAndGetFields } from "./BuyAndGetFields";
import { CouponFields, FoldedConditions, GroupField, HoursFields } from "./Conditions";
import { DealFields } from "./DealFields";
import { PriceListFields } from "./PriceListFields";
import { RewardFields } from "./RewardFields";
import { formStrings } from "./strings";

/** Only what this kind of offer needs, then the children, and then the conditions that it does not need. */
export function OfferFields({ form, children }: { form: FormState<Draft>; children: ReactNode }) {
  const t = useStrings(formStrings);
  const { branch } = useOffice();
  const { layout, shape } = form.values;
  const { asks } = LAYOUTS[layout];
  return (
    <>
      {asks === "coupon" && (
        <>
          <CouponFields form={form} required />
          <Input.Wrapper label={t("couponOn")} labelElement="div">
            <SegmentedControl
              fullWidth
              aria-label={t("couponOn")}
              data={[
                { value: "spendOffer", label: t("wholeBill") },
                { value: "deal", label: t("someGoods") },
              ]}
              value={shape}
              onChange={(value) => form.set({ shape: value === "deal" ? "deal" : "spendOffer" })}
            />
          </Input.Wrapper>
        </>
      )}
      {asks === "group" && <GroupField form={form} required />}
      {shape === "priceList" && <PriceListFields form={form} />}
      {shape === "deal" && (layout === "buy_and_get" ? <BuyAndGetFields form={form} /> : <DealFields form={form} />)}
      {shape === "spendOffer" && (
        <>
          <DecimalInput
            label={t("minimumSpend")}
            required
            places={branch.currencyDigits}
            {...form.value("minimumSpend")}
          />
          <RewardFields form={form} />
        </>
      )}
      {asks === "hours" && <HoursFields form={form} required />}
      {children}
      <FoldedConditions form={form} />
    </>
  );
}
