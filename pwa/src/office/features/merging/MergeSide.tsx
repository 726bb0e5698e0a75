import type { ReactNode } from "react";
import type { Item, Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useNamed } from "../../kit/data/useCopy";
import { Facts } from "../../kit/frame/Facts";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { isCostKnown } from "../costs/doubts";
import { costStrings } from "../costs/strings";
import { itemStrings } from "../items/strings";
import { stockStrings } from "../stock/strings";
import { mergeStrings } from "./strings";

interface Props {
  title: string;
  tag?: ReactNode;
  item: Item;
  stock: Schemas["Stock"];
}

/** One of the two items of a merge, or what they become. */
export function MergeSide({ title, tag, item, stock }: Props) {
  const t = useStrings(mergeStrings);
  const w = useStrings(words);
  const i = useStrings(itemStrings);
  const s = useStrings(stockStrings);
  const c = useStrings(costStrings);
  const { formats } = useOffice();
  const units = useNamed("units");
  return (
    <Card title={title} actions={tag}>
      <Facts
        facts={[
          [w("name"), title !== item.name && item.name],
          [w("sku"), item.sku],
          [w("price"), item.price ? formats.price(item.price) : w("none")],
          [i("taxRate"), formats.percent(item.taxRate)],
          [s("onHand"), `${formats.quantity(stock.onHand)} ${units.nameOf(item.unitId) ?? ""}`],
          [w("value"), isCostKnown(stock) ? formats.money(stock.value) : c("unknown")],
          [s("reorderLevel"), stock.reorderLevel && formats.quantity(stock.reorderLevel)],
          [t("codes"), item.barcodes.join("\n")],
          [t("packs"), item.packs.map(({ name }) => name).join("\n")],
          [s("lots"), stock.lots.map((lot) => `${lot.batchNo}: ${formats.quantity(lot.onHand)}`).join("\n")],
        ]}
      />
    </Card>
  );
}
