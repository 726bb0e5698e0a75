import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { ActionButton } from "../../kit/forms/ActionButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { UnlinkButton } from "../../kit/forms/UnlinkButton";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { useOtherBranches } from "../../kit/session/useOtherBranches";
import { words } from "../../kit/words/words";
import { Matter, Matters } from "./Matters";
import { sharingStrings } from "./strings";
import { type Holder, useFieldWords } from "./useFieldWords";

type Field = Schemas["ItemField"];

/** These have a column in the table of branches. */
const IN_TABLE: Field[] = ["price", "tax_rate"];

/** An item's `table` of branches, if it has one. For the Owner, also where they have something of their own, or lack it. */
export function ItemDifferences({ id, table }: { id: string; table: ReactNode }) {
  const t = useStrings(sharingStrings);
  const w = useStrings(words);
  const { api, branch } = useOffice();
  const fieldWords = useFieldWords();
  const enabled = useOtherBranches().length > 0;
  const all = useRead("L/items/{id}/branches", { id }, { enabled, live: false }).data?.branches ?? [];
  const holders = all.filter((each): each is Holder => !!each.item);
  const ours = holders.find(({ locationId }) => locationId === branch.id);
  if (!ours) {
    return table && <Card title={t("inEachBranch")}>{table}</Card>;
  }
  const others = holders.filter((holder) => holder !== ours);
  const lacking = ours.item.archived ? [] : all.filter(({ item }) => !item);
  const differing = (field: Field) => others.filter(({ differs }) => differs.includes(field));
  const fields = (Object.keys(fieldWords) as Field[]).filter((field) => differing(field).length > 0);
  const impose = (imposed: Field[], on: { locationId: string }[]) =>
    api.post("L/items/{id}/branches", {
      id,
      body: { fields: imposed, toLocationIds: on.map(({ locationId }) => locationId) },
    });

  return (
    <Card
      title={t("inEachBranch")}
      actions={
        others.length > 0 && (
          <DialogButton label={t("linked")} look="row">
            <LinkedItems holders={others} />
          </DialogButton>
        )
      }
    >
      {table}
      <Matters>
        {fields.map((field) => {
          const [title, valueIn] = fieldWords[field];
          return (
            <Matter
              key={field}
              actions={
                <ActionButton variant="default" action={() => impose([field], differing(field))}>
                  {t("useEverywhere")}
                </ActionButton>
              }
            >
              <Text inherit fw={600}>
                {title}
              </Text>
              <div>{t("here", { value: valueIn(ours) || w("none") })}</div>
              {(table && IN_TABLE.includes(field) ? [] : differing(field)).map((holder) => (
                <div key={holder.locationId}>
                  {holder.name}: {valueIn(holder) || w("none")}
                </div>
              ))}
            </Matter>
          );
        })}
        {lacking.length > 0 && (
          <Matter
            actions={
              <ActionButton variant="default" action={() => impose([], lacking)}>
                {t("addThere")}
              </ActionButton>
            }
          >
            {t("lacking", { names: lacking.map(({ name }) => name).join(", ") })}
          </Matter>
        )}
      </Matters>
    </Card>
  );
}

function LinkedItems({ holders }: { holders: Holder[] }) {
  const t = useStrings(sharingStrings);
  return (
    <>
      <Text size="sm" c="dimmed">
        {t("linkedLead")}
      </Text>
      <Matters>
        {holders.map(({ locationId, name, item }) => (
          <Matter key={locationId} actions={<UnlinkButton subject="item" id={item.id} at={{ id: locationId, name }} />}>
            <div>
              <Named name={name} details={[item.name, item.sku]} />
            </div>
          </Matter>
        ))}
      </Matters>
    </>
  );
}
