import { useStrings } from "../../../language/strings";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { cardStrings } from "./strings";
/** A card by its ending, which leads to its page for those who may open it. */
export function CardLink({ cardId, ending }: { cardId: string; ending?: string }) {
  const t = useStrings(cardStrings);
  const name = ending ? t("title", { ending }) : t("card");
  return useOffice().sees("manage_cards") ? <To href={`/office/customers/cards/${cardId}`}>{name}</To> : name;
}
