import type { Page } from "@playwright/test";
import { Shop } from "../harness/Shop";
import { stored } from "../harness/stored";
import { TillPage } from "./TillPage";
import { expect, expectAccessible, TEA_BARCODE, test } from "./test";

test("a card is sold offline, part of it is spent offline, and the rest at another branch", async ({
  browser,
  page,
  server,
  shop,
  line,
  cashier,
  manager,
  till,
  watchConsole,
}) => {
  await shop.owner.send("PATCH", `${shop.path}/policy`, { offlineCardLimit: "25" });
  await shop.addItem("Hamper", "30.00");
  await expect(page.getByRole("button", { name: "Hamper" })).toBeVisible();
  await till.installed();
  line.cut();

  const code = await test.step("Flux prints a card, and a reload before it is paid for loses nothing", async () => {
    await catchPrinting(page);
    await page.keyboard.press("Alt+A");
    await till.button("Print a new card").click();
    const printed = await page.locator(".slip-paper svg").getAttribute("aria-label");
    await expectAccessible(page);
    await till.button("I have the card").click();
    await expect(page.locator(".slip-paper")).toHaveCount(0);
    await till.dialog.getByLabel("Amount to put on it").fill("50");
    await till.button("Add to the bill").click();
    await expect.poll(async () => JSON.stringify(await stored(page, "notes"))).toContain('"50.00"');
    await page.reload();
    await till.unlock(cashier);
    await till.button("Park").click();
    await expect(till.dialog).toContainText("cannot be parked");
    await page.keyboard.press("Escape");
    await till.pay();
    await till.nextSale();
    return printed ?? "";
  });

  async function payHamperByCard() {
    await till.tap("Hamper");
    await till.button("Pay").click();
    await till.scan(code);
    await expect(till.figure("Last known balance")).toContainText("$50.00");
    await till.button("Pay $30.00").click();
    await expect(till.dialog).toContainText("past the limit of $25.00");
    await till.approveWithPin(manager);
    await expect(till.button("Complete the sale")).toBeVisible();
  }

  await test.step("it pays 30.00 of a bill that is parked, then cleared, and is still whole", async () => {
    await payHamperByCard();
    await page.keyboard.press("Escape");
    await till.button("Park").click();
    await till.button("Park the bill").click();
    await expect(till.dialog).toBeHidden();
    await page.keyboard.press("Alt+R");
    await till.dialog.getByRole("button", { name: "Hamper" }).click();
    await till.button("Clear").click();
    await till.dialog.getByRole("button", { name: /^Clear/ }).click();
  });

  await test.step("it pays 30.00, and the receipt shows what is left but not its code", async () => {
    await payHamperByCard();
    await till.button("Complete the sale").click();
    await till.nextSale();
    await catchPrinting(page);
    await till.button("Print").click();
    await expect(page.locator(".slip-paper")).toContainText(`Left on card *${code.slice(-4)} 20.00`);
    expect(await page.content()).not.toContain(code);
  });

  line.mend();
  await till.reconnect();
  const tables = await Promise.all(["outbox", "notes", "singles", "cards", "sales"].map((name) => stored(page, name)));
  expect(JSON.stringify([tables, await page.evaluate(() => ({ ...localStorage }))])).not.toContain(code);
  expect(await shop.salesSummary()).toMatchObject({ count: 1, total: "30.00" });

  await test.step("another branch takes the rest, and points for a member", async () => {
    const other = await Shop.open(server);
    await other.owner.send("PATCH", `${other.path}/policy`, { spendPerPoint: "1", pointValue: "0.10" });
    await other.addItem("Hamper", "30.00");
    await other.addItem("Tea", "5.00", { barcodes: [TEA_BARCODE] });
    await other.addCustomer("Member", { memberCode: "99000123" });
    const theirCashier = await other.hire("cashier", "Their cashier");
    const device = await browser.newContext({ baseURL: line.url });
    watchConsole(device);
    const theirs = await TillPage.enrol(await device.newPage(), other);
    await theirs.unlock(theirCashier);
    await theirs.tap("Hamper");
    await theirs.scan("99000123", code);
    await expect(theirs.figure("Balance")).toContainText("$20.00");
    await expectAccessible(theirs.page);
    await theirs.button("Pay $20.00").click();
    await theirs.pay();
    await theirs.nextSale();

    await theirs.scan("99000123", TEA_BARCODE);
    await expect(theirs.bill).toContainText("30 points");
    await theirs.pay("Points");
    await theirs.button("Pay $3.00").click();
    await theirs.pay();
    await theirs.nextSale();
    await theirs.expectStatus("All sent");
    await theirs.scan("99000123");
    await expect(theirs.bill).toContainText("2 points");
    await device.close();
  });
  expect(await shop.owner.get(`${shop.path}/gift-cards/${code}`)).toMatchObject({ balance: "0.00" });
});

function catchPrinting(page: Page) {
  return page.evaluate(() => {
    window.print = () => undefined;
  });
}
