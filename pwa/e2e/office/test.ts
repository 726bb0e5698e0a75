import type { BrowserContext, Page } from "@playwright/test";
import type { BodyOf } from "../../src/api/wire";
import { OWNER_PASSWORD } from "../harness/Server";
import type { Person } from "../harness/Shop";
import { test as base } from "../harness/test";
import { OfficePage } from "./OfficePage";

export const OWNER = { username: "owner", password: OWNER_PASSWORD };
export const PHONE = { width: 360, height: 740 };

interface Fixtures {
  manager: Person;
  /** With the manager signed in. */
  office: OfficePage;
  /** A browser of its own, the size of the test's, whose line is never cut unless it is given that address. */
  anotherDevice(baseURL?: string): Promise<Page>;
}

export const test = base.extend<Fixtures>({
  manager: async ({ shop }, use) => use(await shop.hire("store_manager", "Duty manager")),
  office: async ({ page, shop, manager }, use) => use(await OfficePage.signIn(page, manager, shop)),
  anotherDevice: async ({ browser, server, watchConsole }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async (baseURL = server.url) => {
      const context = await browser.newContext({ baseURL, serviceWorkers: "block" });
      watchConsole(context);
      contexts.push(context);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

/** One unit of an item that lists at 5.00, paid in cash. */
export function saleOf(itemId: string, unitPrice = "5.00", line: object = {}): BodyOf<"sale.post"> {
  return {
    lines: [{ itemId, quantity: "1", listPrice: "5.00", unitPrice, taxRate: "0", ...line }],
    total: unitPrice,
    payments: [{ method: "cash", amount: unitPrice }],
  };
}

export { expect, expectAccessible } from "../harness/test";
