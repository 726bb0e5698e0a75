import { Checkbox, Text } from "@mantine/core";
import type { Policy } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, Pair } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { policyStrings } from "./strings";

export function PolicyForm({ policy }: { policy: Policy }) {
  const t = useStrings(policyStrings);
  const { api, branch } = useOffice();
  const { managerMayExport, drawerNeedsManager, managersNeedSecondFactor, ...amounts } = policy;
  const figures: Partial<Record<keyof typeof amounts, string>> = {
    ...amounts,
    voidWindowMinutes: String(policy.voidWindowMinutes),
    returnWindowDays: String(policy.returnWindowDays),
  };
  const form = useForm({
    ...figures,
    managerMayExport,
    drawerNeedsManager: drawerNeedsManager ?? false,
    managersNeedSecondFactor: managersNeedSecondFactor ?? false,
  });
  const field = (name: keyof typeof figures, places: number, unit: string) => ({
    label: t(name),
    places,
    rightSection: (
      <Text size="sm" c="dimmed">
        {unit}
      </Text>
    ),
    rightSectionWidth: 52,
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
    </Form>
  );
}
