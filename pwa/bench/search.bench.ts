import { expect, test } from "@playwright/test";
import { Offers } from "../src/offers/Offers";
import { STEPS_IF_LARGE } from "../src/offers/search/Planner";
import { CENTS } from "../src/offers/testing/baskets";
import { RandomBasket, seeded } from "../src/offers/testing/RandomBasket";

const BASKETS = 40;
const DEALS = 6;
const FAR_LARGER = 50 * STEPS_IF_LARGE;
const ALWAYS_PROVEN = { items: 10, units: 20 };
const SIZES = [ALWAYS_PROVEN, ...[11, 13, 15, 20, 30, 50].map((items) => ({ items, units: 2 * items }))];

const percent = (share: number, places: number) => `${(100 * share).toFixed(places)}%`;

/** What the customer pays beyond what a far larger bound finds, as a share of that. Only the time depends on the machine. */
function measure({ goods, offers }: RandomBasket) {
  const start = performance.now();
  const found = new Offers(CENTS, offers).cheapest(goods);
  const ms = performance.now() - start;
  const best = found.proven ? found : new Offers(CENTS, offers, FAR_LARGER).cheapest(goods);
  const excess = Math.max(0, Number(found.basket.left()) / Number(best.basket.left()) - 1);
  return { proven: found.proven, provenByLarger: best.proven, excess, ms };
}

test("where the search's bound begins to bite", () => {
  const rows = SIZES.map((size) => {
    const random = seeded(size.items);
    const results = Array.from({ length: BASKETS }, () => measure(new RandomBasket(random, { ...size, deals: DEALS })));
    const mean = (figure: keyof ReturnType<typeof measure>) =>
      results.reduce((sum, result) => sum + Number(result[figure]), 0) / BASKETS;
    const worst = (figure: "excess" | "ms") => Math.max(...results.map((result) => result[figure]));
    if (size === ALWAYS_PROVEN) {
      expect(mean("proven")).toBe(1);
    }
    return [
      `${size.units} units of ${size.items} items`,
      percent(mean("proven"), 0),
      percent(mean("provenByLarger"), 0),
      percent(mean("excess"), 2),
      percent(worst("excess"), 2),
      `${Math.round(mean("ms"))} ms, ${Math.round(worst("ms"))} ms`,
    ];
  });
  const head = ["One group", "Proven", "By the larger bound", "Mean excess", "Worst excess", "Mean and worst time"];
  console.log([head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n"));
});
