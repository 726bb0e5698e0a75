import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Download } from "@playwright/test";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
import { Shop } from "../harness/Shop";
import { OfficePage } from "./OfficePage";
import { expect, expectAccessible, OWNER, test } from "./test";

const textOf = async (download: Promise<Download>) => readFileSync(await (await download).path(), "utf8");

test.use({ serviceWorkers: "block" });

test("a refused item keeps what was typed, and a new price shows in its history, the audit log and the export", async ({
  page,
  shop,
  office,
}) => {
  await shop.addItem("Tea", "5.00", { sku: "T1", barcodes: ["96385074"] });
  await office.open("/items");
  await office.press("New item");
  await office.fill({ Name: "<b>=1+1</b>", SKU: "T1", Price: "1,25" });
  await office.press("Add a pack");
  await office.fill({ "Pack name": "Box", "Units in it": "6" });
  await office.press("Save");
  await expect(office.dialog.getByLabel("SKU")).toHaveAccessibleDescription(/Tea already has the SKU T1/);
  await expectAccessible(page);
  await office.fill({ SKU: "007" });
  const barcodes = office.dialog.getByRole("combobox", { name: "Barcodes" });
  await barcodes.fill("96385074");
  await office.press("Save");
  await expect(barcodes).toHaveAccessibleDescription(/Tea already has one of these barcodes/);
  await barcodes.press("Backspace");
  await office.press("Save");

  await page.getByRole("link", { name: "<b>=1+1</b>" }).click();
  await expect(office.row("Box")).toContainText("$7.50");
  await office.submit("Edit", { Price: "" });
  await expect(page.getByRole("region", { name: "Former prices" })).toContainText("$1.25");
  await office.main.getByRole("link", { name: "Audit log" }).click();
  await expect(office.row("Item changed")).toContainText(/Price: \$1\.25 .* empty/);

  await office.open("/items");
  await office.press("Export");
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "csv" }).click();
  expect(await textOf(download)).toContain("<b>=1+1</b>");
});

test("an import asks what it cannot know, shows what it would do, and accounts for the rows that it leaves out", async ({
  page,
  shop,
  office,
}) => {
  const csv = [
    "Nombre;Referencia;Precio;Código de barras;Zona;Stock;Compra",
    "Jamón;J1;1,234;4006381333931;Frío;7;5",
    "Pan;P1;2;4.00638E+12;Horno;;",
    ";X9;3;;",
  ].join("\n");
  await office.open("/import");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "tienda.csv", mimeType: "text/csv", buffer: Buffer.from(csv, "latin1") });
  await expect(office.row("Jamón")).toContainText("4006381333931");
  await expect(page.getByRole("button", { name: "Check the file" })).toBeDisabled();
  await expectAccessible(page);
  await office.press("A comma: 1.234,50");
  await expect(page.getByText("it was read as windows-1252")).toBeVisible();
  await expect(page.getByText("Columns that are not imported: Zona, Compra.")).toBeVisible();
  await office.press("No, leave it");
  await office.fill({ Category: "Zona", "Tax for new items, %": "21" });
  await expect(office.row("Jamón")).toContainText(/\$1\.234.*21%.*Frío.*7/);
  await office.press("Check the file");

  await expect(office.row("Row 3")).toContainText("Row kept");
  await expect(office.row("Row 4")).toContainText("Left out");
  expect(await shop.owner.get(`${shop.path}/items`)).toMatchObject({ data: [] });
  const download = page.waitForEvent("download");
  await office.press("Download these rows");
  expect(await textOf(download)).toContain('"Pan","P1","2","4.00638E+12","Horno","","","Row 3:');

  await office.press("Import");
  await page.getByRole("link", { name: "See the list" }).click();
  await expect(office.row("Jamón")).toContainText(/Frío.*\$1\.234/);
  await expect(office.row("Pan")).toContainText("$2.00");
});

test.describe("at a label printer's resolution", () => {
  test.use({ deviceScaleFactor: 203 / 96 });

  test("the picture of a printed label decodes to a code that finds its item", async ({ page, shop, office }) => {
    const wasm = readFileSync(fileURLToPath(import.meta.resolve("zxing-wasm/reader/zxing_reader.wasm")));
    prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasm).buffer } });
    const items = { Tea: { barcodes: ["036000291452"] }, Gum: { barcodes: ["96385074"] }, Loaf: { sku: "LOAF-7" } };
    await office.open("/labels?paper=roll-57");
    for (const [name, fields] of Object.entries(items)) {
      await shop.addItem(name, "5.00", fields);
      await office.pickItem(name);
    }
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await page.emulateMedia({ media: "print" });

    const codes = new Map<string, string>();
    for (const name of Object.keys(items)) {
      const [read] = await readBarcodes(await page.getByRole("figure", { name }).screenshot());
      codes.set(name, read?.text ?? "nothing");
    }
    expect((await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);

    await page.emulateMedia({ media: "screen" });
    await office.open("/counts");
    await office.press("Start a count");
    await expect(page.getByText("Nothing in it yet")).toBeVisible();
    for (const [name, code] of codes) {
      await office.scan(code);
      await expect(page.getByRole("group", { name }).getByLabel("Counted")).toHaveValue("1");
    }
  });
});

