import type { Sale } from "../../src/api/wire";
import { Shop } from "../harness/Shop";
import { TillPage } from "./TillPage";
import { test as base, expect, expectAccessible } from "./test";

const test = base.extend({
  shop: async ({ server }, use) => use(await Shop.open(server, { pricesIncludeTax: false })),
});

// The meal of 15.00 costs 10.00, so its 6.00, 1.50 twice and 6.00 are taxed as 4.00, 2.00 and 4.00.
// GST at 5% is 0.20, 0.10 and 0.20. QST at 9.975% is 0.9975 on the bill, so 1.00: 0.40, 0.20 and 0.40.
// One of the two juices comes back at half of 2.30, of which 0.05 is GST and 0.10 is QST.
test("offline, a meal deal is sold under two taxes, and part of it comes back", async ({
  page,
  line,
  shop,
  cashier,
  manager,
}) => {
  const taxes = [
    { name: "GST", percent: "5" },
    { name: "QST", percent: "9.975" },
  ];
  const { id: taxGroupId } = await shop.owner.post(`${shop.path}/tax-groups`, { name: "GST and QST", taxes });
  async function stocked(name: string, price: string) {
    const id = await shop.addItem(name, price, { taxGroupId });
    await shop.receive(id, "10");
    return id;
  }
  const [soup, juice, pie] = [
    await stocked("Soup", "6.00"),
    await stocked("Juice", "1.50"),
    await stocked("Pie", "6.00"),
  ];
  const slots = [
    { itemIds: [soup], count: 1 },
    { itemIds: [juice], count: 2 },
    { itemIds: [pie], count: 1 },
  ];
  await shop.owner.post(`${shop.path}/offers`, { name: "Meal deal", slots, reward: { price: "10.00" } });
  await shop.owner.post(`${shop.path}/offers`, {
    name: "Welcome",
    minimumSpend: "15",
    reward: { amount: "1.00" },
    coupon: "HELLO",
  });
  const till = await TillPage.enrol(page, shop);
  await till.installed();
  line.cut();
  await page.reload();
  await till.unlock(cashier);

  await test.step("the deal applies with its last item, and a coupon comes and goes", async () => {
    await till.tap("Soup");
    await till.tap("Juice");
    await till.tap("Juice");
    await expect(till.bill.getByRole("note")).toHaveText("Add 1 × Pie to complete “Meal deal” and save $5.00.");
    await till.scan("HELLO");
    await expect(till.bill.getByRole("listitem")).toContainText("Needs $6.00 more on the bill.");
    await till.tap("Pie");
    await expect(till.bill).toContainText(/Welcome-\$1\.00.*\$10\.35You saved\$6\.00/);
    await expectAccessible(page);
    await till.button("Take the coupon “Welcome” off").click();
    await expect(till.figure("Juice")).toContainText("Meal deal -$1.00");
    await expect(till.bill).toContainText(/Subtotal\$10\.00Tax\$1\.50.*\$11\.50You saved\$5\.00/);
  });

  await till.pay(undefined, "20");
  const number = await till.nextSale();
  await expect(till.figure("Change")).toContainText("$8.50");

  await test.step("a juice comes back at its share", async () => {
    await till.scan(number);
    await till.button("Return").click();
    await till.button(/^Juice .*can be returned/).click();
    await till.button("Not wanted").click();
    await till.button("Refund $1.15").click();
    await till.givePin(manager);
    await expect(till.figure("Give back: Cash")).toContainText("$1.15");
    await till.button("Done").click();
  });

  await till.expectStatus("Offline, 2 to send");
  expect(await shop.salesSummary()).toMatchObject({ count: 0 });
  line.mend();
  await till.reconnect();

  const { data } = await shop.owner.get<{ data: { id: string }[] }>(`${shop.path}/sales`);
  const sold = (saving: string, gst: string, qst: string, total: string) => ({
    savings: [{ name: "Meal deal", amount: saving }],
    taxes: [
      { tax: { name: "GST" }, amount: gst },
      { tax: { name: "QST" }, amount: qst },
    ],
    total,
  });
  expect(await shop.owner.get<Sale>(`${shop.path}/sales/${data[0]?.id}`)).toMatchObject({
    number,
    total: "11.50",
    tax: "1.50",
    discount: "0.00",
    lines: [
      sold("2.00", "0.20", "0.40", "4.60"),
      { ...sold("1.00", "0.10", "0.20", "2.30"), returned: { quantity: "1", total: "1.15", tax: "0.15" } },
      sold("2.00", "0.20", "0.40", "4.60"),
    ],
  });
  expect(await shop.salesSummary()).toMatchObject({ count: 1, total: "11.50", returns: "1.15" });
  expect([await shop.onHand(soup), await shop.onHand(juice)]).toEqual([9, 9]);
  expect(await shop.owner.get(`${shop.path}/reviews/counts`)).toMatchObject({ held: 0, flagged: 0 });
});
