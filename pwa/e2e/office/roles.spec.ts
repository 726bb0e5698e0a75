import { randomUUID } from "node:crypto";
import { cardIdOf, keyOf } from "../../src/cards/cardKey";
import { pages as routes } from "../../src/office/shell/pages";
import type { Server } from "../harness/Server";
import { Shop } from "../harness/Shop";
import { OfficePage } from "./OfficePage";
import { expect, expectAccessible, OWNER, PHONE, saleOf, test } from "./test";

const LONG_NAME =
  "Extra virgin olive oil, first cold pressing, in a presentation tin Donaudampfschifffahrtsgesellschaft";

const CASHIER_MENU = ["Dashboard", "Reports", "Sales", "Shifts", "Items"];
const OWNER_MENU = [
  ...["Dashboard", "Approvals", "Reports", "Sales", "Shifts", "Customers", "Items", "Offers", "Labels", "Import"],
  ...["Stock", "Orders", "Goods receipts", "Transfers", "Adjustments", "Counts", "Suppliers"],
  ...["Users", "Tills", "Ways to pay", "Policy", "Branches", "Integrations", "Audit log"],
];

/** What each page offers the Owner, beyond sorting, printing and exporting. */
async function pagesOf(server: Server, shop: Shop): Promise<Record<string, string[]>> {
  const other = await Shop.open(server);
  const itemId = await shop.addItem(LONG_NAME, "5.00", { tracksLots: true, barcodes: ["4006381333931"] });
  const customerId = await shop.addCustomer(LONG_NAME, { creditLimit: "99999999999" });
  const supplierId = (await shop.owner.post(`${shop.path}/suppliers`, { name: LONG_NAME })).id;
  await shop.owner.post(`${shop.path}/categories`, { name: "Oils" });
  await shop.owner.post(`${shop.path}/tills`, { name: "Front till" });
  const lines = [{ itemId, quantity: "90000", unitCost: "123456.78", batchNo: "L1", expiresOn: "2020-01-01" }];
  const receipt = await shop.owner.push(shop.id, "grn.post", { supplierId, lines });
  const shift = await shop.owner.push(shop.id, "shift.open", { openingFloat: "100.00" });
  const sale = await shop.owner.push(shop.id, "sale.post", { ...saleOf(itemId), customerId, shiftId: shift.id });
  const transfer = await shop.owner.push(shop.id, "transfer.dispatch", {
    toLocationId: other.id,
    lines: [{ itemId, quantity: "1" }],
  });
  const offer = await shop.owner.post(`${shop.path}/offers`, {
    name: LONG_NAME,
    slots: [{ itemIds: [itemId], count: 2 }],
    reward: { price: "9.00" },
    coupon: "OIL",
  });
  const order = await shop.owner.push(shop.id, "order.place", { supplierId, lines });
  await shop.owner.send("PUT", `${shop.path}/stock/${itemId}/levels`, { reorderLevel: "200000" });
  const webhook = await shop.owner.post("/webhooks", { url: server.url, events: ["cost.mend"], locationId: shop.id });
  const giftCard = randomUUID().replaceAll("-", "");
  await shop.owner.push(shop.id, "card.adjust", { giftCard, amount: "25.00", reason: LONG_NAME });
  const draftId = randomUUID();
  await shop.owner.push(shop.id, "draft.save", { draftId, kind: "grn", supplierId, lines });
  const cashier = await shop.apiOf(await shop.hire("cashier", "Day cashier"));
  const held = await cashier.push(shop.id, "sale.post", saleOf(itemId, "4.00"));
  return {
    "": [],
    "/approvals": ["Decline", "Approve"],
    "/approvals/flagged": ["Mark as reviewed"],
    "/approvals/decided": [],
    [`/approvals/${held.id}`]: ["Decline", "Approve"],
    "/reports": [],
    "/reports/sales-by-item": [],
    "/reports/stock-on-hand": [],
    "/reports/journal?period=month": ["Download"],
    "/reports/journal/accounts": [],
    "/sales": [],
    [`/sales/${sale.id}`]: ["Void"],
    "/shifts": [],
    [`/shifts/${shift.id}`]: ["Close the shift"],
    "/customers": ["New customer"],
    [`/customers/${customerId}`]: ["Archive", "Edit", "Take a payment"],
    "/customers/cards": [],
    [`/customers/cards/${await cardIdOf(await keyOf(giftCard))}`]: ["Stop the card", "Replace"],
    "/items": ["New item"],
    [`/items/${itemId}`]: ["Schedule a price", "Archive", "Edit", "Set reorder level"],
    "/items/coming": [],
    [`/items/${itemId}/merge`]: [],
    "/items/categories": ["New category", "Edit", "Archive"],
    "/items/units": ["New unit"],
    "/items/tax-groups": ["New tax group"],
    "/items/tax-rates": ["New tax rate"],
    "/items/quick-keys": [],
    "/items/unlisted": [],
    "/items/branches": ["Bring up to date"],
    "/offers": ["End now"],
    "/offers/list/ended": [],
    "/offers/new": [],
    [`/offers/${offer.id}`]: ["End now", "Save"],
    [`/labels?item=${itemId}`]: [],
    "/import": ["Choose a file"],
    "/stock": [],
    "/stock/trace?batchNo=L1": [],
    "/orders": ["New order"],
    "/orders/suggested": ["New order", "Start this order"],
    [`/orders/${order.id}`]: ["Cancel the order", "Receive goods"],
    "/receipts": ["Receive goods"],
    "/receipts/file": ["Choose a file"],
    "/receipts/returns": ["Return goods"],
    [`/receipts/drafts/${draftId}`]: ["Discard", "Post the receipt"],
    [`/documents/${receipt.id}`]: ["Reverse"],
    "/transfers": ["New transfer"],
    [`/transfers/${transfer.id}`]: ["Cancel the transfer"],
    "/adjustments": ["New adjustment"],
    "/counts": ["Start a count"],
    "/suppliers": ["New supplier", "Edit", "Archive"],
    [`/suppliers/${supplierId}`]: ["Edit", "Opening balance", "Record a payment"],
    "/users": ["New user", "Edit", "Reset"],
    "/tills": ["Upload a till's file", "Enrol this device", "Edit", "Revoke"],
    "/ways-to-pay": ["New way to pay"],
    "/policy": ["Edit"],
    "/branches": ["New branch"],
    [`/branches/${shop.id}`]: ["Deactivate", "Edit", "Add a layout"],
    "/integrations": ["New key", "New webhook"],
    [`/integrations/webhooks/${webhook.id}`]: ["Remove", "Edit"],
    "/audit": [],
  };
}

