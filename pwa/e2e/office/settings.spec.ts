import { Api } from "../harness/Api";
import { OfficePage } from "./OfficePage";
import { expect, OWNER, test } from "./test";

test.use({ serviceWorkers: "block" });

test("the Owner sets a branch's policy, receipts and scale labels", async ({ page, shop }) => {
  const office = await OfficePage.signIn(page, OWNER, shop);
  await office.open("/policy");
  await office.press("Edit");
  await office.fill({ "Cashier's discount": "120", "Stock changes, at cost": "250" });
  await office.press("Save");
  await expect(office.dialog.getByLabel("Cashier's discount")).toHaveAccessibleDescription(/^Must .*100/);
  await office.fill({ "Cashier's discount": "12,5" });
  await office.press("Save");
  await expect(office.row("Cashier's discount")).toContainText("12.5%");

  await office.open(`/branches/${shop.id}`);
  await office.submit("Edit", { "Receipt footer": "Come again", "Round cash to": "0.05" });
  await office.submit("Add a layout", { "Starts with": "21", Carries: "Price", Decimals: "2" });
  await expect(office.main).toContainText("21 IIIII PPP.PP C");
  expect(await shop.owner.get(shop.path)).toMatchObject({
    receiptFooter: "Come again",
    cashStep: "0.05",
    scaleLayouts: [{ prefix: "21", value: "price", valueDecimals: 2 }],
    policy: { cashierMaxDiscountPercent: "12.5", adjustmentApprovalValue: "250" },
  });
});

test("a branch's form offers only currencies and zones that the server takes", async ({ page, shop }) => {
  await page.addInitScript(() => {
    Intl.supportedValuesOf = (key) =>
      key === "currency" ? ["EUR", "XDR", "ZZZ"] : ["CET", "Europe/Madrid", "Mars/Base"];
  });
  const office = await OfficePage.signIn(page, OWNER, shop);
  await office.open(`/branches/${shop.id}`);
  await office.press("Edit");
  const offered = (label: string) => office.dialog.getByLabel(label).getByRole("option");
  await expect(offered("Currency")).toHaveText([/^Choose/, /^EUR/, /^USD/]);
  await expect(offered("Time zone")).toHaveText([/^Choose/, "Europe/Madrid", "UTC"]);
});

test("a manager adds a cashier by name and PIN, gives them a password and disables them", async ({
  server,
  shop,
  office,
}) => {
  const username = `day.cashier.${shop.id}`;
  const signInWith = (password: string) => Api.signIn(server.url, username, password);
  await office.open("/users");
  await office.submit("New cashier", { Name: `Day cashier ${shop.id}`, "Till PIN": "135790" });
  await expect(office.row("Day cashier")).toContainText("Active");
  await expect(office.row("Duty manager").getByRole("button")).toHaveCount(0);

  for (const password of ["the first password", "the second password"]) {
    await office.submit("Reset", { "New password": password }, "Reset");
  }
  await expect(signInWith("the first password")).rejects.toThrow("401");
  await signInWith("the second password");

  await office.press("Edit");
  await office.dialog.getByLabel("May sign in and work").press("Escape");
  await expect(office.dialog).toBeHidden();
  await office.press("Edit");
  await office.dialog.getByLabel("May sign in and work").uncheck();
  // Once there is something to lose, Escape leaves the dialog open.
  await office.dialog.getByLabel("May sign in and work").press("Escape");
  await office.press("Save");
  await expect(office.row("Day cashier")).toContainText("Disabled");
  await expect(signInWith("the second password")).rejects.toThrow("401");
});
