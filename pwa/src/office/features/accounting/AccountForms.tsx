import { TextInput } from "@mantine/core";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { NameField } from "../../kit/forms/fields";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { journalStrings } from "./strings";

type Chart = Schemas["ChartOfAccounts"];

const LONGEST_CODE = 10;

function useNaming() {
  const t = useStrings(journalStrings);
  const { api } = useOffice();
  const { everyBranch, choice } = useEveryBranch(t("everyBranchHelp"));

  function save({ accounts, xeroTaxRate }: Chart) {
    const named = accounts
      .filter(({ name, code }) => name || code)
      .map(({ account, detail, name, code }) => ({ account, detail, name, code }));
    return api.put("L/journal/accounts", { everyBranch, body: { accounts: named, xeroTaxRate } });
  }

  return { save, choice };
}

export function AccountForm({ chart, row }: { chart: Chart; row: Schemas["ChartRow"] }) {
  const t = useStrings(journalStrings);
  const { save, choice } = useNaming();
  const form = useForm({ name: row.name ?? "", code: row.code ?? "" });

  function rename({ name, code }: typeof form.values) {
    const renamed = { ...row, name: name.trim() || undefined, code: code.trim() || undefined };
    return save({ ...chart, accounts: chart.accounts.map((each) => (each === row ? renamed : each)) });
  }

  return (
    <Form form={form} onSubmit={rename}>
      <NameField required={false} description={t("nameHelp", row)} {...form.text("name")} />
      <TextInput label={t("code")} description={t("codeHelp", row)} maxLength={LONGEST_CODE} {...form.text("code")} />
      {choice}
    </Form>
  );
}

export function XeroRateForm({ chart }: { chart: Chart }) {
  const t = useStrings(journalStrings);
  const { save, choice } = useNaming();
  const form = useForm({ xeroTaxRate: chart.xeroTaxRate });
  return (
    <Form form={form} onSubmit={({ xeroTaxRate }) => save({ ...chart, xeroTaxRate: xeroTaxRate.trim() })}>
      <NameField description={t("xeroTaxRateHelp")} {...form.text("xeroTaxRate")} />
      {choice}
    </Form>
  );
}
