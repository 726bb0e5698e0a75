import type { Page } from "@playwright/test";
import { Shop } from "../harness/Shop";
import { TillPage } from "../till/TillPage";
import { OfficePage } from "./OfficePage";
import { expect, expectAccessible, OWNER, test } from "./test";

const CATALOGUE = ["sku,name,category,price", "C1,Cola,Drinks,2.00", "J1,Juice,Drinks,1.90", "B1,Bread,Bakery,3.00"];
const DAY_MS = 86_400_000;

test.use({ serviceWorkers: "block" });

/** A till locks itself when its clock leaps, so its cashier comes to it afterwards. */
async function tillOf(shop: Shop, page: Page) {
  const cashier = await shop.hire("cashier", "Day cashier");
  const till = await TillPage.enrol(page, shop);
  return Object.assign(till, { open: () => till.unlock(cashier) });
}

test("one import and one rise reach every branch but the one left out, and an offline till at the set time", async ({
  server,
  line,
  shop,
  page,
  anotherDevice,
}) => {
  await shop.closeAllOthers();
  const [raised, leftOut] = await Promise.all([Shop.open(server), Shop.open(server)]);
  const day = new Date(Date.now() + 2 * DAY_MS).toISOString().slice(0, 10);
  const office = await OfficePage.signIn(await anotherDevice(), OWNER, shop);

  await office.open("/import");
  await office.page
    .locator("input[type=file]")
    .setInputFiles({ name: "items.csv", mimeType: "text/csv", buffer: Buffer.from(CATALOGUE.join("\n")) });
  await office.fill({ "Tax for new items, %": "10" });
  await office.press("Check the file");
  await office.press("Import");
  await office.page.getByRole("link", { name: "See the list" }).click();

  await office.fill({ Category: "Drinks" });
  await expect(office.row("Bread")).toBeHidden();
  await office.main.getByLabel("Select all that match").check();
  await office.press("Change");
  await office.dialog.getByLabel("Set it for a date and time").check();
  await office.fill({ Percent: "5", Starts: `${day}T06:00` });
  await office.dialog.getByRole("checkbox", { name: leftOut.name }).uncheck();
  await office.press("Preview");
  await expect(office.dialog.getByRole("status")).toContainText(`${raised.name}: 2 items change.`);
  await expect(office.dialog.getByRole("row", { name: "Juice" })).toContainText("$1.90 → $2.00");
  await expectAccessible(office.page);
  await office.press("Schedule the change");
  await expect(office.dialog).toBeHidden();
  await expect(office.row("Cola")).toContainText("$2.10 from");

  await office.open("/labels");
  await office.row("For the prices and offers from").getByRole("button", { name: "Prepare" }).click();
  await expect(office.page.getByRole("figure", { name: "Cola" })).toContainText("$2.10");
  await office.press("Print 2 labels");
  await expect(office.page.getByRole("region", { name: "Recent prints" })).toContainText("2 labels");

  const [till, otherTill] = await Promise.all([tillOf(raised, page), tillOf(leftOut, await anotherDevice(line.url))]);
  line.cut();
  const setClocks = (time: string) =>
    Promise.all([till, otherTill].map(({ page }) => page.clock.setFixedTime(`${day}T${time}Z`)));
  await setClocks("05:59:59");
  await Promise.all([till.open(), otherTill.open()]);
  await till.tap("Cola");
  await expect(till.bill).toContainText(/Total.*\$2\.00/);

  await setClocks("06:00:00");
  await expect(page.getByRole("button", { name: "Juice" })).toContainText("$2.00");
  for (const name of ["Cola", "Juice", "Bread"]) {
    await Promise.all([till.tap(name), otherTill.tap(name)]);
  }
  // The cola that was already on the bill at 2.00, then 2.10, 2.00 and 3.00.
  await expect(till.bill).toContainText(/Total.*\$9\.10/);
  await expect(otherTill.bill).toContainText(/Total.*\$6\.90/);
  await till.expectStatus(/Offline/);
});
