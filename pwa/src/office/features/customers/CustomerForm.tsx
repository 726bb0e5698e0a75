import { Group, NativeSelect, TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
import type { Customer } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { Form } from "../../kit/forms/Form";
import { ContactFields, contactOf, HELP_BELOW, Pair } from "../../kit/forms/fields";
import { UnlinkButton } from "../../kit/forms/UnlinkButton";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { ExemptionsField, GroupField } from "./StandingFields";
import { customerStrings } from "./strings";

const TERMS = ["noCredit", "limited", "unlimited"] as const;
const USUAL_CREDIT_DAYS = 30;

export function termsOf({ noCreditLimit, creditLimit = "0" }: Partial<Customer>): (typeof TERMS)[number] {
  if (noCreditLimit) {
    return "unlimited";
  }
  return decimal(creditLimit).gt(0) ? "limited" : "noCredit";
}

export function CustomerForm({
  customer = {},
  onSaved,
}: {
  customer?: Partial<Customer>;
  onSaved?(saved: Customer): void;
}) {
  const t = useStrings(customerStrings);
  const { api, branch } = useOffice();
  const { everyBranch, isDeclined, choice } = useEveryBranch(t("creditStays", branch));
  const form = useForm({
    ...contactOf(customer),
    customerGroup: customer.customerGroup ?? "",
    memberCode: customer.memberCode ?? "",
    exemptFrom: customer.exemptFrom ?? [],
    terms: termsOf(customer),
    creditLimit: termsOf(customer) === "limited" ? customer.creditLimit : undefined,
    creditDays: String(customer.creditDays ?? USUAL_CREDIT_DAYS) as string | undefined,
  });

  async function save({ terms, creditLimit, creditDays, ...contact }: typeof form.values) {
    const customerGroup = contact.customerGroup.trim() || undefined;
    const body = {
      ...contact,
      customerGroup,
      noCreditLimit: terms === "unlimited",
      creditLimit: terms === "limited" ? creditLimit : "0",
      creditDays: Number(creditDays ?? USUAL_CREDIT_DAYS),
    };
    const saved = customer.id
      ? await api.patch("L/customers/{id}", {
          id: customer.id,
          everyBranch,
          body: { ...body, customerGroup: customerGroup ?? null },
        })
      : await api.post("L/customers", { everyBranch, body });
    onSaved?.(saved);
  }

  return (
    <Form form={form} onSubmit={save}>
      <ContactFields text={form.text} />
      {(branch.policy.spendPerPoint || customer.memberCode) && (
        <TextInput
          label={t("memberCode")}
          description={t("memberCodeHelp")}
          autoComplete="off"
          maxLength={limits.codeLength}
          // A scanner ends with Enter, which would save the form half filled in.
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
          {...HELP_BELOW}
          {...form.text("memberCode")}
        />
      )}
      <GroupField {...form.value("customerGroup")} />
      <ExemptionsField {...form.value("exemptFrom")} />
      <NativeSelect
        label={t("credit")}
        data={TERMS.map((value) => ({ value, label: t(value) }))}
        {...form.text("terms")}
      />
      {form.values.terms !== "noCredit" && (
        <Pair>
          {form.values.terms === "limited" && (
            <DecimalInput
              label={t("creditLimit")}
              required
              places={branch.currencyDigits}
              {...form.value("creditLimit")}
            />
          )}
          <DecimalInput label={t("creditDays")} required places={0} {...form.value("creditDays")} />
        </Pair>
      )}
      {choice && (
        <Group justify="space-between" align="flex-start">
          {choice}
          {isDeclined && customer.id && <UnlinkButton subject="customer" id={customer.id} />}
        </Group>
      )}
    </Form>
  );
}
