import { readFileSync } from "node:fs";
import { signIn } from "../harness/signIn";
import { TillPage } from "./TillPage";
import { expect, expectAccessible, test } from "./test";

const HOUR_MS = 3_600_000;

test("three sales made offline across browser restarts, two days on, post exactly once", async ({
  restartable,
  line,
  shop,
  cashier,
  manager,
  tea,
}) => {
  let till = new TillPage(await restartable.start());
  await signIn(till.page, manager);
  await till.page.goto("/office/tills");
  await till.button("Enrol this device").click();
  await till.dialog.getByLabel("Till name").fill("Front till");
  await till.button("Enrol and open the till").click();
  await till.page.waitForURL("/till");
  await till.expectStatus("All sent");
  await till.installed();
  line.cut();

  till = new TillPage(await restartable.start());
  await till.page.clock.setSystemTime(Date.now() + 48 * HOUR_MS);
  await till.page.goto("/");
  await till.unlock(cashier);
  const numbers = [await till.sell("Tea"), await till.sell("Tea"), await till.sell("Tea")];
  expect(numbers.map((number) => number.slice(-7))).toEqual(["-000001", "-000002", "-000003"]);

  till = new TillPage(await restartable.start());
  await till.page.goto("/");
  await till.expectStatus("Offline, 3 to send");
  expect((await shop.salesSummary()).count).toBe(0);

  line.mend();
  await till.expectStatus("All sent");
  expect(await shop.salesSummary()).toMatchObject({ count: 3, total: "15.00" });
  expect(await shop.onHand(tea)).toBe(7);
});

test("after the cashier locks the till, two tabs that reconnect together post each sale once, in the cashier's name", async ({
  till,
  context,
  line,
  shop,
  cashier,
}) => {
  await till.installed();
  line.cut();
  const numbers = [await till.sell("Tea"), await till.sell("Tea"), await till.sell("Tea")];
  await till.button(cashier.displayName).click();
  const otherTab = new TillPage(await context.newPage());
  await otherTab.page.goto("/");
  await otherTab.expectStatus("Offline, 3 to send");

  line.mend();
  await Promise.all([till.reconnect(), otherTab.reconnect()]);
  const { data } = await shop.owner.get<{ data: { number: string; actorName: string }[] }>(`${shop.path}/sales`);
  expect(data.map(({ number, actorName }) => [number, actorName]).sort()).toEqual(
    numbers.map((number) => [number, cashier.displayName]),
  );
});

test("when the device is full there is no success and no receipt, the cart stays, and the message says why", async ({
  till,
  page,
  shop,
}) => {
  await till.tap("Tea");
  await page.evaluate(() => {
    const { add } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.add = () => {
      IDBObjectStore.prototype.add = add;
      throw new DOMException("The quota has been exceeded.", "QuotaExceededError");
    };
  });
  await till.pay();
  await expect(till.dialog).toContainText("Not saved: this device is out of space");
  await expect(till.button("Print")).toBeHidden();

  await till.pay();
  expect(await till.nextSale()).toMatch(/-000001$/);
  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 1, total: "5.00" });
});

test("two offline tills sell the last unit, and a wiped till never reuses a number", async ({
  till,
  anotherTill,
  line,
  shop,
}) => {
  const jam = await shop.addItem("Jam", "2.00");
  await shop.receive(jam, "1");
  const second = await anotherTill("Back till");
  await expect(till.button(/^Jam/)).toBeVisible();

  line.cut();
  const numbers = [await till.sell("Jam"), await second.sell("Jam")];
  line.mend();
  await Promise.all([till.reconnect(), second.reconnect()]);
  expect(await shop.onHand(jam)).toBe(-1);

  await second.page.context().close();
  const wiped = await anotherTill("Back till again");
  expect(numbers).not.toContain(await wiped.sell("Tea"));
  expect(numbers[0]).not.toBe(numbers[1]);
});

test("a revoked till saves its unsent sales to a file, which a manager can upload twice", async ({
  till,
  page,
  line,
  shop,
  manager,
}) => {
  line.cut();
  const number = await till.sell("Tea");
  await shop.owner.send("DELETE", `${shop.path}/tills/${till.enrolment.id}`);
  line.mend();
  await till.reconnect("No access");
  await till.button("Details").click();
  await expect(till.dialog.getByRole("region", { name: "Waiting to be sent" })).toContainText(`Sale ${number}`);
  await expectAccessible(page);

  const [download] = await Promise.all([page.waitForEvent("download"), till.button("Save work to a file").click()]);
  const { locationId, operations } = JSON.parse(readFileSync(await download.path(), "utf8"));
  const api = await shop.apiOf(manager);
  for (const _ of [1, 2]) {
    expect(await api.post(`/locations/${locationId}/sync/push`, { operations })).toMatchObject({
      results: [{ outcome: "applied" }],
    });
  }
  expect((await shop.salesSummary()).count).toBe(1);
});

test("an idle till locks and keeps its bill, and warns of work that is a day old", async ({
  page,
  line,
  shop,
  cashier,
  tea: _tea,
}) => {
  await page.clock.install();
  const till = await TillPage.enrol(page, shop);
  await till.unlock(cashier);
  line.cut();
  await till.sell("Tea");
  await till.tap("Tea");

  await page.clock.fastForward(25 * HOUR_MS);
  await till.unlock(cashier);
  await expect(till.bill).toContainText("1 × $5.00");
  await expect(page.getByText("has still not been sent")).toBeVisible();
});

test("plain HTTP from another device explains why it cannot be a till", async ({ page, server }) => {
  // The test answers for the name itself, so nothing is looked up.
  await page.route("http://shop.test/**", async (route) => {
    const url = route.request().url().replace("http://shop.test", server.url);
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  await page.goto("http://shop.test/till");
  await expect(page.getByRole("heading", { name: "Flux needs a secure address" })).toBeVisible();
  await page.unrouteAll({ behavior: "ignoreErrors" });
});
