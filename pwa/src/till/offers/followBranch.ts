import { liveQuery } from "dexie";
import { knownZone } from "../../language/knownZone";
import type { Money } from "../../money/money";
import { Offers } from "../../offers/Offers";
import type { SyncEngine } from "../../sync/SyncEngine";
import type { OpenCart } from "../bill/OpenCart";
import { BranchPricer } from "./BranchPricer";
import { type Facts, readFacts } from "./Facts";
import { spentHere } from "./spentHere";
import { TillOffers } from "./TillOffers";

const MINUTE_MS = 60_000;
const TICK_MS = 1_000;

interface Following {
  engine: SyncEngine;
  timeZone: string;
  cart: OpenCart;
  money: Money;
}

/** Prices the cart again whenever something that it depends on is pulled, and as each minute turns. */
export function followBranch({ engine, timeZone, cart, money }: Following, until: AbortSignal) {
  if (until.aborted) {
    return;
  }
  const { db, items, clock } = engine;
  let stored: Omit<Facts, "catalogue"> | undefined;
  let live: { offers: Offers; spent: Set<string> } | undefined;

  function renew() {
    const { catalogue, loaded } = items.state.get();
    if (stored && live && loaded) {
      const facts = { ...stored, catalogue };
      const { offers, spent } = live;
      const atTill =
        offers.all.length > 0 ? new TillOffers(offers, spent, facts, knownZone(timeZone), clock) : undefined;
      cart.priceWith(money, new BranchPricer(facts, atTill));
    }
  }

  const factsWatch = liveQuery(() => readFacts(db)).subscribe((facts) => {
    stored = facts;
    renew();
  });
  let spentWatch: typeof factsWatch | undefined;
  const offersWatch = liveQuery(() => db.offers.toArray()).subscribe((all) => {
    const offers = new Offers(money, all);
    spentWatch?.unsubscribe();
    spentWatch = liveQuery(() => spentHere(db, all)).subscribe((spent) => {
      // It is asked again after every pull, and mostly answers the same.
      if (live?.offers !== offers || [...live.spent].join() !== [...spent].join()) {
        live = { offers, spent };
        renew();
      }
    });
  });
  const stopWatchingItems = items.state.subscribe(renew);

  const minuteNow = () => Math.floor(clock.now().getTime() / MINUTE_MS);
  let minute = minuteNow();
  const ticking = setInterval(() => {
    if (minute !== minuteNow()) {
      minute = minuteNow();
      renew();
    }
  }, TICK_MS);

  until.addEventListener("abort", () => {
    for (const watch of [factsWatch, offersWatch, spentWatch]) {
      watch?.unsubscribe();
    }
    stopWatchingItems();
    clearInterval(ticking);
  });
}
