import { useStrings } from "../../../language/strings";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { useOffice } from "../../kit/session/context";
import { orderStrings } from "./strings";

/** Such as "5", "2.5 kg", or for packs "2 × 12". */
export function useQuantityText() {
  const t = useStrings(orderStrings);
  const { formats } = useOffice();
  const { catalogue } = useCatalogue();
  const units = useNamed("units");
  return ({ itemId, quantity, packSize }: { itemId: string; quantity: string; packSize?: string }) => {
    const amount = packSize
      ? t("packs", { quantity: formats.quantity(quantity), size: formats.quantity(packSize) })
      : formats.quantity(quantity);
    return `${amount} ${units.nameOf(catalogue.get(itemId)?.unitId) ?? ""}`.trim();
  };
}
