import { expect, type Locator, type Page } from "@playwright/test";
import type { Person, Shop } from "../harness/Shop";
import { TillPage } from "../till/TillPage";

/** The back office as whoever is signed in sees it. */
export class OfficePage {
  constructor(readonly page: Page) {}

  static async signIn(page: Page, { username, password }: Pick<Person, "username" | "password">, shop: Shop) {
    const office = new OfficePage(page);
    await page.goto(`/office?branch=${shop.id}`);
    await office.fill({ Username: username, Password: password });
    await office.press("Sign in");
    await expect(office.title).toHaveText("Dashboard");
    return office;
  }

  get title() {
    return this.page.getByRole("heading", { level: 1 });
  }

  get main() {
    return this.page.getByRole("main");
  }

  get dialog() {
    return this.page.getByRole("dialog");
  }

  /** The open dialog, or else the page. It is looked up afresh while an action waits, so a dialog may open late. */
  private get front() {
    return this.dialog.or(this.page.locator("body:not(:has([role=dialog]:visible)) main"));
  }

  /** Without a reload, as following a link would. */
  async open(path: string) {
    await this.page.evaluate((address) => history.pushState(null, "", address), `/office${path}`);
    await expect(this.title).toBeVisible();
    await expect(this.page.getByRole("progressbar", { name: "Loading" })).toHaveCount(0);
  }

  async press(name: string) {
    await this.front.getByRole("button", { name, exact: true }).click();
  }

  /** A label may end in the star of a required field. */
  async fill(values: Record<string, string>) {
    for (const [label, value] of Object.entries(values)) {
      const field = this.front.getByLabel(new RegExp(`^${label}( \\*)?$`));
      const isSelect = await field.evaluate((control) => control.tagName === "SELECT");
      await (isSelect ? field.selectOption(value) : field.fill(value));
    }
  }

  /** Opens a dialog, fills it in, and waits for it to have saved. */
  async submit(opener: string, values: Record<string, string>, button = "Save") {
    await this.press(opener);
    await expect(this.dialog).toBeVisible();
    await this.fill(values);
    await this.press(button);
    await expect(this.dialog).toBeHidden();
  }

  /** On the set-up page, whose link has been opened. */
  async chooseBackup(file: Parameters<Locator["setInputFiles"]>[0]) {
    await this.page.getByText("From a backup").click();
    await this.page.locator("input[type=file]").setInputFiles(file);
  }

  async pickItem(name: string) {
    await this.page.getByRole("combobox", { name: "Scan or search" }).fill(name);
    await this.page.getByRole("option", { name }).click();
    await expect(this.main.getByText(name).first()).toBeVisible();
  }

  scan(...codes: string[]) {
    return new TillPage(this.page).scan(...codes);
  }

  row(text: string) {
    return this.page.getByRole("row").filter({ hasText: text });
  }

  async expectStatus(text: string | RegExp) {
    await expect(this.page.getByRole("banner").getByRole("status")).toHaveText(text);
  }

  /** Resolves once both the app and the branch's copy are on the device. */
  async readyForOffline() {
    await this.page.waitForFunction(() => navigator.serviceWorker.controller);
    await this.open("/stock");
    await this.expectStatus("All sent");
  }
}
