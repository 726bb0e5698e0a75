import { flakyStorage } from "../../src/sync/testing/flakyStorage";
import { TillPage } from "./TillPage";
import { expect, test } from "./test";

test("a page whose storage is lost for good in mid-payment sells on, once for each bill", async ({
  till,
  page,
  shop,
}) => {
  await page.evaluate(`void (window.flaky = (${flakyStorage})())`);
  await page.evaluate("flaky.dropWhileCommitting(Infinity)");
  expect(await till.sell("Tea")).toMatch(/-000001$/);
  expect(await till.sell("Tea")).toMatch(/-000002$/);
  await expect(page.locator("iframe")).toHaveCount(1);
  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 2, total: "10.00" });
});

test("a till sells without the built-ins that its oldest browsers lack", async ({ page, shop, cashier, tea }) => {
  await page.addInitScript(() => {
    for (const name of ["toSorted", "toReversed", "toSpliced", "with"]) {
      Reflect.deleteProperty(Array.prototype, name);
    }
    for (const name of ["storage", "serial", "usb"]) {
      Reflect.deleteProperty(Navigator.prototype, name);
    }
    Reflect.deleteProperty(AbortSignal, "timeout");
  });
  const till = await TillPage.enrol(page, shop);
  await till.unlock(cashier);
  await till.sell("Tea");
  await expect.poll(() => shop.onHand(tea)).toBe(9);
});

for (const [trouble, script, english, spanish] of [
  ["is too old", "delete AbortSignal.prototype.throwIfAborted", "too old", "demasiado antiguo"],
  ["withholds its storage", "delete Navigator.prototype.locks", "keep its data", "guarde sus datos"],
] as const) {
  test(`a browser that ${trouble} is told so in both languages`, async ({ page }) => {
    await page.addInitScript(script);
    await page.goto("/");
    await expect(page.getByRole("heading")).toContainText([english, spanish]);
  });
}
