import { expect, test } from "./test";

test.use({ serviceWorkers: "block" });

test("a manager tries an offer on a basket, is warned, and runs it, labels it, ends it and runs it again", async ({
  page,
  shop,
  office,
}) => {
  const itemId = await shop.addItem("Fudge", "3.00", { barcodes: ["4006381333931"] });
  const supplierId = (await shop.owner.post(`${shop.path}/suppliers`, { name: "Sweets" })).id;
  await shop.owner.push(shop.id, "grn.post", { supplierId, lines: [{ itemId, quantity: "9", unitCost: "1.80" }] });
  await office.open("/stock");
  await expect(office.row("Fudge")).toContainText("9");
  const trial = page.getByRole("region", { name: "Trial basket" });

  await office.open("/offers/new");
  await page.getByRole("link", { name: "Buy some, get some" }).click();
  await expect(trial).toContainText("Fill in the offer");
  await office.scan("4006381333931");
  await expect(trial).toContainText(/3 for 2 on Fudge.*The customer pays\$6\.00/);
  await expect(trial.getByRole("alert")).toHaveCount(0);

  const free = page.getByRole("group", { name: "And gets" }).getByLabel("How many");
  await free.fill("3");
  await expect(trial).toContainText("This can take 60% off. Past 50%, only the Owner can make an offer.");
  await expect(trial).toContainText("Fudge can fetch $1.20 before tax, and costs you $1.80.");
  await page.setViewportSize({ width: 360, height: 740 });
  await expect(office.main.locator("form")).toContainText(/costs you \$1\.80\..*Save$/);
  await office.press("Save");
  await expect(office.main).toContainText("only the Owner can make it");

  await page.setViewportSize({ width: 1280, height: 720 });
  await free.fill("1");
  await page.getByText("When, and for whom").click();
  await office.fill({ "Last day": "2090-03-31" });
  await office.press("Save");
  await expect(office.row("3 for 2 on Fudge")).toContainText("until Mar 31, 2090.");

  await office.open(`/items/${itemId}`);
  await expect(page.getByRole("region", { name: "Offers" })).toContainText("3 for 2 on Fudge");
  await office.open("/labels?waiting=now");
  await expect(office.main.getByRole("figure", { name: "Fudge" })).toContainText("3 for 2 until Mar 31, 2090");

  await office.open("/offers");
  await office.submit("End now", {}, "End now");
  await page.getByRole("link", { name: "Ended" }).click();
  await page.getByRole("link", { name: "Run again" }).click();
  await office.press("Run again");
  await expect(office.row("3 for 2 on Fudge")).toContainText("End now");
});