test("the Owner changes an item once, settles what a branch could not take, and overrules its own price", async ({
  page,
  server,
  shop,
}) => {
  await shop.closeAllOthers();
  const other = await Shop.open(server);
  const tea = await shop.addItem("Tea", "5.00", { sku: "T1" });
  await other.addItem("Tea", "4.00", { sku: "T2" });
  const there = async () => (await other.owner.get<{ data: object[] }>(`${other.path}/items`)).data;
  const office = await OfficePage.signIn(page, OWNER, shop);
  await office.open(`/items/${tea}`);
  await office.submit("Edit", { Name: "Green tea" });

  await page.getByRole("link", { name: "See why" }).click();
  await expect(office.main).toContainText("Green tea was not added, because Tea there may be the same.");
  await office.press("The same");
  await expect.poll(there).toMatchObject([{ name: "Green tea", price: "4.00" }]);

  await office.open(`/items/${tea}`);
  const price = office.main.getByRole("listitem").filter({ hasText: "Here: $5.00" });
  await price.getByRole("button", { name: "Use this everywhere" }).click();
  await expect.poll(there).toMatchObject([{ sku: "T2", price: "5.00" }]);
});

test("a manager makes a tax group with a change to come, and gives it to an item", async ({ office }) => {
  const tax = (number: number) => office.dialog.getByRole("group", { name: `Tax ${number}` });
  await office.open("/items/tax-groups");
  await office.press("New tax group");
  await office.fill({ Name: "Cans", "Tax name": "VAT", Percent: "25" });
  await office.press("Add a tax or deposit");
  await tax(2).getByLabel("Tax name").fill("Deposit");
  await tax(2).getByLabel("Charged as").selectOption("deposit");
  await tax(2).getByRole("textbox", { name: "Amount" }).fill("0.15");
  await expect(office.dialog.getByRole("region", { name: "Example" })).toContainText(
    /VAT 25% on 80.00\$20.00.*The customer pays\$100.15/,
  );
  await office.press("Change from a date");
  await office.fill({ "Changes on": "2099-01-01" });
  await tax(1).last().getByRole("textbox", { name: "Percent" }).fill("26");
  await office.press("Save");
  await expect(office.row("Cans")).toContainText(/VAT 25% \+ Deposit \$0.15 each, on top.*2099: VAT 26%/);

  await office.open("/items");
  await office.submit("New item", { Name: "Cola", Price: "1.25", "Tax rate": "Cans" });
  await expect(office.row("Cola")).toContainText("Cans");
});

test("a duplicate is merged after a look at the result, and its stock is one press from the branch that has none", async ({
  page,
  server,
  shop,
}) => {
  const empty = await Shop.open(server);
  const sku = `COLA-${shop.id}`;
  const kept = await shop.addItem("Cola", "1.20", { sku });
  const twice = await shop.addItem("Coke can", "1.00", { barcodes: ["96385074"] });
  await empty.addItem("Cola", "1.30", { sku });
  await Promise.all([shop.receive(kept, "5"), shop.receive(twice, "7")]);
  const office = await OfficePage.signIn(page, OWNER, shop);

  await office.open(`/items/${twice}/merge`);
  await office.fill({ "The other item": "Cola" });
  await page.getByRole("option", { name: "Cola" }).click();
  await page.getByRole("radio", { name: "Cola" }).check();
  await expect(page.getByRole("region", { name: "After the merge" })).toContainText(/\$1\.20.*12.*\$12\.00.*96385074/s);
  await expectAccessible(page);
  await office.main.getByRole("checkbox").uncheck();
  await office.submit("Merge", {}, "Merge");

  await expect(office.title).toHaveText("Cola");
  await expect(office.row(empty.name).filter({ hasText: "None left" })).toContainText("$1.30");
  await office.press(`Send 1 from ${shop.name}`);
  await expect(office.main.getByRole("combobox").first()).toHaveValue(empty.id);
  await expect(page.getByRole("group", { name: "Cola" }).getByLabel("Quantity")).toHaveValue("1");
  await page.goBack();
  await expect(page).toHaveURL(new RegExp(`/items/${kept}\\?branch=${shop.id}`));
});
