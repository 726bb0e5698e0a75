import { randomUUID } from "node:crypto";
import { expect, expectAccessible, PHONE, saleOf, test } from "./test";

test.use({ viewport: PHONE });

test("a sale of an unknown item appears by itself, and is approved once the item is created from its line", async ({
  page,
  shop,
  office,
}) => {
  await office.open("/approvals");
  await expect(page.getByText("Nothing is waiting")).toBeVisible();
  const cashier = await shop.apiOf(await shop.hire("cashier", "Day cashier"));
  await cashier.push(shop.id, "sale.post", saleOf(randomUUID(), "5.00", { name: "Quince jam", sku: "QJ" }));

  await expect(page.getByRole("article")).toContainText("Quince jam is not in this branch's catalogue");
  await expect(page.getByRole("button", { name: "Approve" })).toBeDisabled();
  await expectAccessible(page);
  await office.submit("Create it", {});
  await office.press("Approve");
  await expect(page.getByText("Nothing is waiting")).toBeVisible();
  expect(await shop.salesSummary()).toMatchObject({ count: 1, total: "5.00" });

  await page.getByRole("link", { name: "Flagged" }).click();
  await expect(page.getByRole("article")).toContainText("The books showed too little of Quince jam.");
  await office.press("Mark as reviewed");
  await expect(page.getByText("Nothing to review")).toBeVisible();
});

test("a supplier that the branch does not know is created under the name that the receipt gives", async ({
  page,
  shop,
  office,
}) => {
  const lines = [{ itemId: await shop.addItem("Tea", "5.00"), quantity: "3", unitCost: "1.00" }];
  await shop.owner.push(shop.id, "grn.post", { supplierId: randomUUID(), supplierName: "Hill dairy", lines });
  await office.open("/approvals");
  await office.press("Create it");
  await expect(page.getByRole("textbox", { name: "Name" })).toHaveValue("Hill dairy");
});

test("declining a sale whose goods have left books the loss, and a manager cannot pass the Owner's limit", async ({
  page,
  shop,
  office,
}) => {
  const tea = await shop.addItem("Tea", "5.00");
  await shop.receive(tea, "10");
  const cashier = await shop.apiOf(await shop.hire("cashier", "Day cashier"));
  await cashier.push(shop.id, "sale.post", saleOf(tea, "4.00"));
  await expect(page.getByRole("link", { name: "1 approval is waiting" })).toBeVisible();
  await page.getByRole("link", { name: "Waiting for approval: 1" }).click();
  await expect(page.getByRole("article")).toContainText("list price $5.00");
  await office.press("Decline");
  await office.fill({ Reason: "Not agreed" });
  await office.dialog.getByLabel("The goods came back").uncheck();
  await office.press("Decline");
  await expect.poll(() => shop.onHand(tea)).toBe(9);

  await cashier.push(shop.id, "sale.post", saleOf(tea, "1.00"));
  await expect(page.getByRole("article")).toContainText("Only the Owner can approve this.");
  await expect(page.getByRole("button", { name: "Approve" })).toBeHidden();
  await page.getByRole("link", { name: "Decided" }).click();
  await expect(page.getByRole("article")).toContainText(
    /Declined by Duty manager.*Not agreed · The goods did not go back/,
  );
});

test("sales that are held alike are approved at once, and the Owner's is left", async ({ page, shop, office }) => {
  const tea = await shop.addItem("Tea", "5.00");
  const cashier = await shop.apiOf(await shop.hire("cashier", "Day cashier"));
  for (const sale of [
    saleOf(tea, "4.00"),
    saleOf(tea, "3.00"),
    saleOf(tea, "4.80", { listPrice: "4.80" }),
    saleOf(tea, "1.00"),
  ]) {
    await cashier.push(shop.id, "sale.post", sale);
  }
  await office.open("/approvals");
  await office.press("Decide several");
  await expect(office.dialog).toContainText("2 × Sale · $7.00");
  await office.dialog.getByLabel("All of these").check();
  await expectAccessible(page);
  await office.press("Approve 3");
  await expect(page.getByRole("article")).toHaveCount(1);
  expect(await shop.salesSummary()).toMatchObject({ count: 3, total: "11.80" });
});

test("a credit sale is part paid and the payment reversed, another is voided, and the shift is closed from the office", async ({
  page,
  shop,
  office,
}) => {
  const tea = await shop.addItem("Tea", "5.00");
  const customerId = await shop.addCustomer("Corner café", { creditLimit: "100" });
  const shift = await shop.owner.push(shop.id, "shift.open", { openingFloat: "100.00" });
  await shop.owner.push(shop.id, "sale.post", {
    ...saleOf(tea),
    customerId,
    payments: [{ method: "credit", amount: "5.00" }],
  });
  const mistake = await shop.owner.push(shop.id, "sale.post", { ...saleOf(tea), shiftId: shift.id });

  await office.open(`/customers/${customerId}`);
  await office.submit("Take a payment", { Amount: "2" }, "Take a payment");
  await expect(office.row("Balance at the end")).toContainText("$3.00");
  await office.submit("Reverse", { Reason: "Wrong customer" }, "Reverse");
  await expect(office.row("Balance at the end")).toContainText("$5.00");
  await expect(office.main.getByRole("button", { name: "Reverse" })).toBeHidden();

  await office.open(`/sales/${mistake.id}`);
  await office.submit("Void", { Reason: "Rung up twice" }, "Void");
  await expect(office.row("Rung up twice")).toContainText("$5.00");

  await office.open(`/shifts/${shift.id}`);
  await office.submit("Close the shift", { Cash: "99" }, "Close the shift");
  await expect(office.title).toContainText("Z report");
  await expect(page.locator("[data-label=Difference]")).toHaveText("-$1.00");
});
