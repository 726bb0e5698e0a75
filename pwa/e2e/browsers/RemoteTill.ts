import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import type { Enrolment } from "../../src/device/enrolment";
import type { Person, Shop } from "../harness/Shop";
import { storeEnrolment } from "../harness/storeEnrolment";
import { ENTER, type RemoteBrowser } from "./RemoteBrowser";

/** All that these tests know of the till's screens. It works them by keyboard, and reads only their text. */
export class RemoteTill<Browser extends RemoteBrowser> {
  constructor(
    readonly browser: Browser,
    private readonly url: string,
  ) {}

  async enrol(shop: Shop) {
    const answer = await shop.owner.post<Enrolment>(`${shop.path}/tills`, { name: "Front till" });
    await this.browser.goTo(`${this.url}/icon.svg`);
    await this.browser.run(storeEnrolment, { ...answer, locationId: shop.id });
    await this.open();
    // The back office sends a new till to its page while the app is still being installed.
    await expect
      .poll(() => this.browser.run(async () => !!(await navigator.serviceWorker.getRegistration())))
      .toBe(true);
    await this.open();
    await this.expectText("All sent");
    await expect.poll(() => this.browser.run(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  }

  open() {
    return this.browser.goTo(`${this.url}/till`);
  }

  /** A cashier's name comes first, and has the focus. */
  async unlock({ displayName, pin }: Person) {
    await this.expectText(displayName);
    await this.typeInto("button", ENTER);
    await this.typeInto("[type=password]", pin + ENTER);
    await this.expectFocus("[type=search]");
  }

  async scan(code: string, itemName: string) {
    await this.typeInto("[type=search]", code + ENTER);
    await expect.poll(() => this.text("[aria-label=Bill]")).toContain(itemName);
    // An Enter straight after a code is taken for the scanner's own.
    await sleep(100);
  }

  /** Pay, and the exact cash. */
  async payInCash() {
    await this.typeInto("[type=search]", ENTER);
    await this.typeInto("[role=dialog] *", ENTER);
    await expect.poll(() => this.text("[aria-label='Last sale']")).toContain("Paid");
    await this.expectFocus("[type=search]");
  }

  /**
   * Has the page itself sell so many of one item for cash, a press at a time, and resolves at once. WebKit's driver
   * does not outlive the storage process, so a test of that can give no further command.
   */
  sellUnattended(itemName: string, count: number) {
    return this.browser.run(
      (name, wanted) => {
        const buttons = () => [...document.querySelectorAll<HTMLElement>("button:enabled")];
        const button = (text: string) => buttons().find(({ textContent }) => textContent?.startsWith(text));
        const confirmed = new Set<string>();
        setInterval(() => {
          const number = document.querySelector("[aria-label='Last sale'] h2")?.textContent;
          if (number) {
            confirmed.add(number);
          }
          const cash = document.querySelector<HTMLElement>("[role=dialog] [data-method=cash]");
          const isBetweenSales = confirmed.size === 0 || number;
          const item = isBetweenSales && confirmed.size < wanted ? button(name) : undefined;
          (cash ?? button("Pay") ?? item)?.click();
        }, 50);
      },
      itemName,
      count,
    );
  }

  /** As the browser does when its network returns, which spares a test the backoff. */
  async reconnect() {
    await this.browser.run(() => window.dispatchEvent(new Event("online")));
    await this.expectText("All sent");
  }

  text(selector = "body") {
    return this.browser.run((part) => document.querySelector<HTMLElement>(part)?.textContent ?? "", selector);
  }

  async expectText(text: string) {
    await expect.poll(() => this.text()).toContain(text);
  }

  private async typeInto(selector: string, keys: string) {
    await this.expectFocus(selector);
    await this.browser.type(keys);
  }

  private async expectFocus(selector: string) {
    const hasFocus = () => this.browser.run((part) => document.activeElement?.matches(part), selector);
    await expect.poll(hasFocus, `the focus is on ${selector}`).toBe(true);
  }
}
