import { createECDH, randomBytes } from "node:crypto";
import { createRequire } from "node:module";
import { Webhook } from "standardwebhooks";
import { Receiver } from "../harness/Receiver";
import { OfficePage } from "./OfficePage";
import { test as base, expect, expectAccessible, OWNER, PHONE, saleOf } from "./test";

const ece: { decrypt(body: Buffer, options: object): Buffer } = createRequire(import.meta.url)("http_ece");

const test = base.extend<{ receiver: Receiver }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  receiver: async ({}, use) => {
    const receiver = await Receiver.start();
    await use(receiver);
    receiver.close();
  },
});

test.use({ viewport: PHONE });

test("the Owner adds a webhook, sees why it fails, and sends it again", async ({ page, shop, receiver }) => {
  const office = await OfficePage.signIn(page, OWNER, shop);
  await office.open("/integrations");
  await office.press("New webhook");
  await office.fill({ Name: "Online orders", "Web address": receiver.url, "Tells of": "Only what I choose" });
  await office.press("Save");
  await expect(office.dialog).toContainText("Choose at least one.");
  await page.getByRole("checkbox", { name: "Sale", exact: true }).check();
  await office.press("Save");
  const secret = await office.dialog.getByText(/^whsec_/).innerText();
  await office.press("Done");

  receiver.status = 410;
  const sale = await shop.owner.push(shop.id, "sale.post", saleOf(await shop.addItem("Tea", "5.00")));
  await page.getByRole("link", { name: "Online orders" }).click();
  await expect(office.row("Sale")).toContainText("the webhook was turned off");
  await expectAccessible(page);

  receiver.status = 204;
  await office.press("Edit");
  await page.getByRole("checkbox", { name: "On", exact: true }).check();
  await office.press("Save");
  await office.press("Send again");
  await expect(office.row("Sale")).toContainText("Delivered");
  const { body = "", headers } = receiver.requests.at(-1) ?? {};
  expect(new Webhook(secret).verify(body, headers as Record<string, string>)).toMatchObject({ data: { id: sale.id } });

  await office.submit("Remove", {}, "Remove");
  await expect(page.getByRole("link", { name: "Online orders" })).toBeHidden();
});

test("a manager asks to be notified, is shown a held sale, and hears no more after signing out", async ({
  page,
  context,
  shop,
  manager,
  receiver,
}) => {
  const privateKey = createECDH("prime256v1");
  const keys = { p256dh: privateKey.generateKeys("base64url"), auth: randomBytes(16).toString("base64url") };
  await context.addInitScript(standInForPushService, { endpoint: receiver.url, keys });
  const office = await OfficePage.signIn(page, manager, shop);
  await office.open("/approvals");
  await office.press("Notify me");
  await expect(page.getByRole("button", { name: "Stop notifying" })).toBeVisible();

  const cashier = await shop.apiOf(await shop.hire("cashier", "Day cashier"));
  const held = await cashier.push(shop.id, "sale.post", saleOf(await shop.addItem("Tea", "5.00"), "4.00"));
  await expect.poll(() => receiver.requests).toHaveLength(1);
  const [data] = receiver.requests.map(({ body }) => `${ece.decrypt(body, { privateKey, authSecret: keys.auth })}`);

  const notice = await context.serviceWorkers()[0]?.evaluate<{ body: string; data: { url: string } }>(`
    new Promise((resolve) => {
      registration.showNotification = async (title, options) => resolve(options);
      dispatchEvent(Object.assign(new PushEvent("push", ${JSON.stringify({ data })}), { waitUntil() {} }));
    })`);
  expect(notice?.body).toMatch(/^Sale · .4\.00 · Day cashier$/);
  expect(notice?.data.url).toContain(held.id);
  await page.goto(notice?.data.url ?? "");
  await expect(page.getByRole("button", { name: "Approve" })).toBeEnabled();

  await office.open("/account");
  await office.press("Sign out");
  await expect.poll(() => page.evaluate(() => localStorage.getItem("subscribed"))).toBeNull();
});

/** The browser's own would register with its maker's service. */
function standInForPushService(described: { endpoint: string }) {
  const subscription = {
    ...described,
    toJSON: () => described,
    unsubscribe: async () => localStorage.removeItem("subscribed"),
  };
  Object.assign(PushManager.prototype, {
    getSubscription: async () => (localStorage.getItem("subscribed") ? subscription : null),
    subscribe: async () => {
      localStorage.setItem("subscribed", "yes");
      return subscription;
    },
  });
  Object.assign(Notification, { requestPermission: async () => "granted" });
}
