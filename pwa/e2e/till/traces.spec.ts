import { stored } from "../harness/stored";
import { expect, expectAccessible, TEA_BARCODE, test } from "./test";

test("what leaves no document is recorded offline, and what is not the cashier's call waits for a manager", async ({
  page,
  shop,
  line,
  manager,
  cashier,
  till,
}) => {
  await shop.addCustomer("Corner Café", { phone: "020 7946 0000" });
  await shop.owner.send("PATCH", `${shop.path}/till-setup`, { waysToPay: ["Wallet"] });
  await shop.addItem("Jam", "3.00");
  await expect(till.button(/^Jam/)).toBeVisible();
  await till.installed();
  line.cut();
  const fill = (label: string, text: string) => till.dialog.getByLabel(label).fill(text);
  const press = (keys: string) => page.keyboard.press(keys);
  await press("Alt+T");
  await fill("Opening float", "50");
  await till.button("Open the shift").click();
  await expect(till.dialog).toBeHidden();

  await test.step("remove two of three, take 2.00 and clear the bill", async () => {
    await till.scan(TEA_BARCODE, TEA_BARCODE, TEA_BARCODE);
    await press("-");
    await press("-");
    await till.pay(undefined, "2");
    await press("Escape");
    await press("Alt+X");
    await till.dialog.getByRole("button", { name: /^Clear/ }).click();
    await expect(till.dialog).toBeHidden();
  });

  await test.step("open the drawer for change, and again by starting to close", async () => {
    await press("Alt+W");
    await expect(till.button("To give change")).toBeVisible();
    await expectAccessible(page);
    await till.button("To give change").click();
    await expect(till.dialog).toBeHidden();
    await press("Alt+T");
    await till.button(/^Close the shift/).click();
    await expect(till.dialog.getByLabel("Wallet")).toBeVisible();
    await till.button("Close").click();
    await till.expectStatus("Offline, 1 to send");
  });

  await test.step("500.00 out of a drawer that holds 50.00", async () => {
    await press("Alt+T");
    await till.button("Cash out").click();
    await fill("Amount", "500");
    await till.button("To the safe").click();
    await till.button("Record").click();
    await expect(till.dialog).toContainText("This needs a manager");
    await expect(till.dialog).not.toContainText("50.00");
    await till.button("Close").click();
  });

  await test.step("a new customer is sold to at once, after a likely duplicate was pointed out", async () => {
    await press("Alt+C");
    await till.button("New customer").click();
    await expect(till.button("Add the customer")).toBeVisible();
    await till.dialog.getByRole("textbox", { name: "Name" }).fill("Bakery");
    await fill("Phone", "+44 20 7946 0000");
    await till.button("Add the customer").click();
    await expect(till.dialog).toContainText("Corner Café");
    await till.button("No, add a new customer").click();
    await till.approveWithPin(manager);
    await expect(till.bill).toContainText("Bakery");
    await till.tap("Jam");
    await till.pay("Wallet");
  });

  await test.step("a copy of the receipt, and a removal just before a reload", async () => {
    await page.evaluate(() => Object.assign(window, { print() {} }));
    await till.openSale(await till.nextSale());
    await till.dialog.getByRole("button", { name: "Print" }).click();
    await till.button("Close").click();
    await till.tap("Jam");
    await till.scan(TEA_BARCODE);
    await press("Delete");
    // A reload that cut this write short would bring the tea back, and there would be no removal to record.
    await expect
      .poll(() => stored(page, "notes"))
      .toContainEqual(expect.objectContaining({ taken: expect.anything() }));
    await till.button(cashier.displayName).click();
    await page.reload();
    await till.unlock(cashier);
  });

  await test.step("the Z report has a line for the wallet", async () => {
    await press("Alt+T");
    await till.button(/^Close the shift/).click();
    await fill("Cash counted", "50");
    await fill("Wallet", "2.50");
    await till.button("Close the shift").click();
    await expect(till.dialog).toContainText(
      /Wallet\s*Sales 3\.00\s*Expected 3\.00\s*Counted 2\.50\s*Difference -0\.50/,
    );
    await till.button("Done").click();
  });

  line.mend();
  await till.reconnect();
  const report = await shop.owner.get<{ data: { cells: object }[] }>(`${shop.path}/reports/exceptions-by-cashier`);
  expect(report.data.map(({ cells }) => cells)).toMatchObject([
    { cashier: "Day cashier", clearing: "1", removal: "1", taken_off: "20.00", reprint: "1", drawer_opening: "2" },
  ]);
  expect(await shop.owner.get(`${shop.path}/reports/traces`)).toMatchObject({ totals: { part_paid: "2.00" } });
  expect(await shop.salesSummary()).toMatchObject({ count: 1, total: "3.00" });
});
