import { Checkbox, Divider, Text } from "@mantine/core";
import type { Policy } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, Pair } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { policyStrings } from "./strings";
import { useCardExamples } from "./useCardExamples";

export function PolicyForm({ policy }: { policy: Policy }) {
  const t = useStrings(policyStrings);
  const { api, branch } = useOffice();
  const { managerMayExport, drawerNeedsManager, managersNeedSecondFactor, ...amounts } = policy;
  const figures: Partial<Record<keyof typeof amounts, string>> = {
    ...amounts,
    voidWindowMinutes: String(policy.voidWindowMinutes),
    returnWindowDays: String(policy.returnWindowDays),
    giftCardMonths: policy.giftCardMonths?.toString(),
  };
  const form = useForm({
    ...figures,
    managerMayExport,
    drawerNeedsManager: drawerNeedsManager ?? false,
    managersNeedSecondFactor: managersNeedSecondFactor ?? false,
  });
  const examples = useCardExamples(form.values);
  const field = (name: keyof typeof figures, places: number, unit: string) => ({
    label: t(name),
    places,
    rightSection: (
      <Text size="sm" c="dimmed">
        {unit}
      </Text>
    ),
    rightSectionWidth: 64,
    ...form.value(name),
  });
  const save = (values: typeof form.values) =>
    api.patch("L/policy", {
      body: {
        ...values,
        voidWindowMinutes: Number(values.voidWindowMinutes),
        returnWindowDays: Number(values.returnWindowDays),
        adjustmentApprovalValue: values.adjustmentApprovalValue ?? null,
        cashierMaxUnlistedAmount: values.cashierMaxUnlistedAmount ?? null,
        cashierMaxCashOut: values.cashierMaxCashOut ?? null,
        offlineCardLimit: values.offlineCardLimit ?? null,
        giftCardMonths: values.giftCardMonths ? Number(values.giftCardMonths) : null,
        spendPerPoint: values.spendPerPoint ?? null,
        pointValue: values.pointValue ?? null,
      },
    });
  return (
    <Form form={form} onSubmit={save}>
      <Pair>
        <DecimalInput required data-autofocus {...field("cashierMaxDiscountPercent", 2, "%")} />
        <DecimalInput required {...field("managerMaxDiscountPercent", 2, "%")} />
        <DecimalInput required {...field("voidWindowMinutes", 0, t("minutes"))} />
        <DecimalInput required {...field("returnWindowDays", 0, t("days"))} />
      </Pair>
      <DecimalInput
        description={t("adjustmentHelp")}
        {...HELP_BELOW}
        {...field("adjustmentApprovalValue", branch.currencyDigits, branch.currency)}
      />
      <DecimalInput
        description={t("unlistedHelp")}
        {...HELP_BELOW}
        {...field("cashierMaxUnlistedAmount", branch.currencyDigits, branch.currency)}
      />
      <DecimalInput
        description={t("cashOutHelp")}
        {...HELP_BELOW}
        {...field("cashierMaxCashOut", branch.currencyDigits, branch.currency)}
      />
      <Checkbox label={t("drawerNeedsManager")} {...form.check("drawerNeedsManager")} />
      <Checkbox label={t("managerMayExport")} {...form.check("managerMayExport")} />
      <Checkbox
        label={t("managersNeedSecondFactor")}
        description={t("secondFactorHelp")}
        {...form.check("managersNeedSecondFactor")}
      />
      <Divider label={t("cards")} labelPosition="left" />
      <Pair>
        <DecimalInput
          description={examples.offline ?? t("offlineHelp")}
          {...HELP_BELOW}
          {...field("offlineCardLimit", branch.currencyDigits, branch.currency)}
        />
        <DecimalInput description={t("monthsHelp")} {...HELP_BELOW} {...field("giftCardMonths", 0, t("months"))} />
        <DecimalInput {...field("spendPerPoint", branch.currencyDigits, branch.currency)} />
        <DecimalInput {...field("pointValue", 4, branch.currency)} />
      </Pair>
      <Text size="sm" role="status">
        {examples.points ?? t("pointsHelp")}
      </Text>
    </Form>
  );
}
