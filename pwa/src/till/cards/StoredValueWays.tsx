import { useLiveQuery } from "dexie-react-hooks";
import { Gift, Star } from "lucide-react";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { GIFT_CARD, POINTS } from "../../money/payments";
import { useCounter } from "../context";
import { WayButton } from "../pay/WayButtons";
import { CardDialog } from "./CardDialog";
import { PointsDialog } from "./PointsDialog";
import { cardStrings } from "./strings";
import { usePoints } from "./usePoints";

/** More ways to pay, where the branch has cards or the customer has points. A card can be scanned without them. */
export function StoredValueWays({ offer }: { offer?: string }) {
  const t = useStrings(cardStrings);
  const word = useStrings(shopWords);
  const { engine, branch, show } = useCounter();
  const { cards } = engine.db;
  const hasCards = useLiveQuery(async () => {
    const [all, ofPoints] = await Promise.all([cards.count(), cards.orderBy("customerId").count()]);
    return all > ofPoints;
  }, [cards]);
  const points = usePoints()?.balance;
  const { pointValue } = branch.policy;
  return (
    <>
      {hasCards && (
        <WayButton icon={<Gift />} name={word(GIFT_CARD)} onPick={() => show(<CardDialog isPaying offer={offer} />)} />
      )}
      {pointValue && Number(pointValue) > 0 && points?.gt(0) && (
        <WayButton
          icon={<Star />}
          name={word(POINTS)}
          detail={t("points", { count: points.toNumber() })}
          onPick={() => show(<PointsDialog pointValue={pointValue} offer={offer} />)}
        />
      )}
    </>
  );
}
