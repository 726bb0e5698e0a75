import type { Shop } from "../e2e/harness/Shop";
import { TillPage } from "../e2e/till/TillPage";
import { expect, test } from "../e2e/till/test";
import { checkDigit } from "../src/catalogue/gtin";
import { report, slowDown, timeKeyToScreen, timeUntil } from "./stopwatch";
import { AISLES, aisleOf, ITEMS_AN_AISLE, offersOn, priceOf, scannedAt } from "./supermarket";

const SLOW = "100,000 items, CPU slowed 4×";
const GOODS = "Apples Bread Butter Cheddar Coffee Eggs Flour Honey Lemons Milk Pasta Rice Yoghurt".split(" ");
const KINDS = ["organic", "wholemeal", "extra mature", "fresh", "500 g", "1 l", "family pack"];

const barcodeOf = (index: number) => `${400_000_000_000 + index}${checkDigit(String(400_000_000_000 + index))}`;

async function stock(shop: Shop, count: number) {
  const rows = Array.from({ length: count }, (_, index) => {
    const name = `${GOODS[index % GOODS.length]} ${KINDS[index % KINDS.length]} ${index}`;
    return `S${index},${name},${1 + (index % 20)}.${index % 10}9,${barcodeOf(index)}`;
  });
  const file = new Blob([["sku,name,price,barcode", ...rows].join("\n")], { type: "text/csv" });
  expect(await shop.owner.post(`${shop.path}/items/import`, file)).toMatchObject({ created: count });
}

const FIRST_LOADS = [
  { count: 10_000, time: "1,500 ms", size: "700 KB" },
  { count: 100_000, time: "15,000 ms", size: "7,000 KB" },
];

test("the till's code", async ({ page, shop, cashier: _cashier }) => {
  await TillPage.enrol(page, shop);
  const bytes = await page.evaluate(() => {
    const requests = performance.getEntriesByType("resource") as PerformanceResourceTiming[];
    return requests.reduce((total, file) => total + (file.name.includes("/assets/") ? file.encodedBodySize : 0), 0);
  });
  report("The till's scripts and styles, as served", [bytes / 1000], "KB", "250 KB");
});

for (const { count, time, size } of FIRST_LOADS) {
  test(`first load of ${count} items`, async ({ browser, line, shop, cashier: _cashier }) => {
    await stock(shop, count);
    const times: number[] = [];
    const kilobytes: number[] = [];
    for (let run = 0; run < 6; run++) {
      const page = await browser.newPage({ baseURL: line.url });
      // The engine starts to wait once the last page is stored and in the catalogue.
      const waiting = page.waitForRequest(/sync\/wait/).then(() => Date.now());
      await TillPage.enrol(page, shop, `Till ${run}`);
      const load = await page.evaluate(() => {
        const requests = performance.getEntriesByType("resource") as PerformanceResourceTiming[];
        const pulls = requests.filter(({ name }) => name.includes("/sync/pull"));
        return { bytes: pulls.reduce((total, pull) => total + pull.transferSize, 0), openedAt: performance.timeOrigin };
      });
      times.push((await waiting) - load.openedAt);
      kilobytes.push(load.bytes / 1000);
      await page.close();
    }
    const work = `First load of ${count.toLocaleString("en")} items`;
    report(`${work}, from opening the page`, times, "ms", time);
    report(`${work}, on the wire`, kilobytes, "KB", size);
  });
}

