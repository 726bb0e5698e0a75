import { NativeSelect, SimpleGrid } from "@mantine/core";
import type { Item } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useCatalogue } from "../../kit/data/useCopy";
import { HELP_BELOW } from "../../kit/forms/fields";
import { ItemPicker } from "../items/ItemPicker";
import type { Lookalikes } from "./matching";
import { transferStrings } from "./strings";

export const NEW_ITEM = "new";

interface Props extends Lookalikes {
  /** One of our items' ids, `NEW_ITEM`, or nothing yet. */
  value: string;
  onChange(value: string): void;
}

/** Asks which of the branch's items an arriving one is. */
export function ItemChoice({ clash, namesake, value, onChange }: Props) {
  const t = useStrings(transferStrings);
  const { catalogue } = useCatalogue();
  const offered = new Set([namesake, clash, catalogue.get(value)].filter((item): item is Item => !!item));
  return (
    <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" mb={4}>
      <NativeSelect
        label={t("receiveAs")}
        description={clash ? t("skuClash", clash) : t("notHereYet")}
        required
        data={[
          ...(value ? [] : [{ value: "", label: t("choose") }]),
          { value: NEW_ITEM, label: t("newItem") },
          ...[...offered].map(({ id, name, sku }) => ({ value: id, label: `${name} (${sku})` })),
        ]}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
        {...HELP_BELOW}
      />
      <ItemPicker label={t("findOurs")} onPick={({ id }) => onChange(id)} />
    </SimpleGrid>
  );
}
