import { Button, CloseButton } from "@mantine/core";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { frameStrings } from "../frame/strings";
import { keepFocus } from "../tiles/Tiles";
import { CheckedPrice } from "./CheckedPrice";
import { NO_INTENT } from "./intent";
import { sellUnlisted } from "./itemCommands";
import classes from "./items.module.css";
import { itemStrings } from "./strings";
import type { RingUp } from "./useRingUp";

/** Says what will become of the next item, while that is anything out of the usual. */
export function IntentBar({ ringUp }: { ringUp: RingUp }) {
  const t = useStrings(itemStrings);
  const frame = useStrings(frameStrings);
  const counter = useCounter();
  const { formats } = counter;
  const { times, priceCheck, unknownCode } = useStore(ringUp.intent);
  const scan = priceCheck?.scan;
  const end = () => ringUp.intent.set(NO_INTENT);

  function act() {
    if (scan) {
      end();
      ringUp.add(scan);
    } else {
      sellUnlisted(counter, ringUp.intent);
    }
  }

  function words() {
    if (priceCheck) {
      return scan ? <CheckedPrice scan={scan} unit={ringUp.measureOf(scan)} /> : t("priceCheckHint");
    }
    const several = times && t("times", { times: formats.quantity(times) });
    return [unknownCode && t("notFound", { code: unknownCode }), several].join(" ");
  }

  return (
    (times || priceCheck || unknownCode) && (
      <div className={classes.bar}>
        <output>{words()}</output>
        {(scan || unknownCode) && (
          <Button h={48} onMouseDown={keepFocus} onClick={act}>
            {t(scan ? "add" : "sellAnyway")}
          </Button>
        )}
        <CloseButton size={48} iconSize={24} aria-label={frame("close")} onMouseDown={keepFocus} onClick={end} />
      </div>
    )
  );
}
