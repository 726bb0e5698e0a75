import type { Page } from "@playwright/test";
import { Server } from "../harness/Server";
import { TillPage } from "../till/TillPage";
import { OfficePage } from "./OfficePage";
import { expect, expectAccessible, test } from "./test";

/** Rows in one table of each of the back office's databases on this device. */
function rowsKept(page: Page, table: string): Promise<number> {
  return page.evaluate(async (name) => {
    const done = <Value>(request: IDBRequest<Value>) =>
      new Promise<Value>((resolve) => request.addEventListener("success", () => resolve(request.result)));
    let rows = 0;
    for (const { name: database = "" } of await indexedDB.databases()) {
      if (database.startsWith("flux-office")) {
        rows += await done((await done(indexedDB.open(database))).transaction(name).objectStore(name).count());
      }
    }
    return rows;
  }, table);
}

test.use({ serviceWorkers: "block" });

test("the set-up link and the checklist lead a new shop to its first sale", async ({ page }) => {
  test.slow();
  const server = await Server.start({ withoutOwner: true });
  try {
    await page.goto(await server.setUpLink());
    const office = new OfficePage(page);
    const owner = { id: "", displayName: "Shop owner", username: "boss", password: "a long password", pin: "864200" };
    await office.fill({
      "Your name": owner.displayName,
      Username: owner.username,
      Password: owner.password,
      "Till PIN": owner.pin,
    });
    await office.fill({ "Branch name": "Market stall", Currency: "JPY" });
    await expectAccessible(page);
    await office.press("Set up the shop");

    await office.fill({ "Tax on most items, %": "10" });
    await office.press("Save");
    await expect(page.getByRole("region", { name: "What tax do you charge?" })).toBeHidden();
    await page.getByRole("link", { name: "Add your items" }).click();
    await office.submit("New item", { Name: "Tea", SKU: "T1", Price: "500" });
    await expect(page.getByRole("region", { name: "Next" })).toContainText("Enrol a till");
    await page.getByRole("link", { name: "Tea" }).click();
    await expect(office.main).toContainText("10%");
    await office.open("");
    await expect(page.getByRole("link", { name: "Add your items" })).toContainText("Done");
    await page.getByRole("link", { name: "Enrol a till" }).click();
    await office.submit("Enrol this device", {}, "Enrol and open the till");
    await page.waitForURL("**/till");
    const till = new TillPage(page);
    await till.unlock(owner);
    await till.sell("Tea");
    await till.expectStatus("All sent");

    await page.goto(`${server.url}/office/sales`);
    await office.fill({ Username: owner.username, Password: owner.password });
    await office.press("Sign in");
    await expect(office.row("Shop owner")).toContainText("¥500");
  } finally {
    await page.close();
    await server.remove();
  }
});

test.describe("with the app installed", () => {
  test.use({ serviceWorkers: "allow" });

  test("signing out clears the branch's data and keeps unsent work, which goes at the next sign-in", async ({
    page,
    line,
    shop,
    manager,
  }) => {
    const tea = await shop.addItem("Tea", "5.00");
    await shop.receive(tea, "10");
    const office = await OfficePage.signIn(page, manager, shop);
    await office.readyForOffline();
    await office.open("/counts");
    await office.press("Start a count");
    await office.pickItem("Tea");
    await office.fill({ Counted: "7" });
    await office.press("Review the count");
    line.cut();
    await office.press("Post the count");
    await expect(office.row("To be sent")).toBeVisible();
    await office.open("/account");
    await office.press("Sign out");
    await expect(office.title).toHaveText("Sign in to Flux");
    await expect.poll(() => rowsKept(page, "stock")).toBe(0);
    expect(await rowsKept(page, "itemPages")).toBe(0);
    expect(await shop.onHand(tea)).toBe(10);

    line.mend();
    await office.fill({ Username: manager.username, Password: "not the password" });
    await office.press("Sign in");
    await expect(page.getByRole("alert")).toHaveText("The username or the password is wrong.");
    await expectAccessible(page);
    await OfficePage.signIn(page, manager, shop);
    await expect.poll(() => shop.onHand(tea)).toBe(7);
  });
});

test("a second tab shares the session and its language, and both end when the account is disabled", async ({
  context,
  shop,
  manager,
  office,
}) => {
  await office.open("/account");
  await office.fill({ Language: "Español" });
  await expect(office.main.getByRole("button", { name: "Cerrar sesión" })).toBeVisible();
  const second = new OfficePage(await context.newPage());
  await second.page.goto("/office/reports");
  await expect(second.main).toContainText("Prevención de pérdidas");

  await shop.owner.send("PATCH", `/users/${manager.id}`, { active: false });
  await expect(office.title).toHaveText("Inicia sesión en Flux");
  await expect(second.title).toHaveText("Inicia sesión en Flux");
});

test("a revoked till's unsent sale is uploaded from its file, once, as its cashier's work", async ({
  page,
  shop,
  office,
  anotherDevice,
}) => {
  await shop.addItem("Tea", "5.00");
  const cashier = await shop.hire("cashier", "Day cashier");
  const till = await TillPage.enrol(await anotherDevice(), shop);
  await till.unlock(cashier);
  await office.open("/tills");
  await office.submit("Revoke", {}, "Revoke");
  await till.sell("Tea");
  await till.page.getByRole("button").getByRole("status").click();
  const download = till.page.waitForEvent("download");
  await till.dialog.getByRole("button", { name: /file/ }).click();
  const file = await (await download).path();

  for (const _time of ["first", "again"]) {
    await office.press("Upload a till's file");
    await office.dialog.locator("input[type=file]").setInputFiles(file);
    await office.press("Upload");
    await expect(office.dialog).toBeHidden();
  }
  await expect(page.getByText("Rejected: 0.")).toBeVisible();
  await office.open("/sales");
  await expect(office.row("Day cashier")).toHaveCount(1);
});
