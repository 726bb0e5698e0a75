import { Alert, Group, Stack, Text } from "@mantine/core";
import { CalendarClock } from "lucide-react";
import type { Item, Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useCatalogue } from "../../kit/data/useCopy";
import { ActionButton } from "../../kit/forms/ActionButton";
import { useOffice } from "../../kit/session/context";
import { useOtherBranches } from "../../kit/session/useOtherBranches";
import { useTaxWords } from "../taxes/useTaxWords";
import { comingStrings } from "./comingStrings";

/** What is set to happen to an item. Whoever edits its price sees what will replace that, and can call it off. */
export function ComingNotice({ itemId, isEditing }: { itemId: string | undefined; isEditing?: boolean }) {
  const t = useStrings(comingStrings);
  const item = useCatalogue().catalogue.get(itemId ?? "");
  return (
    !!item?.coming?.length && (
      <Alert color="yellow" role="note" icon={<CalendarClock size={18} />}>
        <Stack gap="sm">
          {item.coming.map((coming) => (
            <Coming key={coming.changeId + coming.startsAt} item={item} coming={coming} />
          ))}
          {isEditing && <Text size="sm">{t("willReplace")}</Text>}
        </Stack>
      </Alert>
    )
  );
}

function Coming({ item, coming }: { item: Item; coming: Schemas["ComingPrice"] }) {
  const t = useStrings(comingStrings);
  const { api, formats, can } = useOffice();
  const { changeId, startsAt, price, packs = [], taxRate } = coming;
  const group = useTaxWords().groupOf(coming);
  const nameOf = (size: string) => item.packs.find((pack) => Number(pack.size) === Number(size))?.name;
  const hasOthers = useOtherBranches().length > 0;
  const cancel = (everyBranch: boolean) =>
    api.delete("L/item-changes/{id}", { id: changeId, itemId: item.id, everyBranch });
  const parts = [
    price && formats.price(price),
    ...packs.map((pack) => nameOf(pack.size) && `${nameOf(pack.size)} ${formats.price(pack.price)}`),
    group?.name,
    taxRate && t("taxAt", { rate: formats.percent(taxRate) }),
  ];
  return (
    <Group justify="space-between" gap="4px 12px">
      <Text size="sm" fw={600}>
        {t("from", { time: formats.dateTime(startsAt), what: parts.filter(Boolean).join(" · ") })}
      </Text>
      {can("manage_items") && (price || packs.length > 0) && (
        <Group gap={6}>
          <ActionButton variant="default" size="compact-sm" action={() => cancel(false)}>
            {t(hasOthers ? "cancelInBranch" : "cancelHere")}
          </ActionButton>
          {hasOthers && (
            <ActionButton variant="default" size="compact-sm" action={() => cancel(true)}>
              {t("cancelEverywhere")}
            </ActionButton>
          )}
        </Group>
      )}
    </Group>
  );
}
