import { Alert, Text } from "@mantine/core";
import { useEffect, useEffectEvent, useState } from "react";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { Figure } from "../frame/Figure";
import { Code, type Shown } from "./CardFinder";
import { isExpired } from "./drawing";
import { type Holding, lookUp, type Missing } from "./lookUp";
import { cardStrings } from "./strings";

/** Nothing until it has been looked up. `retry` asks the server even if it seemed away. */
export function useHolding({ key, isBlank }: Shown, already?: Holding) {
  const counter = useCounter();
  const [found, setFound] = useState<Holding | Missing | undefined>(isBlank ? "unknown" : already);
  const look = (insists: boolean) => lookUp(counter, key, insists).then(setFound, () => setFound("unreachable"));
  const lookAtFirst = useEffectEvent(() => found ?? look(false));
  useEffect(() => void lookAtFirst(), []);
  return { found, holding: typeof found === "object" ? found : undefined, retry: () => void look(true) };
}

/** What is on a card, and whatever stands in the way of using it. */
export function CardFacts({ card, found }: { card: Shown; found: Holding | Missing | undefined }) {
  const t = useStrings(cardStrings);
  const counter = useCounter();
  const { formats } = counter;
  if (typeof found !== "object") {
    return (
      <>
        <Text role="status">{t(card.isBlank ? "blank" : (found ?? "asking"))}</Text>
        {found && card.typed && (
          <Alert color="yellow" title={t("checkCode")}>
            <Code code={card.typed} />
          </Alert>
        )}
      </>
    );
  }
  const day = found.expiresOn && formats.day(found.expiresOn);
  const hasExpired = isExpired(counter, found);
  return (
    <>
      <Figure label={t(found.takenOffline ? "lastKnown" : "balance")} value={formats.money(found.balance)} />
      {found.stopped && <Alert color="red">{t("stopped")}</Alert>}
      {day && hasExpired && <Alert color="yellow">{t("expiredOn", { day })}</Alert>}
      {day && !hasExpired && (
        <Text c="dimmed" ta="center">
          {t("lastsUntil", { day })}
        </Text>
      )}
    </>
  );
}