test("a slow till with 100,000 items", async ({ page, line, shop, cashier, tea: itemId }) => {
  await stock(shop, 100_000);
  const till = await TillPage.enrol(page, shop);
  await till.installed();
  line.cut();
  await slowDown(page, 4);

  const starts: number[] = [];
  for (let run = 0; run < 6; run++) {
    await page.goto("about:blank");
    await page.goto("/till", { waitUntil: "commit" });
    starts.push(await timeUntil(page, "input[type=password]"));
  }
  report(`${SLOW}: offline start to the PIN pad`, starts, "ms", "2,000 ms");
  await till.unlock(cashier);
  await expect(till.button(/^Apples/).first()).toBeVisible();
  await expect(page.getByText("Loading items")).toHaveCount(0);

  const keystrokes: number[] = [];
  for (const query of ["pack 9999", "mature 77", "yog 1 l 50", "s99999", "z"]) {
    for (let length = 1; length <= query.length; length++) {
      await till.search.fill("none such");
      await expect(page.getByText("Nothing matches “none such”")).toBeVisible();
      await till.search.evaluate(
        (field: HTMLInputElement, text) => field.setRangeText(text, 0, 99, "end"),
        query.slice(0, length - 1),
      );
      keystrokes.push(await timeKeyToScreen(page, "Items", () => page.keyboard.press(query.charAt(length - 1))));
    }
  }
  report(`${SLOW}: keystroke to results`, keystrokes, "ms", "p95 100 ms");
  await till.search.fill("");

  let scanned = 0;
  async function timeScans(work: string, target?: string) {
    const times: number[] = [];
    for (let run = 0; run < 41; run++) {
      times.push(await timeKeyToScreen(page, "Bill", () => till.scan(barcodeOf(97 * scanned++))));
    }
    report(`${SLOW}: ${work}`, times, "ms", target);
  }
  await timeScans("scan to line", "p95 50 ms");

  const lines = Array.from({ length: 1_000 }, (_, index) => {
    const price = `${index % 50}.99`;
    return {
      itemId,
      name: `Item ${index}`,
      quantity: "1",
      listPrice: price,
      unitPrice: price,
      taxRate: index % 2 ? "20" : "5",
    };
  });
  await shop.owner.push(shop.id, "sale.park", { label: "Wholesale order", lines });
  line.mend();
  await till.reconnect();
  await till.button(/^Parked/).click();
  await till.button(/^Wholesale order/).click();
  await expect(till.dialog).toBeHidden();
  await timeScans("scan to line on a 1,000-line bill");
  await expect(till.bill.getByText("1 ×")).toHaveCount(1_041);
});

/** Their barcodes follow those of `stock`. Every other aisle is under two taxes. */
async function putOnOffer(shop: Shop, firstBarcode: number) {
  const create = async (path: string, body: object) => (await shop.owner.post(`${shop.path}/${path}`, body)).id;
  const taxes = [
    { name: "GST", percent: "5" },
    { name: "QST", percent: "9.975" },
  ];
  const taxGroupId = await create("tax-groups", { name: "GST and QST", taxes });
  const categoryIds: string[] = [];
  for (let aisle = 0; aisle < AISLES; aisle++) {
    categoryIds.push(await create("categories", { name: `Aisle ${aisle}` }));
  }
  const itemIds: string[] = [];
  for (let item = 0; item < AISLES * ITEMS_AN_AISLE; item++) {
    const fields = {
      sku: `OFFER${item}`,
      barcodes: [barcodeOf(firstBarcode + item)],
      categoryId: categoryIds[aisleOf(item)],
      taxGroupId: aisleOf(item) % 2 ? taxGroupId : undefined,
    };
    itemIds.push(await shop.addItem(`On offer ${item}`, priceOf(item), fields));
  }
  for (const terms of offersOn(itemIds, categoryIds)) {
    await create("offers", terms);
  }
}

test("a slow till with 500 offers", async ({ page, line, shop, cashier }) => {
  const items = 100_000;
  await stock(shop, items);
  await putOnOffer(shop, items);
  const till = await TillPage.enrol(page, shop);
  await till.installed();
  await till.unlock(cashier);
  await expect(page.getByText("Loading items")).toHaveCount(0);
  line.cut();
  const scan = (turn: number) => till.scan(barcodeOf(items + scannedAt(turn)));
  for (let turn = 0; turn < 99; turn++) {
    await scan(turn);
  }
  await expect(till.bill).toContainText("You saved");
  await slowDown(page, 4);

  const times: number[] = [];
  for (let turn = 99; turn < 140; turn++) {
    times.push(await timeKeyToScreen(page, "Bill", () => scan(turn)));
    // As between a cashier's scans, the till has time to look for a hint, whose drawing must not be taken for a line's.
    await page.waitForTimeout(600);
  }
  report(`${SLOW}: scan to line with 500 offers, on a bill of 100 to 140 lines`, times, "ms", "p95 50 ms");

  await expect(till.bill.getByRole("group")).toHaveCount(140);
  line.mend();
  await till.pay("Card");
  await till.nextSale();
  await till.reconnect();
  expect(await shop.salesSummary()).toMatchObject({ count: 1 });
});
