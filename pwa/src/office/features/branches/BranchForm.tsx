import { Textarea, TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
import type { Branch } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, Pair } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { BranchBasics } from "./BranchBasics";
import { branchStrings } from "./strings";

export function BranchForm({ branch }: { branch: Branch }) {
  const t = useStrings(branchStrings);
  const { api } = useOffice();
  const { id, currencyDigits, policy, scaleLayouts, active, ...editable } = branch;
  const form = useForm(editable);
  return (
    <Form
      form={form}
      onSubmit={(values) => api.patch("L", { locationId: id, body: { ...values, cashStep: values.cashStep ?? null } })}
    >
      <BranchBasics form={form} />
      <Textarea
        label={t("receiptHeader")}
        description={t("receiptHeaderHelp")}
        rows={3}
        maxLength={limits.noteLength}
        {...HELP_BELOW}
        {...form.text("receiptHeader")}
      />
      <Textarea label={t("receiptFooter")} rows={2} maxLength={limits.noteLength} {...form.text("receiptFooter")} />
      <Pair>
        <TextInput label={t("taxNumber")} maxLength={limits.codeLength} {...form.text("taxNumber")} />
        <DecimalInput
          label={t("cashStep")}
          description={t("cashStepHelp")}
          places={currencyDigits}
          {...HELP_BELOW}
          {...form.value("cashStep")}
        />
      </Pair>
    </Form>
  );
}
