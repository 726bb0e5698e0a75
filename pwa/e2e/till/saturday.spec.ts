import type { Page } from "@playwright/test";
import type { Schemas } from "../../src/api/wire";
import { expect, TEA_BARCODE, test } from "./test";

test.use({ viewport: { width: 1024, height: 768 }, hasTouch: true, isMobile: true });

/** Counted by the page itself, so that no helper can hide one. */
async function tapsFor(page: Page, work: () => Promise<unknown>): Promise<number> {
  const counter = await page.evaluateHandle(() => {
    const seen = { taps: 0 };
    window.addEventListener("pointerdown", () => seen.taps++, { capture: true });
    return seen;
  });
  await work();
  return counter.evaluate(({ taps }) => taps);
}

test("a busy Saturday with no server, by touch, is right to the cent once it is sent", async ({
  page,
  shop,
  line,
  manager,
  tea,
  till,
}) => {
  async function stock(name: string, price: string, fields: object) {
    const id = await shop.addItem(name, price, fields);
    await shop.receive(id, "10");
    return id;
  }
  async function press(...names: (string | RegExp)[]) {
    for (const name of names) {
      await till.button(name).tap();
    }
  }
  const toReturn = (name: string) => new RegExp(`^${name} .*can be returned`);

  await shop.owner.send("PATCH", shop.path, { cashStep: "0.05" });
  await shop.owner.send("PATCH", `${shop.path}/till-setup`, { waysToPay: ["Wallet"] });
  const { id: categoryId } = await shop.owner.post(`${shop.path}/categories`, { name: "Clothes" });
  const { id: unitId } = await shop.owner.post(`${shop.path}/units`, { name: "kg", fractional: true });
  const shirt = await stock("Shirt", "24.00", { taxRate: "20", categoryId, barcodes: ["96385074"] });
  const coat = await stock("Coat", "60.00", { taxRate: "20", categoryId });
  const cherries = await stock("Cherries", "8.40", { taxRate: "5", unitId });
  await expect(till.button(/^Cherries/)).toBeVisible();
  await till.installed();
  line.cut();
  await page.keyboard.press("Alt+T");
  await press("1", "0", "0", "Open the shift");
  await expect(till.dialog).toBeHidden();

  const byCash = await test.step("three teas and a shirt, for exactly 39.00", async () => {
    await page.keyboard.type("3*");
    await till.scan(TEA_BARCODE);
    await till.tap("Shirt");
    expect(await tapsFor(page, () => press("Pay", /^Cash/))).toBe(2);
    await expect(till.figure("Paid")).toContainText("$39.00");
    return till.nextSale();
  });

  const byCard = await test.step("a coat and a shirt, for 84.00 by card", async () => {
    await till.tap("Coat");
    await till.tap("Shirt");
    expect(await tapsFor(page, () => press("Pay", /^Card/))).toBe(2);
    await expect(till.figure("Paid")).toContainText("$84.00");
    return till.nextSale();
  });

  await test.step("cherries for 6.34 and unknown socks for 2.50, rounded to 8.85", async () => {
    await till.tap("Cherries");
    await till.dialog.getByRole("textbox").fill("0.755");
    await press("Add to the bill");
    await till.scan("4006381333931");
    await press("Sell it anyway");
    await till.dialog.getByLabel("Price").fill("2.50");
    await till.dialog.getByLabel("Category").selectOption("Clothes");
    await press("Add to the bill", "Pay", "2", "0", /^Cash/);
    await expect(till.figure("Change")).toContainText("$11.15");
  });

  await test.step("a coat is put back, and a tea paid by wallet", async () => {
    await till.tap("Coat");
    await press("One fewer");
    await till.tap("Tea");
    await press("Pay", /^Wallet/);
    await expect(till.figure("Paid")).toContainText("$5.00");
  });

  await test.step("the list of sales does not give the blind count away", async () => {
    await press("Sales");
    await expect(till.dialog).toContainText("4 sales");
    await expect(till.dialog).not.toContainText("136.84");
    await press("Close");
  });

  await test.step("one tea comes back, for 5.00 in cash", async () => {
    await till.scan(byCash);
    expect(await tapsFor(page, () => press("Return", toReturn("Tea"), "Not wanted", "Refund $5.00"))).toBe(4);
    await till.givePin(manager);
    await press("Done");
  });

  await test.step("a shirt is exchanged for a coat, and 36.00 paid by card", async () => {
    await till.scan(byCash);
    const taps = await tapsFor(page, async () => {
      await press("Exchange", toReturn("Shirt"), "Wrong size or kind");
      await till.tap("Coat");
      await press(/^Pay/, /^Card/);
    });
    expect(taps).toBe(6);
    await till.givePin(manager);
    await expect(till.figure("Paid")).toContainText("$36.00");
  });

  await test.step("a coat is exchanged for a shirt, and 36.00 goes back to the card", async () => {
    await till.scan(byCard);
    await press("Exchange", toReturn("Coat"), "Wrong size or kind");
    await till.tap("Shirt");
    await press(/^Pay/, /^Card/);
    await till.givePin(manager);
    await expect(till.dialog).toBeHidden();
  });

  await test.step("a torn shirt comes back with no receipt, for 24.00 in cash", async () => {
    await page.keyboard.press("Alt+B");
    await expect(till.dialog).toBeVisible();
    await till.scan("96385074");
    await press("Faulty or broken", "Cash", "Refund $24.00");
    await till.givePin(manager);
    await press("Done");
  });

  await test.step("the drawer holds 100 + 39 + 8.85 - 5 - 24", async () => {
    await page.keyboard.press("Alt+T");
    await press(/^Close the shift/);
    await till.dialog.getByLabel("Cash counted").fill("118.85");
    await till.dialog.getByLabel("Card terminal's total").fill("84");
    await till.dialog.getByLabel("Wallet").fill("5");
    await press("Close the shift");
    for (const expected of ["118.85", "84.00", "5.00"]) {
      await expect(till.dialog).toContainText(`Expected ${expected}Counted ${expected}Difference 0.00`);
    }
    await expect(till.dialog).toContainText("Sales (6) $220.84");
    await press("Done");
  });

  line.mend();
  await till.reconnect();
  const read = async <Row>(path: string) => (await shop.owner.get<{ data: Row[] }>(shop.path + path)).data;
  const report = async (name: string) => (await read<{ cells: object }>(`/reports/${name}`)).map(({ cells }) => cells);
  const [shift] = await read<Schemas["ShiftReport"]>("/shifts");
  expect(shift?.tenders.filter(({ counted }) => counted)).toMatchObject([
    { method: "cash", sales: "47.85", refunds: "-29.00", expected: "118.85", variance: "0.00" },
    { method: "card", sales: "120.00", refunds: "-36.00", expected: "84.00", variance: "0.00" },
    { way: "Wallet", expected: "5.00", variance: "0.00" },
  ]);
  expect(await Promise.all([tea, shirt, coat, cherries].map((id) => shop.onHand(id)))).toEqual([7, 8, 9, 9.245]);
  expect(await report("tax")).toMatchObject([
    { tax_rate: "0", total: "15.00", tax: "0.00" },
    { tax_rate: "5", total: "6.34", tax: "0.30" },
    { tax_rate: "20", total: "86.50", tax: "14.42" },
  ]);
  expect(await report("exceptions-by-cashier")).toMatchObject([
    { sales: "220.84", returns: "113.00", taken_off: "60.00" },
  ]);
  expect(await shop.owner.get(`${shop.path}/reviews/counts`)).toMatchObject({ held: 0, flagged: 0 });
});