/** Every kind of draft shares one page. So does every unsent posting, which needs the line cut, as stock.spec does. */
function routesMissedBy(addresses: string[]): string[] {
  const paths = addresses.map((address) => address.replace(/\?.*/, ""));
  const patternOf = (route: string) => new RegExp(`^${route.replace("/:id?", "(/.+)?").replace(":id", "[^/]+")}$`);
  return routes
    .map(({ path }) => path)
    .filter((route) => !/\/(drafts|unsent)\//.test(route) && !paths.some((path) => patternOf(route).test(path)));
}

const REFUSED = "This page is not for your role";

/** The page's buttons, less those that only change what is shown or put it on paper. */
async function controlsOf({ main }: OfficePage): Promise<string[]> {
  const names = await main
    .locator("button:not(th button)")
    .evaluateAll((buttons) => buttons.map((button) => button.ariaLabel ?? button.textContent));
  return names.filter((name) => !/^(Print|Reprint|Share|Copy as text|Delivery note|Show more|As a table)/.test(name));
}

async function expectMenu({ page }: OfficePage, sections: string[]) {
  const links = page.getByRole("navigation", { name: "Menu" }).locator("a:not([href='/office/account'])");
  await expect(links).toHaveText(sections.map((section) => new RegExp(`^${section}\\d*$`)));
}

test.use({ serviceWorkers: "block" });

test("the Owner is offered everything, and every page is accessible", async ({ page, server, shop }) => {
  test.slow();
  const pages = await pagesOf(server, shop);
  const office = await OfficePage.signIn(page, OWNER, shop);
  await expectMenu(office, OWNER_MENU);
  const everyPage = {
    ...pages,
    "/audit/head-office": [],
    "/backups": ["Download a backup", "Set up off-site copies"],
    "/account": ["Sign out"],
  };
  expect(routesMissedBy(Object.keys(everyPage))).toEqual([]);
  for (const [path, controls] of Object.entries(everyPage)) {
    await test.step(path, async () => {
      await office.open(path);
      await expect.poll(() => controlsOf(office)).toEqual(expect.arrayContaining(controls));
      await expectAccessible(page);
    });
  }
});

test("a manager runs the branch from a phone, and is offered nothing that is the Owner's", async ({
  page,
  server,
  shop,
  manager,
}) => {
  const pages = await pagesOf(server, shop);
  const office = await OfficePage.signIn(page, manager, shop);
  await expectMenu(
    office,
    OWNER_MENU.filter((section) => section !== "Branches" && section !== "Integrations"),
  );
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: "dark" });
  for (const [path, controls] of Object.entries({ ...pages, "/users": ["New cashier"], "/policy": [] })) {
    await test.step(path, async () => {
      await office.open(path);
      if (/^\/(branches|integrations|items\/branches)/.test(path)) {
        await expect(office.title).toHaveText(REFUSED);
      } else {
        await expect.poll(() => controlsOf(office)).toEqual(path === "/policy" ? [] : expect.arrayContaining(controls));
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    });
  }
  for (const path of ["", "/approvals", "/stock"]) {
    await office.open(path);
    await expectAccessible(page);
  }
});

