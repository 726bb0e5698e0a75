import { useLiveQuery } from "dexie-react-hooks";
import { useEffect } from "react";
import { language } from "../../language/language";
import { useStorePart } from "../../state/useStore";
import { NO_OFFERS } from "../bill/Pricer";
import type { Till } from "../context";
import { frameStrings } from "../frame/strings";

/** Keeps the cart priced. A branch with no offers, tax groups or exempt customers never loads the code for them. */
export function usePricer({ engine, branch: { timeZone }, cart, money, notify }: Till) {
  const branchNeedsIt = useLiveQuery(async () => {
    const { offers, taxGroups, customers } = engine.db;
    return (await Promise.all([offers.count(), taxGroups.count(), customers.orderBy("exemptFrom").count()])).some(
      Boolean,
    );
  }, [engine]);
  // A bill may still carry the branch's last exemption, which only that code takes off.
  const isNeeded = useStorePart(cart, ({ lines }) =>
    branchNeedsIt === false ? lines.some((line) => line.taxes) : branchNeedsIt,
  );

  useEffect(() => {
    const following = new AbortController();
    cart.priceWith(money, isNeeded === false ? NO_OFFERS : undefined);
    if (isNeeded) {
      import("./later").then(
        ({ followBranch }) => followBranch({ engine, timeZone, cart, money }, following.signal),
        () => notify(frameStrings.in(language.get())("notLoaded"), "problem"),
      );
    }
    return () => following.abort();
  }, [isNeeded, engine, timeZone, cart, money, notify]);
}
