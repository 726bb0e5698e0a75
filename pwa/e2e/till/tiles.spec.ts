import { OfficePage } from "../office/OfficePage";
import { expect, expectAccessible, TEA_BARCODE, test } from "./test";

const UNKNOWN_BARCODE = "4006381333931";

test("a cashier multiplies, checks a price and an age, picks a variant and reaches the last of many items", async ({
  till,
  page,
  shop,
}) => {
  const rows = Array.from({ length: 600 }, (_, index) => `Z${index},Zip ${1000 + index},1.00`);
  await shop.owner.post(
    `${shop.path}/items/import`,
    new Blob([["sku,name,price", ...rows].join("\n")], { type: "text/csv" }),
  );
  await shop.addItem("Cap, Red", "6.00", { family: "Cap" });
  await shop.addItem("Cap, Blue", "7.00", { family: "Cap" });
  await shop.addItem("Wine", "8.00", { minimumAge: 18, barcodes: ["96385074"] });
  await expect(till.button(/^Wine/)).toBeVisible();

  await page.keyboard.press("Alt+V");
  await till.scan(TEA_BARCODE);
  await expect(page.getByRole("status").filter({ hasText: "Tea" })).toContainText("$5.00");
  await expect(till.bill).not.toContainText("Tea");
  await page.keyboard.press("Escape");

  await page.keyboard.type("3*");
  await till.scan(TEA_BARCODE);
  await till.tap("Cap 2 options");
  await till.button(/^Blue/).click();

  await till.scan("96385074");
  await expect(till.dialog).toContainText("Is the customer 18 or over?");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await till.button("No, leave it off").click();
  await expect(till.bill).not.toContainText("Wine");
  await till.scan("96385074");
  await till.button("Yes, 18 or over").click();
  await till.scan("96385074");

  await till
    .button(/^Tea \$/)
    .first()
    .hover();
  await expect(async () => {
    await page.mouse.wheel(0, 100_000);
    await expect(till.button(/^Zip 1599/)).toBeInViewport({ timeout: 500 });
  }).toPass();
  expect(await till.button(/^Zip/).count(), "only the rows in sight are drawn").toBeLessThan(150);
  await till.tap("Zip 1599");
  // Three teas, a blue cap, two wines and a zip.
  await expect(till.bill).toContainText("$39.00");
});

test("an unknown barcode is sold, becomes an item with a photo and a quick key, and shows so offline", async ({
  till,
  page,
  shop,
  manager,
  line,
  browser,
  server,
}) => {
  const { id: categoryId } = await shop.owner.post(`${shop.path}/categories`, { name: "Toys" });
  await shop.addItem("Kite", "9.00", { categoryId, taxRate: "20" });
  await expect(till.button(/^Kite/)).toBeVisible();
  await till.scan(UNKNOWN_BARCODE);
  await till.button("Sell it anyway").click();
  await till.dialog.getByLabel("Price").fill("2.50");
  await till.dialog.getByLabel("Category").selectOption("Toys");
  await expect(till.dialog.getByLabel("Tax")).toHaveValue("20");
  await till.dialog.getByLabel("Name").fill("Yo-yo");
  await till.button("Add to the bill").click();
  await expect(till.bill).toContainText("Tax included$0.42");
  await till.pay();

  const desk = await browser.newContext({ baseURL: server.url, serviceWorkers: "block" });
  const office = await OfficePage.signIn(await desk.newPage(), manager, shop);
  await office.open("/items/unlisted");
  await office.press("Make it an item");
  await office.dialog.locator("input[type=file]").setInputFiles("public/icon-512.png");
  await expect(office.dialog.locator("img")).toHaveJSProperty("naturalWidth", 360);
  await office.press("Save");
  await expect(office.main).toContainText("Nothing is missing");

  await office.open("/items/quick-keys");
  for (const name of ["Tea", "Yo-yo"]) {
    await office.main.getByLabel("Add a key").fill(name);
    await office.page.getByRole("option", { name }).click();
  }
  await office.main.getByRole("button", { name: "Yo-yo" }).press("Enter");
  await office.main.getByRole("button", { name: "Tea" }).click();
  const tiles = page.getByRole("region", { name: "Items" }).getByRole("button", { name: "$" });
  await expect(tiles).toHaveText([/Yo-yo.*2\.50/, /Tea/]);
  await expectAccessible(office.page);
  await desk.close();

  await expect(tiles.locator("img")).toHaveJSProperty("naturalWidth", 360);
  await till.installed();
  line.cut();
  await page.reload();
  await till.unlock(manager);
  await expect(tiles.locator("img")).toHaveJSProperty("naturalWidth", 360);
  await till.scan(UNKNOWN_BARCODE);
  await expect(till.bill).toContainText("Yo-yo");
});
