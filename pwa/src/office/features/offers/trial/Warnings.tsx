import { Alert } from "@mantine/core";
import { useMemo } from "react";
import type { OfferTerms } from "../../../../api/wire";
import { useStrings } from "../../../../language/strings";
import { useOffice } from "../../../kit/session/context";
import { usableIn } from "./example";
import type { Shelves } from "./Shelves";
import { trialStrings } from "./strings";
import type { Outcome } from "./trial";
import { belowCost, deepestPercent, lowestPrices } from "./worstCases";

const MOST_LOSSES_SHOWN = 3;

interface Props {
  terms: OfferTerms;
  shelves: Shelves;
  alone: Outcome;
  together: Outcome;
}

/** Of the worst that the offer can do to any of its items, and of what it does to the trial basket among the others. */
export function Warnings({ terms, shelves, alone, together }: Props) {
  const t = useStrings(trialStrings);
  const { formats, branch, user } = useOffice();
  const { fetched, deepest, weighed } = useMemo(() => {
    const leftOut = (terms.slots ?? []).flatMap((slot) => {
      const usable = new Set(usableIn(slot, terms, shelves));
      return shelves.named(slot).filter((item) => !usable.has(item));
    });
    return {
      fetched: lowestPrices(terms, shelves),
      deepest: deepestPercent(terms, shelves),
      weighed: [...new Set(leftOut)],
    };
  }, [terms, shelves]);
  const sold = useMemo(
    () => [...fetched, ...together.lines.filter(({ savings }) => savings.length > 0)],
    [fetched, together],
  );
  const losses = useMemo(() => belowCost(sold, shelves), [sold, shelves]);
  const uncosted = [...new Set(sold.map(({ item }) => item))].filter((item) => !shelves.costOf(item));
  const limit = branch.policy.managerMaxDiscountPercent;
  const neverSaves = deepest.lte(0) && fetched.length > 0;
  return (
    <>
      {user.role === "store_manager" && deepest.round(8).gt(limit) && (
        <Alert color="red">
          {t("overLimit", { percent: formats.percent(deepest.round(1)), limit: formats.percent(limit) })}{" "}
          {terms.minimumSpend !== undefined && terms.reward?.amount && t("raiseMinimum")}
        </Alert>
      )}
      {losses.length > 0 && (
        <Alert color="yellow" title={t("belowCost")}>
          {losses.slice(0, MOST_LOSSES_SHOWN).map(({ item, beforeTax, cost }) => (
            <div key={item.id}>
              {t("loss", { name: item.name, price: formats.money(beforeTax), cost: formats.price(cost) })}
            </div>
          ))}
          {losses.length > MOST_LOSSES_SHOWN && t("moreLosses", { count: losses.length - MOST_LOSSES_SHOWN })}
        </Alert>
      )}
      {alone.saved.eq(0) && (neverSaves || alone.lines.length > 0) && (
        <Alert color="yellow">{t(neverSaves ? "neverSaves" : "savesNothing")}</Alert>
      )}
      {weighed[0] && <Alert color="gray">{t("weighed", { count: weighed.length, name: weighed[0].name })}</Alert>}
      {uncosted[0] && (
        <Alert color="gray">{t("unknownCost", { count: uncosted.length, name: uncosted[0].name })}</Alert>
      )}
    </>
  );
}
