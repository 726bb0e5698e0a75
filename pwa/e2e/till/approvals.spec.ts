import type { Page } from "@playwright/test";
import { signIn } from "../harness/signIn";
import { expect, expectAccessible, TEA_BARCODE, test as tillTest } from "./test";

/** The manager's inbox, on a phone of their own that stays connected when the till's line is cut. */
const test = tillTest.extend<{ inbox: Page }>({
  inbox: async ({ browser, server, manager, watchConsole }, use) => {
    const phone = await browser.newContext({
      baseURL: server.url,
      viewport: { width: 360, height: 740 },
      serviceWorkers: "block",
    });
    watchConsole(phone);
    const page = await phone.newPage();
    await signIn(page, manager);
    await page.goto("/office/approvals");
    await expect(page.getByText("Nothing is waiting")).toBeVisible();
    await use(page);
    await phone.close();
  },
});

test("a manager's PIN approves one bill offline, and the cashier stays signed in", async ({
  manager,
  till,
  page,
  line,
  shop,
  cashier,
}) => {
  line.cut();
  await till.tap("Tea");
  await till.discountBill("60");
  await till.button("Pay").click();
  await expect(till.dialog).toContainText("This needs the Owner");
  await expect(till.button("Approve here with a PIN")).toBeHidden();
  await till.button("Close").click();

  await till.discountBill("20");
  await till.button("Pay").click();
  await expectAccessible(page);
  await till.approveWithPin(manager);
  await expect(till.dialog).toContainText(`Approved by ${manager.displayName}`);
  await till.scan(TEA_BARCODE);
  await expect(till.dialog).toContainText("This needs a manager");
  await till.approveWithPin(manager);
  await till.pay();
  await till.nextSale();
  await expect(till.button(cashier.displayName)).toBeVisible();

  line.mend();
  await till.reconnect();
  expect(await shop.salesSummary()).toMatchObject({ count: 1, total: "8.00", discount: "2.00" });
});

test("a manager on a phone answers a waiting till, and a changed bill needs a new approval", async ({
  inbox,
  till,
  shop,
  manager,
}) => {
  const request = inbox.getByRole("article");
  await till.tap("Tea");
  await till.discountBill("40");
  await till.button("Pay").click();
  await till.button("Ask for approval").click();
  await expect(request).toContainText("Tea");
  await till.button("Withdraw the request").click();
  await expect(request).toBeHidden();

  await till.button("Ask for approval").click();
  await till.button("Park the bill").click();
  await till.dialog.getByRole("textbox", { name: "Name for this bill" }).press("Enter");
  await request.getByRole("button", { name: "Approve" }).click();
  await till.button(/^Parked/).click();
  await till.dialog.getByRole("button", { name: /^Tea/ }).click();
  await expect(till.bill).toContainText(`Approved by ${manager.displayName}`);

  await till.tap("Tea");
  await till.button("Pay").click();
  await expect(till.dialog).toContainText("The bill has changed since you asked");
  await till.button("Ask for approval").click();
  await expect(request).toContainText("$6.00");
  await request.getByRole("button", { name: "Approve" }).click();
  await expect(till.dialog).toContainText(`Approved by ${manager.displayName}`);
  await till.pay();
  await till.nextSale();
  await till.expectStatus("All sent");
  expect(await shop.salesSummary()).toMatchObject({ count: 1, total: "6.00" });
});

test("a credit sale that an offline till could not know was over the limit is held, and approved afterwards", async ({
  inbox,
  till,
  line,
  shop,
  tea,
}) => {
  const customerId = await shop.addCustomer("Corner Café", { creditLimit: "8", creditDays: 30 });
  await till.chooseCustomer("Corner Café");
  line.cut();
  await till.tap("Tea");
  await till.pay("On account");
  const number = await till.nextSale();
  const lines = [{ itemId: tea, quantity: "1", listPrice: "5.00", unitPrice: "5.00", taxRate: "0" }];
  await shop.owner.push(shop.id, "sale.post", {
    lines,
    total: "5.00",
    customerId,
    payments: [{ method: "credit", amount: "5.00" }],
  });

  line.mend();
  await till.reconnect("1 needs a manager");
  await till.button("1 needs a manager").click();
  await expect(till.dialog).toContainText(`Sale ${number}`);
  await expect(till.dialog).toContainText("This takes Corner Café past their credit limit.");
  await till.button("Close").click();

  await inbox.getByRole("article").getByRole("button", { name: "Approve" }).click();
  await till.expectStatus("All sent");
  expect(await shop.owner.get(`${shop.path}/customers/${customerId}`)).toMatchObject({ balance: "10.00" });
});
