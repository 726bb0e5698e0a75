import { Line } from "../harness/Line";
import { ReleasedApp } from "../harness/ReleasedApp";
import { stored } from "../harness/stored";
import { OfficePage } from "../office/OfficePage";
import { TillPage } from "./TillPage";
import { test as base, expect } from "./test";

const test = base.extend<{ releasedApp: ReleasedApp }>({
  releasedApp: async ({ server }, use) => {
    const app = await ReleasedApp.before(server.url);
    await use(app);
    await app.close();
  },
  line: async ({ releasedApp }, use) => {
    const line = await Line.to(releasedApp.port);
    await use(line);
    await line.close();
  },
});

/** Through the screens that 1.0.0 has. Returns the receipt's number. */
async function sellOnReleasedApp(till: TillPage, item = "Tea"): Promise<string> {
  await till.tap(item);
  await till.button("Pay").click();
  await till.dialog.getByLabel("Cash received").press("Enter");
  await expect(till.button("Next sale")).toBeVisible();
  const title = await till.dialog.getByRole("heading").innerText();
  await till.button("Next sale").click();
  return title.replace("Sale ", "");
}

test("the 1.0.0 app sells against this server, is upgraded with sales unsent, and then has what it skipped", async ({
  page,
  context,
  browser,
  server,
  releasedApp,
  line,
  shop,
  cashier,
  manager,
  tea,
}) => {
  await shop.addCustomer("Corner café");
  const taxes = ["CGST", "SGST"].map((name) => ({ name, percent: "9" }));
  const group = await shop.owner.post(`${shop.path}/tax-groups`, { name: "GST 18", taxes });
  const cider = await shop.addItem("Cider", "118.00", { taxGroupId: group.id });
  await shop.receive(cider, "1");
  const offer = { name: "Cider week", slots: [{ itemIds: [cider], count: 1 }], reward: { percent: "10" } };
  await shop.owner.post(`${shop.path}/offers`, offer);
  releasedApp.unknownKind = "customer";
  const till = await TillPage.enrol(page, shop);
  await till.unlock(cashier);
  await till.installed();

  line.cut();
  const numbers = [await sellOnReleasedApp(till, "Cider")];
  await till.expectStatus("Offline, 1 to send");
  line.mend();
  await till.reconnect();
  expect(await shop.salesSummary()).toMatchObject({ count: 1, total: "118.00" });
  expect(await shop.owner.get(`${shop.path}/reports/tax`)).toMatchObject({
    data: taxes.map(({ name }) => ({ cells: { tax_name: name, tax_base: "100.00", tax: "9.00" } })),
  });
  expect(await stored(page, "customers")).toEqual([]);

  const desk = await browser.newPage({ baseURL: server.url, serviceWorkers: "block" });
  const office = await OfficePage.signIn(desk, manager, shop);
  await office.open("/tills");
  await expect(office.row("Front till")).toContainText("1.0.0 Behind");
  await desk.close();

  await context.route("**/sync/*", (route) => route.abort());
  numbers.push(await sellOnReleasedApp(till), await sellOnReleasedApp(till));
  releasedApp.retire();
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await Promise.all([page.waitForEvent("load"), till.button("Update now").click()]);
  await till.unlock(cashier);
  numbers.push(await till.sell("Tea"));
  await till.expectStatus("Offline, 3 to send");

  await context.unrouteAll();
  await till.reconnect();
  await till.chooseCustomer("Corner café");
  const { data: sales } = await shop.owner.get<{ data: { number: string }[] }>(`${shop.path}/sales`);
  expect(sales.map(({ number }) => number).sort()).toEqual(numbers);
  expect(await shop.onHand(tea)).toBe(7);
  expect(await shop.owner.get(`${shop.path}/tills`)).toMatchObject({ data: [{ behind: false }] });

  // The next upgrade is noticed only if the copy is marked with a name that changes with the app.
  const script = await page.locator("script[type=module]").evaluate((tag: HTMLScriptElement) => tag.src);
  expect(script).toMatch(/-[\w-]{8}\.js$/);
  expect(await stored(page, "singles")).toContainEqual(expect.objectContaining({ build: script }));
});
