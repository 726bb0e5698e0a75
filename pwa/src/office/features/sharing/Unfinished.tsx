import { Text } from "@mantine/core";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { ActionButton } from "../../kit/forms/ActionButton";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { Matter, Matters } from "./Matters";
import { sharingStrings } from "./strings";
import { useBranchName } from "./useBranchName";

const WORDED_SNAGS = [
  "sku_taken",
  "barcode_taken",
  "member_code_taken",
  "other_currency",
  "may_be_the_same",
  "branch_inactive",
  "name_taken",
  "rate_taken",
  "rate_in_use",
  "change_coming",
  "change_started",
  "group_in_use",
  "own_taxes",
  "taxes_in_other_currency",
  "both_here",
  "offer_other_currency",
  "offer_other_tax_basis",
  "offer_goods_missing",
  "offer_item_in_doubt",
  "item_merged",
  "different_units",
  "packs_clash",
  "item_archived",
  "item_misvalued",
] as const;

/** The latest changes that some branch has not taken. */
export function Unfinished() {
  const t = useStrings(sharingStrings);
  const changes = useRead("/unfinished-changes", {}, { live: false }).data?.data ?? [];
  return (
    changes.length > 0 && (
      <Card title={t("unfinished")}>
        <Matters>
          {changes.map((change) => (
            <UnfinishedChange key={change.id} change={change} />
          ))}
        </Matters>
      </Card>
    )
  );
}

function UnfinishedChange({ change }: { change: Schemas["UnfinishedChange"] }) {
  const t = useStrings(sharingStrings);
  const w = useStrings(words);
  const { api, formats } = useOffice();
  const branch = useBranchName()(change.locationId);
  const { id, label, entries, snags, snagCount } = change;
  const what = entries > 1 ? t("andMore", { name: label, count: entries - 1 }) : label;
  const sentences = snags.map(({ code, name, other }) =>
    t(WORDED_SNAGS.find((worded) => worded === code) ?? "refused", { name, other: other ?? "" }),
  );
  const retry = () => api.post("/unfinished-changes/{id}/retry", { id });
  // A change that renames something takes away the likeness by which the list of doubts would have found the pair.
  const doubt = snags.find((snag) => snag.doubt)?.doubt;
  const pair = snagCount === 1 && doubt && { subject: change.kind, ...doubt };
  return (
    <Matter
      actions={
        <>
          {pair && (
            <>
              <ActionButton variant="default" action={() => api.post("/links/same", { body: pair }).then(retry)}>
                {t("same")}
              </ActionButton>
              <ActionButton
                variant="default"
                action={() => api.post("/links/different", { body: { pairs: [pair] } }).then(retry)}
              >
                {t("different")}
              </ActionButton>
            </>
          )}
          <ActionButton variant="default" action={retry}>
            {w("retry")}
          </ActionButton>
          <ConfirmButton
            label={t("dismiss")}
            title={t("dismissTitle", { branch })}
            warning={t("dismissWarning")}
            onConfirm={() => api.delete("/unfinished-changes/{id}", { id })}
          />
        </>
      }
    >
      <Text inherit fw={600}>
        <Named name={t("inBranch", { what, branch })} details={[change.madeBy, formats.dateTime(change.madeAt)]} />
      </Text>
      {snagCount === 0 && <div>{t("onItsWay")}</div>}
      {[...new Set(sentences)].map((sentence) => (
        <div key={sentence}>{sentence}</div>
      ))}
      {snagCount > snags.length && <div>{t("moreSnags", { count: snagCount - snags.length })}</div>}
    </Matter>
  );
}
