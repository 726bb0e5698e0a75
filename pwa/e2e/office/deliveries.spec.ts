import { OfficePage } from "./OfficePage";
import { expect, expectAccessible, OWNER, test } from "./test";

const INVOICE = `Invoice no:,F-77
Code,Description,Quantity,Unit price
A1,Wheat flour 12 x 1 kg,2,9.00
,Pallet,1,2.00
VAT 10%,,,2.00`;

test("a supplier's file becomes a receipt, which is owed, paid, and known the next time", async ({ page, shop }) => {
  const mill = await shop.owner.post(`${shop.path}/suppliers`, { name: "Mill" });
  const item = await shop.owner.post(`${shop.path}/items`, { sku: "F", name: "Flour", price: "2.00" });
  const lines = [{ itemId: item.id, quantity: "24", unitCost: "0.75" }];
  const order = await shop.owner.push(shop.id, "order.place", { supplierId: mill.id, lines });
  const office = await OfficePage.signIn(page, OWNER, shop);
  const flour = page.getByRole("group", { name: "Wheat flour" });
  async function chooseFile() {
    await office.open("/receipts/file");
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "F-77.csv", mimeType: "text/csv", buffer: Buffer.from(INVOICE) });
    await office.fill({ Supplier: "Mill" });
  }

  await chooseFile();
  await flour.getByRole("combobox").fill("Flour");
  await page.getByRole("option", { name: "Flour" }).click();
  await office.fill({ "Units in each": "12" });
  await expectAccessible(page);
  await office.press("Not stock");
  await expect(page.getByLabel("It delivers the order")).toHaveValue(order.id);
  await office.press("Make the draft");
  await office.press("Post the receipt");
  await expect.poll(() => shop.owner.get(`${shop.path}/orders/${order.id}`)).toMatchObject({ status: "received" });
  await page.getByRole("link", { name: /GRN-/ }).click();
  await expect(office.row("Flour")).toContainText(/24.*\$0\.75.*\$20\.00/);

  await page.getByRole("link", { name: "Mill" }).click();
  await expect(office.row("F-77")).toContainText("$22.00");
  await office.submit("Record a payment", { Amount: "15" }, "Record a payment");
  await expect(office.row("Balance at the end")).toContainText("$7.00");
  await office.submit("Reverse", { Reason: "Mistyped" }, "Reverse");
  await expect(office.row("Balance at the end")).toContainText("$22.00");

  await chooseFile();
  await expect(office.main).toContainText("Invoice F-77 was already received");
  await expect(flour.getByLabel("Units in each")).toHaveValue("12");
});
