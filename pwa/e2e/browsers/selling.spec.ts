import type { Shop } from "../harness/Shop";
import { test as base, expect, TEA_BARCODE } from "../till/test";
import { Firefox } from "./Firefox";
import type { RemoteBrowser } from "./RemoteBrowser";
import { RemoteTill } from "./RemoteTill";
import { WebKit } from "./WebKit";

/** With an enrolled and unlocked till in that browser. */
function testIn<Browser extends RemoteBrowser>(Kind: new () => Browser) {
  return base.extend<{ remote: RemoteTill<Browser> }>({
    remote: async ({ line, shop, cashier, manager: _manager, tea: _tea }, use) => {
      const browser = new Kind();
      try {
        await browser.start();
        const till = new RemoteTill(browser, line.url);
        // A shop's Wi-Fi, over which the first install outlasts a page.
        line.delayMs = 30;
        await till.enrol(shop);
        line.delayMs = 0;
        await till.unlock(cashier);
        await use(till);
      } finally {
        await browser.remove();
      }
    },
  });
}

async function booksOf(shop: Shop, tea: string) {
  const { data } = await shop.owner.get<{ data: { number: string }[] }>(`${shop.path}/sales`);
  const numbers = data
    .map(({ number }) => Number(number.split("-").at(-1)))
    .toSorted((first, second) => first - second);
  return { numbers, total: (await shop.salesSummary()).total, onHand: await shop.onHand(tea) };
}

for (const Kind of [Firefox, WebKit]) {
  const test = testIn<RemoteBrowser>(Kind);

  test(`${Kind.name} starts and sells with no server, then syncs`, async ({ remote, line, shop, cashier, tea }) => {
    expect(await remote.text("#root")).not.toContain("new version");
    line.cut();
    await remote.open();
    await remote.unlock(cashier);
    for (let sales = 0; sales < 2; sales++) {
      await remote.scan(TEA_BARCODE, "Tea");
      await remote.payInCash();
    }
    await remote.expectText("Offline, 2 to send");
    expect((await booksOf(shop, tea)).numbers).toEqual([]);

    line.mend();
    await remote.reconnect();
    expect(await booksOf(shop, tea)).toEqual({ numbers: [1, 2], total: "10.00", onHand: 8 });
  });
}

testIn(WebKit)("WebKit sells on, once for each bill, as its storage process dies", async ({ remote, shop, tea }) => {
  await remote.sellUnattended("Tea", 30);
  for (const sent of [1, 8, 16]) {
    const count = async () => (await shop.salesSummary()).count;
    await expect.poll(count, { intervals: [100] }).toBeGreaterThanOrEqual(sent);
    await remote.browser.killStorageProcess();
  }
  const numbers = Array.from({ length: 30 }, (_, index) => index + 1);
  await expect.poll(() => booksOf(shop, tea)).toEqual({ numbers, total: "150.00", onHand: -20 });
});
