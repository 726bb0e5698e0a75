import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { Api } from "../harness/Api";
import { Bucket } from "../harness/Bucket";
import { OWNER_PASSWORD } from "../harness/Server";
import { OfficePage } from "../office/OfficePage";
import { expect, expectAccessible, test } from "./test";

const CARD = "RESTORED12345678";

async function saved(page: Page, button: string): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), new OfficePage(page).press(button)]);
  return readFileSync(await download.path());
}

/** Sets off-site copies up, and returns what the Owner then has away from the server. */
async function keepACopy(office: OfficePage) {
  const { page } = office;
  const bucket = await Bucket.open();
  await page.getByRole("link", { name: "Backups", exact: true }).click();
  expect((await saved(page, "Download a backup")).subarray(0, 2).toString()).toBe("PK");
  await office.press("Set up off-site copies");
  await office.fill({ "Storage address": bucket.url, Bucket: "shop", "Access key ID": "id", "Secret access key": "s" });
  await office.press("Make a key for me");
  const key = (await saved(page, "Save it as a file")).toString();
  await page.getByLabel("I have put the secret key").check();
  await expectAccessible(page);
  await office.press("Try it and save");
  await expect(office.dialog).toBeHidden();

  bucket.isLocked = true;
  await office.press("Send a copy now");
  await expect(office.main).toContainText("The off-site copy failed");
  await office.open("");
  await expect(office.main).toContainText("The storage refused the access key");
  bucket.isLocked = false;
  await page.getByRole("link", { name: "Open Backups" }).last().click();
  await office.press("Send a copy now");
  await expect(office.main).toContainText(".zip.age");
  await expect(office.main).not.toContainText("failed");
  bucket.close();
  return { key, copy: Buffer.concat([...bucket.objects.values()]) };
}

test("a new Flux set up from the off-site copy gets every later sale from the tills, once and as it was decided", async ({
  browser,
  watchConsole,
  manager,
  till,
  anotherTill,
  server,
  line,
  shop,
  tea,
}) => {
  test.slow();
  const second = await anotherTill("Back till");
  const numbers = [await till.sell("Tea")];
  await till.expectStatus("All sent");
  const laptop = await browser.newContext({ baseURL: server.url, serviceWorkers: "block" });
  watchConsole(laptop);
  const office = await OfficePage.signIn(await laptop.newPage(), { username: "owner", password: OWNER_PASSWORD }, shop);
  const { key, copy } = await keepACopy(office);
  await office.page.goto("about:blank");

  await till.tap("Tea");
  await till.discountBill("20");
  await till.button("Pay").click();
  await till.approveWithPin(manager);
  await till.pay();
  numbers.push(await till.nextSale(), await second.sell("Tea"));
  await till.page.keyboard.press("Alt+A");
  await till.dialog.getByRole("textbox").fill(CARD);
  await till.button("Find the card").click();
  await till.dialog.getByLabel("Amount to put on it").fill("20");
  await till.button("Add to the bill").click();
  numbers.push(await till.sell("Tea"));
  await till.expectStatus("All sent");
  await second.tap("Tea");
  await second.scan(CARD);
  await second.button("Pay $5.00").click();
  await second.button("Complete the sale").click();
  numbers.push(await second.nextSale());
  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 5 });

  line.cut();
  await server.stop();
  numbers.push(await second.sell("Tea"));
  await server.runAfresh();
  await office.page.goto(await server.setUpLink());
  await office.chooseBackup({ name: "copy.zip.age", mimeType: "application/octet-stream", buffer: copy });
  await office.fill({ "Secret key": "mislaid" });
  await office.press("Restore the shop");
  await expect(office.main).toContainText("This is not a whole secret key");
  await expectAccessible(office.page);
  await office.fill({ "Secret key": key });
  await office.press("Restore the shop");
  await expect(office.title).toHaveText("Dashboard", { timeout: 90_000 });
  await laptop.close();
  shop.owner = await Api.signIn(server.url, "owner", OWNER_PASSWORD);
  await shop.owner.send("DELETE", "/backup/off-site");
  expect((await shop.salesSummary()).count).toBe(1);

  line.mend();
  await Promise.all([till.reconnect(), second.reconnect()]);
  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 6, total: "29.00" });
  expect(await shop.owner.get(`${shop.path}/gift-cards/${CARD}`)).toMatchObject({ balance: "15.00" });
  const { data } = await shop.owner.get<{ data: { number: string }[] }>(`${shop.path}/sales`);
  expect(data.map(({ number }) => number).sort()).toEqual(numbers.sort());
  expect(await shop.onHand(tea)).toBe(4);
});
