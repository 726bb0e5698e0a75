import { readFileSync } from "node:fs";
import { Shop } from "../harness/Shop";
import { OfficePage } from "./OfficePage";
import { expect, PHONE, saleOf, test } from "./test";

test.use({ serviceWorkers: "block" });

test("a report prints all of its rows, not only those that were on the screen", async ({ page, shop, office }) => {
  const rows = Array.from({ length: 251 }, (_, index) => `Item ${index},1,1`);
  const file = new Blob([["Name,Stock,Cost", ...rows].join("\n")], { type: "text/csv" });
  await shop.owner.post(`${shop.path}/items/import?openingStock=true`, file);
  await office.open("/reports/stock-on-hand");
  await expect(page.locator("tbody tr")).toHaveCount(250);
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute("data-printed", `${document.querySelectorAll("tbody tr").length}`);
  });
  await page.locator("button", { hasText: "Print" }).click();
  await expect(page.locator("body")).toHaveAttribute("data-printed", "251");
});

test("a figure opens the rows that it counted, and an export holds the rows that are shown", async ({
  page,
  shop,
  manager,
}) => {
  const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
  const milk = await shop.addItem("Milk", "5.00", { tracksLots: true });
  await shop.receive(milk, "9", { batchNo: "SOON", expiresOn: inDays(3) });
  await shop.receive(milk, "9", { batchNo: "LATER", expiresOn: inDays(20) });
  for (const itemId of [milk, await shop.addItem("Tea", "5.00")]) {
    await shop.owner.push(shop.id, "sale.post", saleOf(itemId));
  }
  const office = await OfficePage.signIn(page, manager, shop);
  const rows = page.locator("tbody tr");
  async function exported() {
    await office.press("Export");
    const download = page.waitForEvent("download");
    await page.getByRole("menuitem", { name: ".csv" }).click();
    return readFileSync(await (await download).path(), "utf8")
      .trim()
      .split("\n")
      .slice(1);
  }

  await page.getByRole("link", { name: "1 batch has expired" }).click();
  await expect(rows).toHaveText([/SOON/]);
  expect(await exported()).toEqual([expect.stringContaining("SOON")]);
  await office.press("Expired, or within a week");
  await expect(rows).toHaveText([/SOON/, /LATER/]);

  await office.open("/reports/sales-by-item");
  const headline = page.locator("span:text-is('Sales less returns') + strong");
  await expect(headline).toContainText("10.00");
  await page.getByRole("searchbox").fill("TÉA");
  await expect(rows).toHaveText([/Tea/]);
  await expect(headline).toContainText("5.00");
  expect(await exported()).toEqual([expect.stringContaining("Tea")]);
  await office.row("Tea").getByRole("link").click();
  await expect(office.title).toHaveText("Items sold and returned");
  await expect(rows).toHaveText([/Tea/]);

  for (const list of ["/items?q=tea", "/stock?show=negative"]) {
    await office.open(list);
    await expect(rows).toHaveText([/Tea/]);
    expect(await exported()).toEqual([expect.stringContaining("Tea")]);
  }
  await office.open(`/sales?period=always&itemId=${milk}`);
  await expect(rows).toHaveCount(1);
  expect(await exported()).toHaveLength(1);
});

test("large takings in dinars keep their three digits and fit a phone, and sales sort by total", async ({
  page,
  server,
}) => {
  const shop = await Shop.open(server, { currency: "KWD" });
  const itemId = await shop.addItem("Gold", undefined);
  for (const price of ["1234567890.125", "0.250"]) {
    await shop.owner.push(shop.id, "sale.post", saleOf(itemId, price, { listPrice: price }));
  }
  await page.setViewportSize(PHONE);
  const office = await OfficePage.signIn(page, await shop.hire("store_manager", "Duty manager"), shop);
  const takings = page.getByRole("link", { name: /^Takings/ }).locator("strong");
  await expect(takings).toHaveText("KWD 1,234,567,890.375");
  expect(await takings.evaluate((figure) => figure.scrollWidth - figure.clientWidth)).toBe(0);

  await office.fill({ Period: "Yesterday" });
  await expect(page).toHaveURL(/period=yesterday/);
  await expect(takings).toHaveText("KWD 0.000");
  await office.fill({ Period: "This week" });
  await takings.click();
  await expect(office.title).toHaveText("Sales by day");
  await expect(page.getByText("KWD 1,234,567,890.375").first()).toBeVisible();

  await office.open("/reports/sales-by-hour?period=today");
  const week = page.getByRole("table", { name: /average week/ });
  await expect(week.getByRole("row")).toHaveCount(25);
  await expect(week.getByRole("cell", { name: "1.2B" })).toHaveCount(1);

  await office.open("/sales");
  const totals = page.locator("td[data-label=Total]");
  await expect(totals).toHaveText([/0\.250/, /890\.125/]);
  await office.press("Total");
  await expect(totals).toHaveText([/890\.125/, /0\.250/]);

  await page.emulateMedia({ media: "print" });
  const card = page.locator("section:has(table)");
  expect(await card.evaluate((each) => each.scrollWidth - each.clientWidth), "cut off on paper").toBe(0);
});

test("all branches add up, and a phone has the total first and short rows that open", async ({
  page,
  server,
  shop,
}) => {
  const other = await Shop.open(server);
  for (const [branch, price] of [
    [shop, "5.00"],
    [other, "7.00"],
  ] as const) {
    await branch.owner.push(
      branch.id,
      "sale.post",
      saleOf(await branch.addItem("Tea", price), price, { listPrice: price }),
    );
  }
  const auditor = { username: `auditor.${shop.id}`, displayName: "Auditor", password: "a long test password" };
  await shop.owner.post("/users", { ...auditor, role: "auditor", locationIds: [shop.id, other.id] });
  await page.setViewportSize(PHONE);
  const office = await OfficePage.signIn(page, auditor, shop);
  await office.open("/reports/sales-by-day");
  await page.getByLabel("All branches").check();

  const rows = page.locator("main section").last().locator("details");
  await expect(rows.locator("summary strong")).toHaveText([/12\.00/, /12\.00/]);
  await expect(rows.first()).toContainText("Total");
  await page.getByLabel("Split by branch").check();
  await page.getByLabel("Sort by").selectOption("net true");
  await expect(rows.locator("summary strong")).toHaveText([/12\.00/, /7\.00/, /5\.00/]);
  await rows.nth(1).locator("summary").click();
  await rows.nth(1).getByRole("link").click();
  await expect(office.title).toHaveText("Sales and returns");
  await expect(rows.locator("summary strong")).toHaveText([/7\.00/, /7\.00/]);
});
