import { Stack } from "@mantine/core";
import type { Item } from "../../api/wire";
import type { Found } from "../../catalogue/Catalogue";
import { listPriceOf } from "../../catalogue/packs";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { Choice } from "../frame/Choice";
import { Dialog } from "../frame/Dialog";
import { itemStrings } from "../items/strings";
import { tilesOf } from "./layOut";

interface Props {
  family: string;
  variants: Item[];
  onPick(found: Found): void;
}

/** "T-shirt, Red" is just "Red" under the heading "T-shirt". */
function ownPartOf(name: string, family: string): string {
  const rest = name.toLowerCase().startsWith(family.toLowerCase()) && name.slice(family.length);
  return (rest && /^[\s,:–-]+(.+)/.exec(rest)?.[1]) || name;
}

export function VariantsDialog({ family, variants, onPick }: Props) {
  const t = useStrings(itemStrings);
  const { formats, close } = useCounter();
  const byName = variants.toSorted((first, second) => first.name.localeCompare(second.name, [], { numeric: true }));
  return (
    <Dialog title={family}>
      <Stack gap="xs">
        {tilesOf(byName).map(({ item, pack }, index) => {
          const price = listPriceOf(item, pack);
          return (
            <Choice
              key={`${item.id} ${pack?.size}`}
              isFirst={index === 0}
              title={ownPartOf(item.name, family)}
              detail={pack?.name}
              end={price === undefined ? t("askPrice") : formats.price(price)}
              onClick={() => {
                close();
                onPick({ item, pack });
              }}
            />
          );
        })}
      </Stack>
    </Dialog>
  );
}
