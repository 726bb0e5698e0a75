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
  /** Ways that take a step more. */
  children?: ReactNode;
}

/** One press moves the money. Cash and card lead, as most customers pay with them. */
export function WayButtons({ withCredit, detailOf, onPick, children }: Props) {
  const word = useStrings(shopWords);
  return (
    <div className={classes.ways}>
      {useWays(withCredit, onPick).map(({ digit, ...way }) => {
        const Icon = ICONS[way.method];
        return (
          <WayButton
            key={way.way ?? way.method}
            icon={<Icon />}
            name={wayName(word, way)}
            detail={detailOf(way)}
            method={way.method}
            digit={digit}
            onPick={() => onPick(way)}
          />
        );
      })}
      {children}
    </div>
  );
}

interface ButtonProps {
  icon: ReactNode;
  name: string;
  detail?: ReactNode;
  method?: Way["method"];
  digit?: number;
  onPick(): void;
}

export function WayButton({ icon, name, detail, method = "other", digit, onPick }: ButtonProps) {
  return (
    <button
      type="button"
      className={classes.way}
      data-method={method}
      aria-keyshortcuts={digit ? `Alt+${digit}` : undefined}
      {...(method === "cash" && focusFirst)}
      // After a part payment, the second half of a double tap would take all the rest.
      onClick={(event) => event.detail < 2 && onPick()}
    >
      {icon}
      <span>
        {name} <small>{detail}</small>
      </span>
      {hasKeyboard && digit && <kbd aria-hidden>Alt {digit}</kbd>}
    </button>
  );
}
