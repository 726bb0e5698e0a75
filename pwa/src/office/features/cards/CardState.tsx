import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { cardStrings } from "./strings";

export function CardState({
  card,
}: {
  card: Pick<Schemas["CardHead"], "balance" | "expiresOn" | "stopped" | "replacedBy">;
}) {
  const t = useStrings(cardStrings);
  const { today } = useOffice();
  if (card.stopped) {
    return <Tag tone={card.replacedBy ? "quiet" : "bad"}>{t(card.replacedBy ? "wasReplaced" : "stopped")}</Tag>;
  }
  if (decimal(card.balance).lt(0)) {
    return <Tag tone="bad">{t("overdrawn")}</Tag>;
  }
  return card.expiresOn && card.expiresOn < today && <Tag tone="warning">{t("expired")}</Tag>;
}
