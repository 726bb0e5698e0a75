import { Textarea, TextInput } from "@mantine/core";
import { Redirect } from "wouter";
import { limits } from "../../api/limits";
import type { Branch } from "../../api/wire";
import { DecimalInput } from "../../controls/DecimalInput";
import { formatsFor, useLocale } from "../../language/format";
import { useStrings } from "../../language/strings";
import { ActionButton } from "../forms/ActionButton";
import { ConfirmButton } from "../forms/ConfirmButton";
import { DialogButton } from "../forms/DialogButton";
import { Form } from "../forms/Form";
import { HELP_BELOW, Pair } from "../forms/fields";
import { useForm } from "../forms/useForm";
import { Facts, Tag } from "../frame/Facts";
import { Card, Page } from "../frame/Page";
import { words } from "../frame/words";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { BranchBasics } from "./BranchBasics";
import { ScaleLayouts } from "./ScaleLayouts";
import { branchStrings } from "./strings";

export default function BranchPage({ id }: { id: string }) {
  const t = useStrings(branchStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const locale = useLocale();
  const { api, branches, can } = useOffice();
  const branch = branches.find((each) => each.id === id);
  if (!branch) {
    return <Redirect to="/office/branches" replace />;
  }
  const mayChange = can("manage_branches");
  const setActive = (active: boolean) => api.patch("L", { locationId: id, body: { active } });
  const activation = branch.active ? (
    <ConfirmButton
      label={t("deactivate")}
      title={t("deactivateTitle", branch)}
      warning={t("deactivateWarning")}
      onConfirm={() => setActive(false)}
    />
  ) : (
    <ActionButton variant="default" action={() => setActive(true)}>
      {t("activate")}
    </ActionButton>
  );

  return (
    <Page
      title={branch.name}
      tag={!branch.active && <Tag>{t("inactive")}</Tag>}
      parent={{ label: names("branches"), to: "/office/branches" }}
      actions={
        mayChange && (
          <>
            {activation}
            <DialogButton label={w("edit")} title={branch.name} look="main" wide>
              <BranchForm branch={branch} />
            </DialogButton>
          </>
        )
      }
    >
      <Card>
        <Facts
          facts={[
            [t("code"), branch.code],
            [t("currency"), branch.currency],
            [t("timeZone"), branch.timeZone.replaceAll("_", " ")],
            [t("pricesIncludeTax"), w(branch.pricesIncludeTax ? "yes" : "no")],
          ]}
        />
      </Card>
      <Card title={t("receipts")}>
        <Facts
          facts={[
            [t("receiptHeader"), branch.receiptHeader || w("none")],
            [t("receiptFooter"), branch.receiptFooter || w("none")],
            [t("taxNumber"), branch.taxNumber || w("none")],
            [t("cashStep"), branch.cashStep ? formatsFor(locale, branch).money(branch.cashStep) : w("none")],
          ]}
        />
      </Card>
      <ScaleLayouts branch={branch} />
    </Page>
  );
}

function BranchForm({ branch }: { branch: Branch }) {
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