test("an auditor opens everything marked view, and meets no control that changes anything", async ({
  page,
  server,
  shop,
}) => {
  const pages = await pagesOf(server, shop);
  const office = await OfficePage.signIn(page, await shop.hire("auditor", "Visiting auditor"), shop);
  await expectMenu(
    office,
    OWNER_MENU.filter((section) => !["Import", "Labels", "Integrations"].includes(section)),
  );
  await expect(page.getByRole("banner").getByRole("button")).toHaveCount(0);
  for (const path of Object.keys(pages)) {
    await test.step(path, async () => {
      await office.open(path);
      expect((await office.title.innerText()) === REFUSED).toBe(
        /^\/(import|receipts\/file|integrations|labels|.*merge|items\/branches)/.test(path),
      );
      expect(await controlsOf(office)).toEqual([]);
      await expect(office.main.locator("form:has(input:not([type=search]), select, textarea)")).toHaveCount(0);
    });
  }
});

test("a cashier sees sales and items, and no cost, margin or stock", async ({ page, server, shop }) => {
  const pages = await pagesOf(server, shop);
  const office = await OfficePage.signIn(page, await shop.hire("cashier", "Night cashier"), shop);
  await expectMenu(office, CASHIER_MENU);
  for (const path of Object.keys(pages).filter((each) => each !== "/reports/stock-on-hand")) {
    await test.step(path, async () => {
      await office.open(path);
      const isTheirs = /^(\/(reports(?!\/journal)|sales|shifts).*|\/items(\/[\da-f-]{36})?|)$/.test(path);
      expect((await office.title.innerText()) !== REFUSED).toBe(isTheirs);
      expect(await controlsOf(office)).toEqual([]);
      await expect(office.main).not.toContainText(/cost|margin|on hand|stock/i);
    });
  }
});
