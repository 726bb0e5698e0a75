import { TillPage } from "./TillPage";
import { expect, TEA_BARCODE, test } from "./test";

test("a cashier with only a keyboard and no network works a whole shift", async ({
  page,
  line,
  shop,
  cashier,
  manager,
  tea,
}) => {
  const customerId = await shop.addCustomer("Corner Café", { creditLimit: "100", creditDays: 30 });
  await shop.addItem("Plum jam", "2.00");
  await shop.addItem("Quince jam", "3.00");
  const till = await TillPage.enrol(page, shop);
  await till.installed();
  line.cut();

  /** Waits for the focus to come by itself to the control of this name, and then presses keys or types. */
  async function at(name: string | RegExp, ...keys: string[]) {
    await expect(page.locator(":focus")).toHaveAccessibleName(name);
    for (const key of keys) {
      await (/^(Enter|Escape|Arrow|Alt\+)/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
    }
  }
  const SEARCH = "Scan or search";
  const FIND = "Number, item, amount or customer";

  await test.step("unlock, after picking the wrong name, and open a shift", async () => {
    await at(/^Day cashier/, "ArrowDown", "Enter");
    await at(/^PIN of Duty manager/, "Escape");
    await at(/^Day cashier/, "Enter");
    await at(/^PIN of Day cashier/, cashier.pin, "Enter");
    await at(SEARCH, "Alt+T");
    await at("Opening float", "50", "Enter");
  });

  await test.step("scan, search, change a quantity, and park", async () => {
    await at(SEARCH);
    await page.keyboard.press("Tab");
    await till.scan(TEA_BARCODE);
    await expect(till.search, "a scan that began on a button leaves nothing behind").toHaveValue("");
    await at(SEARCH, "jam", "ArrowDown", "Enter", "+", "ArrowUp", "Alt+Q");
    await at("Quantity", "3", "Enter");
    await expect(till.bill).toContainText("Tea$15.003 × $5.00 Quince jam$6.002 × $3.00");
    await at(SEARCH, "Alt+H");
    await at("Name for this bill", "Blue coat", "Enter");
  });

  await test.step("take cash with change, and search for the next item while it shows", async () => {
    await expect(till.button("Pay")).toBeDisabled();
    await at(SEARCH, "plum", "Enter", "Enter");
    await at("Amount received", "20", "Enter");
    await expect(till.figure("Change")).toContainText("$18.00");
    await at(SEARCH, "quince", "Enter", "Enter");
    await at("Amount received", "Alt+2");
    await at(SEARCH, "Alt+R");
  });

  await test.step("resume, give a discount that needs a PIN, and split with a customer's account", async () => {
    await at(/^Blue coat/, "Enter");
    await at(SEARCH, "Alt+D");
    await at("Discount", "6", "Enter");
    await at(SEARCH, "Alt+D");
    await at("Discount");
    await page.keyboard.press("Tab");
    await at("Percent", "ArrowRight");
    await at("Discount", "Enter");
    await at(SEARCH, "Enter");
    await at("Reason", "Regular", "Enter");
    await at(/^PIN of Duty manager/, manager.pin, "Enter");
    await at("Amount received", "5", "Alt+4");
    await expect(till.figure("Left to pay")).toContainText("$10.00");
    await at("Amount received", "Alt+3");
    await at("Name or phone", "cafe", "Enter");
    await at("Put $10.00 on account", "Enter");
  });

  await test.step("take a payment on account", async () => {
    await at(SEARCH, "Alt+C");
    await expect(till.button("Corner Café")).toBeVisible();
    await at("Name or phone", "ArrowDown", "Enter");
    await at("Back to the bill", "ArrowDown", "Enter");
    await at("Amount paid", "4", "Enter");
    await at("Done", "Enter");
  });

  await test.step("return the first sale, and ask to void the second", async () => {
    await at(SEARCH, "Alt+S");
    await at(FIND, "1", "Enter");
    await at("Return", "Enter");
    await at(/can be returned/, "ArrowUp");
    await at("Return everything", "Enter");
    await till.button("Not wanted").press("Enter");
    await at(/^Refund/, "Enter");
    await at(/^PIN of Duty manager/, manager.pin, "Enter");
    await at("Done", "Enter");

    await at(SEARCH, "Alt+S");
    await at(FIND, "2", "Enter");
    await at("Return", "ArrowDown", "ArrowDown", "Enter");
    await at("Rung up twice", "ArrowDown", "ArrowDown", "ArrowDown", "Enter");
    await at("Another reason", "Wrong card", "Enter");
    await at(/^PIN of Duty manager/);
    await page.keyboard.press("Tab");
    await at("Ask for approval", "Enter");
  });

  await test.step("take cash out, and cash up", async () => {
    await at(SEARCH, "Alt+T");
    await at("Cash in", "ArrowDown", "Enter");
    await at("Amount", "10", "Enter");
    expect(await page.getByText("The void has been asked for").count(), "a notice over the next dialog").toBe(0);
    await at("Reason", "Stamps", "Enter");
    await at(SEARCH, "Alt+T");
    await at("Cash in", "ArrowDown", "ArrowDown", "ArrowDown", "Enter");
    await at("Cash counted", "44", "Enter");
    await expect(till.dialog).toContainText(/Expected 44\.00\s*Counted 44\.00\s*Difference 0\.00/);
    await at("Done", "Enter");
    await at(SEARCH, "Alt+L");
    await at(/^Day cashier/);
  });

  line.mend();
  await till.reconnect("1 needs a manager");
  const { data } = await shop.owner.get<{ data: { id: string }[] }>(`${shop.path}/reviews?list=held`);
  await shop.owner.push(shop.id, "approval.decide", { operationId: data[0]?.id ?? "", decision: "approve" });
  await at(/^Day cashier/, "Enter");
  await at(/^PIN of Day cashier/, cashier.pin, "Enter");
  await expect(till.button("Give it back")).toBeVisible();
  await at(SEARCH);
  await page.keyboard.press("Shift+Tab");
  await at("Give it back", "Enter");
  await expect(till.figure("Give back: Card")).toContainText("$3.00");
  await expect(till.button("Give it back")).toBeHidden();

  expect(await shop.onHand(tea)).toBe(7);
  expect(await shop.owner.get(`${shop.path}/customers/${customerId}`)).toMatchObject({ balance: "6.00" });
});
