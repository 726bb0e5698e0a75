import { TillPage } from "./TillPage";
import { expect, expectAccessible, TEA_BARCODE, test } from "./test";

test("a cash sale is scan, Enter, Enter", async ({ till, page, shop, tea }) => {
  await till.scan(`0${TEA_BARCODE}`);
  await expect(till.bill).toContainText("1 × $5.00");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(till.amountReceived).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(till.figure("Paid")).toContainText("$5.00");

  await till.scan(TEA_BARCODE);
  await expect(till.dialog).toBeHidden();
  await expect(till.bill).toContainText("1 × $5.00");
  await expect.poll(() => shop.onHand(tea)).toBe(9);
});

test("ten quick scans on a slow line are ten, and a scan is never a quantity or an amount", async ({
  till,
  page,
  line,
}) => {
  line.delayMs = 2_000;
  await till.scan(...Array(10).fill(TEA_BARCODE));
  await expect(till.bill).toContainText("10 × $5.00");
  await expect(till.search).toHaveValue("");

  await till.bill.getByRole("button", { name: /^Tea/ }).click();
  await expect(till.dialog.getByLabel("Quantity")).toBeFocused();
  await till.scan(TEA_BARCODE);
  await expect(till.dialog.getByLabel("Quantity")).toHaveValue("11");
  await till.button("Save").click();

  await till.button("Pay").click();
  await till.amountReceived.fill("100");
  await till.scan(TEA_BARCODE, "4006381333931");
  await expect(till.figure("To pay")).toContainText("$60.00");
  await expect(till.amountReceived).toHaveValue("100");
  await expect(page.getByText("No item has the code 4006381333931.")).toBeVisible();

  await till.amountReceived.clear();
  await till.scan("150");
  await expect(till.figure("Change"), "quick keys that are no code are an amount").toContainText("$90.00");
});

test("a bill survives a reload and being parked, and is paid in two parts with change and a receipt", async ({
  till,
  page,
  shop,
  cashier,
}) => {
  await shop.addItem("<b>Flowers</b> & {{co}}", undefined, { taxRate: "20" });
  await till.search.fill("flow");
  await expect(till.button(/Flowers/)).toBeVisible();
  await till.search.press("Enter");
  await till.dialog.getByLabel("Price").fill("12,5");
  await page.keyboard.press("Enter");
  await till.tap("Tea");
  await page.keyboard.press("+");
  await till.discountBill("10");
  await page.keyboard.press("Alt+H");
  await till.dialog.getByLabel("Name for this bill").fill("Blue coat");
  await page.keyboard.press("Enter");
  await expect(till.button("Pay")).toBeDisabled();

  await till.button(/^Parked/).click();
  await till.button(/^Blue coat/).click();
  await expect(till.dialog).toBeHidden();
  await page.reload();
  await till.unlock(cashier);
  await till.pay("Card", "10");
  await expect(till.figure("Left to pay")).toContainText("$10.25");
  await till.button("$20.00").click();
  await expect(till.figure("Change")).toContainText("$9.75");

  const paper = page.locator(".slip-paper");
  await till.button("Print").click();
  await expect(paper).toContainText("<b>Flowers</b> & {{co}} 12.50");
  await expect(paper).toContainText("Includes tax 20% on 9.37 1.88");
  await expect(paper).not.toContainText("REPRINT");
  await till.button("Print").click();
  await expect(paper).toContainText("REPRINT");
  await expect
    .poll(() => shop.salesSummary())
    .toMatchObject({ count: 1, total: "20.25", tax: "1.88", discount: "2.25" });
});

test("on a phone, in the dark and in Spanish, a wrong PIN is refused and the right one sells", async ({
  page,
  shop,
  cashier,
  tea: _tea,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  const till = await TillPage.enrol(page, shop);
  await till.givePin({ ...cashier, pin: "000000" });
  await expect(page.getByText("That is not the PIN.")).toBeVisible();
  await expectAccessible(page);

  await till.unlock(cashier);
  await till.button("Menu").click();
  await till.dialog.getByText("Español").click();
  await till.button("Cerrar").click();
  await till.button(/^Tea/).click();
  await till.button("Ver la cuenta (1 artículo)").click();
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await till.button("Cobrar").click();
  await till.button(/^Efectivo 5,00/).click();
  await expect(till.figure("Cobrado")).toContainText("5,00");
});
