import { setTimeout as sleep } from "node:timers/promises";
import { expect, type Page } from "@playwright/test";
import type { Enrolment } from "../../src/device/enrolment";
import type { Person, Shop } from "../harness/Shop";
import { storeEnrolment } from "../harness/storeEnrolment";

type PinHolder = Pick<Person, "displayName" | "pin">;

/** A till as its cashier sees it. */
export class TillPage {
  private lastScanAt = 0;

  constructor(readonly page: Page) {}

  /** Enrols by the API, which is quicker than the back office's form and leaves the same record on the device. */
  static async enrol(page: Page, shop: Shop, name = "Front till") {
    const answer = await shop.owner.post<Enrolment>(`${shop.path}/tills`, { name });
    const enrolment = { ...answer, locationId: shop.id };
    await page.goto("/icon.svg");
    await page.evaluate(storeEnrolment, enrolment);
    await page.goto("/");
    const till = new TillPage(page);
    await till.expectStatus("All sent");
    return Object.assign(till, { enrolment });
  }

  get dialog() {
    return this.page.getByRole("dialog");
  }

  get bill() {
    return this.page.getByRole("region", { name: "Bill" });
  }

  get lastSale() {
    return this.page.getByRole("region", { name: "Last sale" });
  }

  get amountReceived() {
    return this.dialog.getByLabel("Amount received");
  }

  get search() {
    return this.page.getByRole("searchbox", { name: "Scan or search" });
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  figure(name: string) {
    return this.page.getByRole("group", { name, exact: true });
  }

  async expectStatus(text: string | RegExp) {
    await expect(this.page.getByRole("button").getByRole("status")).toHaveText(text);
  }

  /** As the browser does when its network returns, which spares a test the backoff. */
  async reconnect(status = "All sent") {
    await this.page.evaluate(() => window.dispatchEvent(new Event("online")));
    await this.expectStatus(status);
  }

  /** Resolves once the app itself has been stored for a start with no server. */
  async installed() {
    await this.page.waitForFunction(() => navigator.serviceWorker.controller);
  }

  async givePin({ displayName, pin }: PinHolder) {
    const field = this.page.getByLabel(`PIN of ${displayName}`);
    const name = this.button(new RegExp(`^${displayName} (Cashier|Manager|Owner)`));
    await field.or(name).click();
    await field.fill(pin);
    await field.press("Enter");
  }

  async unlock(person: PinHolder) {
    await this.givePin(person);
    await expect(this.search).toBeFocused();
  }

  /** Keys with a scanner's timing, however slow the machine that runs the test. */
  async scan(...codes: string[]) {
    const session = await this.page.context().newCDPSession(this.page);
    for (const code of codes) {
      this.lastScanAt = Math.max(Date.now(), this.lastScanAt) + 100;
      const keys = [...code, "Enter"].map((key, index) => {
        const [text, timestamp] = [key === "Enter" ? "\r" : key, (this.lastScanAt + index) / 1000];
        return session.send("Input.dispatchKeyEvent", { type: "keyDown", key, text, timestamp });
      });
      await Promise.all(keys);
    }
    await session.detach();
    // Later keys carry the real time, which must not fall inside the last scan.
    await sleep(Math.max(0, this.lastScanAt + 100 - Date.now()));
  }

  async tap(itemName: string) {
    await this.page.getByRole("region", { name: "Items" }).getByRole("button", { name: itemName }).click();
  }

  /** `way` is the name on its button, such as "Card" or "On account". With none, it is cash by the Enter key. */
  async pay(way?: string, amount?: string) {
    if (!(await this.dialog.isVisible())) {
      await this.button("Pay").click();
    }
    await this.amountReceived.fill(amount ?? "");
    await (way
      ? this.dialog.getByRole("button", { name: new RegExp(`^${way}`) }).click()
      : this.amountReceived.press("Enter"));
  }

  /** Waits until the till is ready for the next sale, which takes no tap. Returns the number of the one just paid. */
  async nextSale(): Promise<string> {
    await expect(this.dialog).toBeHidden();
    const title = await this.lastSale.getByRole("heading").innerText();
    return title.replace("Sale ", "");
  }

  async sell(itemName: string): Promise<string> {
    await this.tap(itemName);
    await this.pay();
    return this.nextSale();
  }

  async discountBill(percent: string) {
    await this.button("Discount").click();
    await this.dialog.getByRole("textbox", { name: "Discount" }).fill(percent);
    await this.button("Save").click();
  }

  async chooseCustomer(name: string) {
    await this.button("Add a customer").click();
    await this.dialog.getByRole("button", { name }).click();
    await this.button("Back to the bill").click();
  }

  async approveWithPin(manager: Person) {
    await this.button("Approve here with a PIN").click();
    await this.givePin(manager);
  }

  async openSale(number: string) {
    await this.button("Sales").click();
    await this.dialog.getByRole("button", { name: number }).click();
  }
}
