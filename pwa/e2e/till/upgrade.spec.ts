import { expect, test } from "./test";

test("a new version waits for an empty cart, and keeps the outbox", async ({ till, page, context, cashier }) => {
  await till.installed();
  await context.route("**/sync/push", (route) => route.abort());
  await till.tap("Tea");
  // To a browser, a worker at another address is a new version.
  await page.evaluate(() => navigator.serviceWorker.register("/sw.js?next"));
  const isWaiting = () => page.evaluate(async () => !!(await navigator.serviceWorker.ready).waiting);
  await expect.poll(isWaiting).toBe(true);
  await till.button(cashier.displayName).click();
  await till.unlock(cashier);
  await expect(till.button("Update now")).toBeHidden();
  expect(await isWaiting()).toBe(true);

  await till.pay();
  await till.nextSale();
  await Promise.all([page.waitForEvent("load"), till.button("Update now").click()]);
  await till.expectStatus("Offline, 1 to send");
});
