import { useStrings } from "../../../language/strings";
import { useOffice } from "../../kit/session/context";
import { catalogueStrings } from "./strings";

/** An item's price, or the words for having none. */
export function usePriceText() {
  const t = useStrings(catalogueStrings);
  const { formats } = useOffice();
  return (price: string | undefined) => (price ? formats.price(price) : t("askAtTill"));
}
