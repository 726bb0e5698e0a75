import { randomUUID } from "node:crypto";
import type { Page } from "@playwright/test";
import { OfficePage } from "./OfficePage";
import { expect, OWNER, test } from "./test";

test.use({ serviceWorkers: "block" });

const newCode = () => randomUUID().replaceAll("-", "").toUpperCase();

test("the Owner imports a card, finds it by its code, corrects it and replaces it", async ({ page, shop }) => {
  const [lost, replacement] = [newCode(), newCode()];
  const addresses: string[] = [];
  page.on("request", (request) => addresses.push(request.url()));
  const office = await OfficePage.signIn(page, OWNER, shop);
  await office.open("/import/cards");
  const buffer = Buffer.from(`Card number,Balance,Expiry\n${lost},40.00,03/04/2099\n`);
  await page.locator("input[type=file]").setInputFiles({ name: "cards.csv", mimeType: "text/csv", buffer });
  await office.press("Day first: 31/12/2027");
  await office.press("Check the file");
  await office.press("Import");
  await page.getByRole("link", { name: "See the list" }).click();

  await page.getByRole("searchbox").fill(lost);
  await page.keyboard.press("Enter");
  await expect(office.title).toHaveText(`Card ending in ${lost.slice(-4)}`);
  await office.submit("Change the balance", { "Add or take off": "Take off", Amount: "15", Reason: "Mistyped" });
  await expect(office.row("Mistyped")).toContainText("25.00");
  await office.submit("Replace", { Reason: "Lost", "The new card’s code": replacement }, "Replace");

  await expect(page.getByRole("link", { name: "See its replacement" })).toBeVisible();
  expect(await shop.owner.get(`${shop.path}/gift-cards/${replacement}`)).toMatchObject({
    balance: "25.00",
    expiresOn: "2099-04-03",
  });
  expect([...addresses, page.url()].join()).not.toContain(lost);
});

/** Every row of every database that the site keeps in this browser. */
function storedBy(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const done = <Value>(request: IDBRequest<Value>) =>
      new Promise<Value>((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const rows: unknown[] = [];
    for (const { name = "" } of await indexedDB.databases()) {
      const db = await done(indexedDB.open(name));
      for (const store of Array.from(db.objectStoreNames)) {
        rows.push(await done(db.transaction(store).objectStore(store).getAll()));
      }
      db.close();
    }
    return JSON.stringify(rows);
  });
}

test("an erased customer leaves the device's copy, and the work that it keeps for a restore", async ({
  page,
  shop,
}) => {
  const customerId = await shop.addCustomer("Zelda Quixby", { creditLimit: "50" });
  await shop.owner.push(shop.id, "account.opening", { customerId, amount: "12.00" });
  const office = await OfficePage.signIn(page, OWNER, shop);
  await office.open(`/customers/${customerId}`);
  await office.submit("Take a payment", { Amount: "12" }, "Take a payment");
  expect(await storedBy(page)).toContain('"customerName":"Zelda Quixby"');

  await office.press("Erase");
  await office.dialog.getByRole("checkbox").check();
  await office.press("Erase");

  await expect(office.title).toHaveText("Erased customer");
  await expect.poll(() => storedBy(page)).not.toContain("Zelda");
  expect(await storedBy(page)).toContain("standsFor");
});
