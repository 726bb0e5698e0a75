import { OfficePage } from "./OfficePage";
import { expect, expectAccessible, PHONE, saleOf, test } from "./test";

const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000);

test.use({ viewport: PHONE, permissions: ["clipboard-read", "clipboard-write"] });

test("a suggestion becomes an order, which comes short with no signal and is paid for", async ({
  page,
  line,
  shop,
  manager,
}) => {
  const itemId = await shop.addItem("Green tea", "5.00");
  const supplierId = (
    await shop.owner.post(`${shop.path}/suppliers`, { name: "Leaf & Co", leadDays: 3, orderEveryDays: 14 })
  ).id;
  const lines = [{ itemId, quantity: "2", packSize: "6", unitCost: "12.00", supplierCode: "GT-6" }];
  await shop.owner.push(shop.id, "grn.post", { supplierId, lines }, daysAgo(7.0001));
  for (let day = 7; day > 0; day--) {
    await shop.owner.push(shop.id, "sale.post", saleOf(itemId), daysAgo(day));
  }
  const office = await OfficePage.signIn(page, manager, shop);
  await office.readyForOffline();

  await test.step("seventeen days need 17, and 5 are left, so two packs are ordered", async () => {
    await office.open("/orders/suggested");
    await expect(office.row("Green tea")).toContainText(/Sells 7 a week, 5 left, 3 days to arrive.*2 × 6/);
    await office.press("Start this order");
    await expect(page.getByLabel("Cost each")).toHaveValue("12");
    await expectAccessible(page);
    await office.press("Place the order");
    await expect(office.title).toHaveText("Order ORD-000001");
    await office.press("Copy as text");
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("2 × 6  Green tea (GT-6)");
  });

  await test.step("one pack comes, at a higher price, in a stockroom with no signal", async () => {
    line.cut();
    await office.press("Receive goods");
    await expect(office.main).toContainText("Everything is as ordered.");
    await office.fill({ Quantity: "1", "Cost each": "13.20", "Supplier's invoice": "L-204" });
    await expect(page.getByRole("region", { name: "Against the order" })).toContainText(
      /6 short.*Dearer: \$2\.20, not \$2\.00/,
    );
    await expectAccessible(page);
    await office.press("Post the receipt");
    await expect(office.row("Green tea")).toContainText("6 short");
    await office.open("/stock");
    await expect(office.row("Green tea").locator("[data-label='On order']")).toHaveText("6");
    expect(await shop.onHand(itemId)).toBe(5);
  });

  await test.step("the rest is given up", async () => {
    line.mend();
    await page.goto("/office/orders");
    await expect(office.row("Leaf & Co")).toContainText("Partly received");
    await office.row("Leaf & Co").getByRole("link").click();
    await office.submit("Close the order", {}, "Close the order");
    await office.expectStatus("All sent");
    await expect
      .poll(() => shop.owner.get(`${shop.path}/stock/${itemId}`))
      .toMatchObject({ onHand: "11", onOrder: "0" });
  });

  await test.step("what came is paid for, and the earlier delivery is still owed", async () => {
    await office.open(`/suppliers/${supplierId}`);
    await expect(office.main).toContainText(/You owe\s*\$37\.20/);
    await office.submit("Record a payment", { Amount: "13.20" }, "Record a payment");
    await expect(office.main).toContainText(/You owe\s*\$24\.00/);
  });
});
