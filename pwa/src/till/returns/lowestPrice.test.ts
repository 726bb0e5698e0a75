import { expect, test } from "vitest";
import { anItem } from "../../sync/testing/samples";
import { openTill } from "../testing/openTill";
import { lowestRecentPrice } from "./lowestPrice";

test("goods with no receipt come back at the least that was paid for one, free and voided ones apart", async () => {
  const till = await openTill();
  const tea = anItem({ price: "10.00", taxRate: "0" });
  function sellTwo(percent: string, amount: string) {
    till.ringUp(tea);
    till.ringUp(tea);
    till.edit((cart) => ({ ...cart, discount: { percent } }));
    return till.pay({ method: "cash", amount });
  }
  expect(await lowestRecentPrice(till, tea)).toBe("10");
  expect(await lowestRecentPrice(till, { ...tea, price: undefined })).toBeUndefined();

  await sellTwo("15", "17.00");
  await sellTwo("100", "0.00");
  const { id } = await sellTwo("50", "10.00");
  await till.engine.enqueue({ type: "sale.void", actor: till.cashier, body: { saleId: id, reason: "Mistake" } });
  expect(await lowestRecentPrice(till, tea)).toBe("8.5");
  expect(await lowestRecentPrice(till, { ...tea, price: "7.00" })).toBe("7");
});
