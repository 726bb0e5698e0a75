import { expect, expectAccessible, test } from "./test";

test("a whole day offline, from the float to the Z report, reaches the books", async ({
  manager,
  till,
  page,
  line,
  shop,
  tea,
}) => {
  const customerId = await shop.addCustomer("Corner Café", { creditLimit: "20", creditDays: 30 });
  await shop.addItem("Hamper", "30.00");
  await expect(till.button(/^Hamper/)).toBeVisible();
  line.cut();
  const fill = (label: string, text: string) => till.dialog.getByLabel(label).fill(text);

  await test.step("open with a float of 100, and take 20 out", async () => {
    await till.button("Open a shift").click();
    await fill("Opening float", "100");
    await till.button("Open the shift").click();
    await till.button("Shift").click();
    await till.button("Cash out").click();
    await fill("Amount", "20");
    await fill("Reason", "Window cleaner");
    await till.button("Record").click();
  });

  const returned = await test.step("sell two for cash, with change", async () => {
    await till.tap("Tea");
    await till.tap("Tea");
    await till.pay(undefined, "50");
    await expect(till.figure("Change")).toContainText("$40.00");
    return till.nextSale();
  });

  await test.step("sell on account past the limit, with the manager's PIN", async () => {
    await till.tap("Hamper");
    await till.chooseCustomer("Corner Café");
    await till.pay("Card", "5");
    await expect(till.figure("Left to pay")).toBeVisible();
    await till.pay("On account");
    await expect(till.dialog).toContainText("This takes Corner Café past their credit limit.");
    await till.approveWithPin(manager);
    await till.button("Complete the sale").click();
    await till.nextSale();
  });

  await test.step("take 10 on account", async () => {
    await till.button("Add a customer").click();
    await till.button("Corner Café").click();
    await expect(till.figure("Owes")).toContainText("$25.00");
    await till.button("Take a payment on account").click();
    await fill("Amount paid", "10");
    await till.button("Take the payment").click();
    await till.button("Done").click();
  });

  await test.step("void a sale", async () => {
    await till.openSale(await till.sell("Tea"));
    await till.button("Void").click();
    await till.button("Rung up twice").click();
    await till.button("Void the sale").click();
    await till.givePin(manager);
    await expect(till.figure("Give back: Cash")).toContainText("$5.00");
    await till.button("Done").click();
  });

  await test.step("return one of the two, by scanning its receipt", async () => {
    await till.scan(returned);
    await till.button("Return").click();
    await till.button(/^Tea .*can be returned/).click();
    await till.button("Quantity of Tea to return: 1").click();
    await fill("Quantity of Tea to return", "3");
    await expect(till.dialog).toContainText("At most 2.");
    await fill("Quantity of Tea to return", "1");
    await till.button("Not wanted").click();
    await expectAccessible(page);
    await till.button("Refund $5.00").click();
    await till.givePin(manager);
    await till.button("Done").click();
  });

  await test.step("count blind, with a bill still parked", async () => {
    await till.tap("Tea");
    await till.button("Park").click();
    await till.button("Park the bill").click();
    await till.button("Shift").click();
    await till.button(/^X report/).click();
    await expect(till.dialog).toContainText("This needs a manager");
    await expect(till.dialog).not.toContainText("Expected");
    await till.button("Close").click();

    await till.button("Shift").click();
    await till.button(/^Close the shift/).click();
    await expect(till.dialog).toContainText("1 bill is still parked");
    await fill("Cash counted", "94.50");
    await fill("Card terminal's total", "5");
    await till.button("Close the shift").click();
    await expect(till.dialog).toContainText(/Expected 95\.00\s*Counted 94\.50\s*Difference -0\.50/);
    await expect(till.dialog).toContainText(/Expected 5\.00\s*Counted 5\.00\s*Difference 0\.00/);
    await expectAccessible(page);
    await till.button("Done").click();
  });

  await till.expectStatus("Offline, 10 to send");
  line.mend();
  await till.reconnect();
  expect(await shop.salesSummary()).toMatchObject({ count: 2, total: "40.00" });
  expect(await shop.onHand(tea)).toBe(9);
  expect(await shop.owner.get(`${shop.path}/customers/${customerId}`)).toMatchObject({ balance: "15.00" });
});
