import { expect, test } from "vitest";
import { formatsFor } from "../../language/format";
import { saleReceipt } from "../../receipts/receipts";
import { anItem } from "../../sync/testing/samples";
import { isExpired } from "../approval/concerns";
import { addLine, changeLine, lineFor } from "../bill/cart";
import { openTill } from "../testing/openTill";
import { park, parkedBillsOf, resume } from "./parking";

async function parkAndResume(till: Awaited<ReturnType<typeof openTill>>) {
  await park(till, "");
  for (const parked of await parkedBillsOf(till.engine.db)) {
    await resume(till, parked);
  }
}

test("a pack that was scanned as expired is still expired when its bill is resumed", async () => {
  const till = await openTill();
  till.ringUp({ price: "1.00" });
  till.edit((cart) => addLine(cart, lineFor(till.money, { item: anItem({ price: "2.00" }), expiresOn: "2001-02-03" })));
  await parkAndResume(till);
  expect(till.cart.get().lines.map((line) => isExpired(till, line))).toEqual([false, true]);
});

test("notes outlast parking and are printed, with the unit of what was weighed and the way it was paid", async () => {
  const till = await openTill();
  till.ringUp({ name: "Ham", price: "8.00" });
  till.edit((cart) => ({ ...changeLine(cart, 1, { quantity: "0.25", note: "Sliced thin" }), note: "Collect at five" }));
  await parkAndResume(till);
  const sale = await till.pay({ method: "other", way: "Meal voucher", amount: "2.00" });

  const unitOf = () => ({ id: "kg", name: "kg", fractional: true, archived: false });
  const formats = formatsFor("en-US", { ...till.branch, currency: "USD" });
  const slip = saleReceipt({ branch: till.branch, tillName: "", language: "en", formats, unitOf }, sale, false);
  expect(slip.map((row) => row.kind === "text" && row.text.trim())).toEqual(
    expect.arrayContaining(["0.25 kg × $8.00/kg", "Sliced thin", "Collect at five", "Meal voucher"]),
  );
  expect(till.cart.get().note).toBeUndefined();
});
