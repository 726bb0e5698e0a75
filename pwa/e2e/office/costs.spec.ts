import { Shop } from "../harness/Shop";
import { TillPage } from "../till/TillPage";
import { OfficePage } from "./OfficePage";
import { expect, expectAccessible, OWNER, saleOf, test } from "./test";

const BARCODE = "4006381333931";

test("a mistyped cost is sold, transferred and corrected, and both branches' dashboards are right", async ({
  page,
  server,
  shop,
  anotherDevice,
}) => {
  const other = await Shop.open(server);
  await shop.owner.post(`${shop.path}/suppliers`, { name: "Mill" });
  const office = await OfficePage.signIn(page, OWNER, shop);
  const margin = page.getByRole("link", { name: /^Margin/ });
  async function expectMargin(branch: Shop, figure: RegExp) {
    await page.goto(`/office?branch=${branch.id}`);
    await expect(margin).toContainText(figure);
  }
  async function sellOne(branch: Shop) {
    const cashier = await branch.hire("cashier", "Cashier");
    const till = await TillPage.enrol(await anotherDevice(), branch);
    await till.unlock(cashier);
    await till.scan(BARCODE);
    await till.pay();
    await till.nextSale();
    await till.expectStatus("All sent");
  }

  await test.step("receive 40 at 15.00, meant as 1.50, though Flux asks", async () => {
    await office.open("/receipts");
    await office.press("Receive goods");
    await office.fill({ Supplier: "Mill" });
    await office.scan(BARCODE);
    await office.submit("New item", { Name: "Flour", Price: "2.00" });
    await office.fill({ Quantity: "40", "Cost each": "15" });
    await office.press("Post the receipt");
    await expect(office.dialog).toContainText("$15.00 each, but it sells for $2.00.");
    await expectAccessible(page);
    await office.press("They are right");
    await expect(office.title).toHaveText(/^Goods receipt GRN/);
  });
  const receipt = `${new URL(page.url()).pathname}?branch=${shop.id}`;

  await test.step("send ten to the other branch, and sell one at each", async () => {
    await office.open("/transfers");
    await office.press("New transfer");
    await office.fill({ "Send to": other.name });
    await office.pickItem("Flour");
    await office.fill({ Quantity: "10" });
    await office.press("Send the goods");
    await expect(office.title).toHaveText(/^Transfer /);
    await page.goto(`${new URL(page.url()).pathname}?branch=${other.id}`);
    await office.submit("Receive", {}, "Receive");
    await Promise.all([shop, other].map(sellOne));
    await expectMargin(other, /-\$13\.00/);
  });

  await test.step("correct it, seeing beforehand what will change", async () => {
    await page.goto(receipt);
    await office.press("Correct a cost");
    await office.fill({ "Right cost of Flour": "1.50", Reason: "Mistyped" });
    await expect(office.dialog.getByRole("status")).toContainText(/stock-\$391\.50.*sold-\$13\.50.*branches-\$135\.00/);
    await expectAccessible(page);
    await office.press("Correct the cost");
    await expect(office.row("Flour")).toContainText(/\$1\.50.*entered as \$15\.00.*\$60\.00/);
  });

  await expectMargin(shop, /\$0\.50.*25%/);
  await expectMargin(other, /\$0\.50.*25%/);
});

test("an unknown cost is shown as unknown, and the dashboard leads to where it is set", async ({ shop, office }) => {
  const tea = await shop.addItem("Tea", "5.00");
  await shop.owner.push(shop.id, "sale.post", saleOf(tea));
  await office.page.reload();
  const margin = office.page.getByRole("link", { name: /^Margin/ });
  await expect(margin).toContainText("Unknown");
  await margin.click();
  await expect(office.main).toContainText("The margin leaves out $5.00 sold with no cost.");
  await office.page.goBack();

  await office.page.getByRole("link", { name: "1 item has no cost" }).click();
  await office.row("Tea").getByRole("link").click();
  await office.submit("Set the cost", { "Cost each": "3" });

  await office.page.goto("/office");
  await expect(margin).toContainText("$2.00");
});

test("a reversed receipt is copied into a new one, and a transfer asks about a SKU that is taken", async ({
  server,
  shop,
  office,
}) => {
  const bread = await shop.addItem("Bread", "2.00", { sku: "10001" });
  await shop.receive(bread, "100");
  await office.open("/receipts");
  await office.row("GRN-").getByRole("link").click();
  await office.submit("Reverse", { Reason: "Ten, not a hundred" }, "Reverse");
  await office.press("Copy into a new receipt");
  await office.fill({ Quantity: "10" });
  await office.press("Post the receipt");
  await expect(office.row("Bread")).toContainText("$10.00");

  const pharmacy = await Shop.open(server);
  const lines = [{ itemId: await pharmacy.addItem("Insulin", "30.00", { sku: "10001" }), quantity: "5" }];
  const { id } = await pharmacy.owner.push(pharmacy.id, "transfer.dispatch", { toLocationId: shop.id, lines });
  await office.open(`/transfers/${id}`);
  await office.press("Receive");
  await expect(office.dialog).toContainText("In this branch, SKU 10001 is already Bread.");
  await expectAccessible(office.page);
  await office.fill({ "Receive it as": "A new item" });
  await office.press("Receive");
  await office.open("/stock");
  await expect(office.row("Insulin")).toContainText(/10001-2.*5/);
  expect(await shop.onHand(bread)).toBe(10);
});
