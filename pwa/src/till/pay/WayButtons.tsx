import { Banknote, CreditCard, UserRound, Wallet } from "lucide-react";
import type { ReactNode } from "react";
import { shopWords, wayName } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import type { Way } from "../../money/payments";
import { focusFirst, hasKeyboard } from "../frame/focus";
import classes from "./pay.module.css";
import { useWays } from "./ways";

const ICONS = { cash: Banknote, card: CreditCard, credit: UserRound, other: Wallet };

interface Props {
  withCredit: boolean;
  /** What a button says under its name. */
  detailOf(way: Way): ReactNode;
  onPick(way: Way): void;
}

/** One press moves the money. Cash and card lead, as most customers pay with them. */
export function WayButtons({ withCredit, detailOf, onPick }: Props) {
  const word = useStrings(shopWords);
  return (
    <div className={classes.ways}>
      {useWays(withCredit, onPick).map(({ digit, ...way }) => {
        const Icon = ICONS[way.method];
        return (
          <button
            key={way.way ?? way.method}
            type="button"
            className={classes.way}
            data-method={way.method}
            aria-keyshortcuts={digit ? `Alt+${digit}` : undefined}
            {...(way.method === "cash" && focusFirst)}
            // After a part payment, the second half of a double tap would take all the rest.
            onClick={({ detail }) => detail < 2 && onPick(way)}
          >
            <Icon />
            <span>
              {wayName(word, way)} <small>{detailOf(way)}</small>
            </span>
            {hasKeyboard && digit && <kbd aria-hidden>Alt {digit}</kbd>}
          </button>
        );
      })}
    </div>
  );
}
