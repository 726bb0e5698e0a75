import { Redirect } from "wouter";
import { formatsFor, useLocale } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { ActionButton } from "../../kit/forms/ActionButton";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Facts } from "../../kit/frame/Facts";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { BranchForm } from "./BranchForm";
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
