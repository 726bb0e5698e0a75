import type { BrowserContext } from "@playwright/test";
import { RestartableBrowser } from "../harness/RestartableBrowser";
import type { Person } from "../harness/Shop";
import { test as base } from "../harness/test";
import { TillPage } from "./TillPage";

export const TEA_BARCODE = "036000291452";

interface Fixtures {
  cashier: Person;
  manager: Person;
  /** The id of an item at 5.00, with ten in stock. */
  tea: string;
  /** Enrolled, and unlocked by the cashier. */
  till: Awaited<ReturnType<typeof TillPage.enrol>>;
  /** Enrols and unlocks a till on a device of its own. */
  anotherTill(name: string): Promise<TillPage>;
  restartable: RestartableBrowser;
}

export const test = base.extend<Fixtures>({
  cashier: async ({ shop }, use) => use(await shop.hire("cashier", "Day cashier", "135790")),
  manager: async ({ shop }, use) => use(await shop.hire("store_manager", "Duty manager", "246810")),
  tea: async ({ shop }, use) => {
    const id = await shop.addItem("Tea", "5.00", { barcodes: [TEA_BARCODE] });
    await shop.receive(id, "10");
    await use(id);
  },
  till: async ({ page, shop, cashier, tea: _tea }, use) => {
    const till = await TillPage.enrol(page, shop);
    await till.unlock(cashier);
    await use(till);
  },
  anotherTill: async ({ browser, line, shop, cashier, watchConsole }, use) => {
    const devices: BrowserContext[] = [];
    await use(async (name) => {
      const device = await browser.newContext({ baseURL: line.url });
      devices.push(device);
      watchConsole(device);
      const till = await TillPage.enrol(await device.newPage(), shop, name);
      await till.unlock(cashier);
      return till;
    });
    await Promise.all(devices.map((device) => device.close()));
  },
  restartable: async ({ line, watchConsole }, use) => {
    const browser = new RestartableBrowser(line.url, watchConsole);
    await use(browser);
    await browser.remove();
  },
});

export { expect, expectAccessible } from "../harness/test";
