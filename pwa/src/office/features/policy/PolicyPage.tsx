import type { Policy } from "../../../api/wire";
import { useLocale } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { PolicyForm } from "./PolicyForm";
import { policyStrings } from "./strings";
import { useCardExamples } from "./useCardExamples";

export default function PolicyPage() {
  const t = useStrings(policyStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const locale = useLocale();
  const { branch, formats, can } = useOffice();
  const query = useRead("L/policy");
  const examples = useCardExamples(query.data ?? {});
  const span = (count: number, unit: string) =>
    count.toLocaleString(locale, { style: "unit", unit, unitDisplay: "long" });
  const minutes = (count: number) => (count % 60 === 0 ? span(count / 60, "hour") : span(count, "minute"));
  const amountLimit = (amount: string | undefined, beyond: string) =>
    amount ? [formats.money(amount), beyond] : [t("noLimit")];

  const rulesOf = (policy: Policy) => [
    [t("cashierMaxDiscountPercent"), formats.percent(policy.cashierMaxDiscountPercent), t("managerApproves")],
    [t("managerMaxDiscountPercent"), formats.percent(policy.managerMaxDiscountPercent), t("ownerApproves")],
    [t("voidWindowMinutes"), minutes(policy.voidWindowMinutes), t("ownerApproves")],
    [t("returnWindowDays"), span(policy.returnWindowDays, "day"), t("ownerApproves")],
    [t("adjustmentApprovalValue"), ...amountLimit(policy.adjustmentApprovalValue, t("ownerApproves"))],
    [t("cashierMaxUnlistedAmount"), ...amountLimit(policy.cashierMaxUnlistedAmount, t("managerApproves"))],
    [t("cashierMaxCashOut"), ...amountLimit(policy.cashierMaxCashOut, t("managerApproves"))],
    [t("drawerNeedsManager"), w(policy.drawerNeedsManager ? "yes" : "no")],
    [t("managerMayExport"), w(policy.managerMayExport ? "yes" : "no")],
    [t("managersNeedSecondFactor"), w(policy.managersNeedSecondFactor ? "yes" : "no")],
    policy.offlineCardLimit
      ? [t("offlineCardLimit"), formats.money(policy.offlineCardLimit), `${t("networkOrManager")} ${examples.offline}`]
      : [t("offlineCardLimit"), t("wholeBalance")],
    policy.giftCardMonths
      ? [t("giftCardMonths"), span(policy.giftCardMonths, "month"), t("managerApproves")]
      : [t("giftCardMonths"), t("forEver")],
    [t("spendPerPoint"), policy.spendPerPoint ? formats.price(policy.spendPerPoint) : t("noPoints")],
    ...(policy.pointValue ? [[t("pointValue"), formats.price(policy.pointValue), examples.points]] : []),
  ];

  return (
    <Page
      title={names("policy")}
      lead={t("lead", branch)}
      actions={
        can("set_policy") &&
        query.data && (
          <DialogButton label={w("edit")} title={names("policy")} look="main" wide>
            <PolicyForm policy={query.data} />
          </DialogButton>
        )
      }
    >
      <Card>
        <Loaded query={query}>
          {(policy) => (
            <Table
              rows={rulesOf(policy)}
              columns={[
                { title: t("rule"), cell: ([rule]) => rule },
                { title: t("limit"), cell: ([, limit]) => <strong>{limit}</strong> },
                { title: t("beyond"), cell: ([, , beyond]) => beyond },
              ]}
            />
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
