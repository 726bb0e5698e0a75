import { readFile } from "node:fs/promises";
import { OfficePage } from "./OfficePage";
import { expect, OWNER, saleOf, test } from "./test";

const DAY_MS = 86_400_000;

test.use({ serviceWorkers: "block" });

test("the Owner names an account and hands a day over, and a late sale becomes a correcting entry", async ({
  page,
  shop,
}) => {
  const itemId = await shop.addItem("Tea", "5.00");
  const sellYesterday = () => shop.owner.push(shop.id, "sale.post", saleOf(itemId), new Date(Date.now() - DAY_MS));
  await sellYesterday();
  const office = await OfficePage.signIn(page, OWNER, shop);

  await office.open("/reports/journal/accounts");
  await office.row("F1000").getByRole("button", { name: "Edit" }).click();
  await office.fill({ Name: "=Till" });
  await office.press("Save");
  await expect(office.dialog).toContainText("Must start with a letter or a digit.");
  await office.fill({ Name: "assets:till" });
  // Other tests' shops are branches of the same business.
  for (const everyBranch of await office.dialog.getByRole("checkbox").all()) {
    await everyBranch.uncheck();
  }
  await office.press("Save");
  await expect(office.row("F1000")).toContainText("assets:till");

  await office.open("/reports");
  await office.main.getByRole("link", { name: "Journal" }).click();
  await office.fill({ Period: "yesterday" });
  await office.press("Download");
  await office.dialog.getByLabel("Add the reports").uncheck();
  await office.fill({ "Their program": "hledger" });
  const download = page.waitForEvent("download");
  await office.press("Download");
  expect(await readFile(await (await download).path(), "utf8")).toMatch(/assets:till +5\.00/);
  await expect(office.main).toContainText("Handed over");

  await sellYesterday();
  await office.fill({ Period: "week" });
  const correction = office.main.getByRole("group").filter({ hasText: "Correcting entry 1" });
  await correction.click();
  await expect(correction.getByRole("row", { name: "assets:till" })).toContainText("5.00");
});
