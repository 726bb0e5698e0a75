import { readQrCode } from "../harness/readQrCode";
import { expect, expectAccessible, TEA_BARCODE, test } from "./test";

test("offline, the customer sees the bill and the change, and their receipt opens once the sale is sent", async ({
  till,
  page,
  line,
  shop,
  browser,
  server,
}) => {
  await till.installed();
  line.cut();
  const opening = page.waitForEvent("popup");
  await page.keyboard.press("Alt+J");
  const display = await opening;
  await expect(display.getByRole("heading")).toHaveText(shop.name);

  await till.scan(TEA_BARCODE, TEA_BARCODE, TEA_BARCODE);
  await till.discountBill("10");
  await expect(display.getByRole("listitem")).toHaveText("Tea3 × $5.00$15.00");
  await expect(display.getByRole("main")).toContainText("Discount-$1.50To pay$13.50");
  await expectAccessible(display);
  await till.pay(undefined, "20");
  await expect(display.getByRole("main")).toContainText("Total$13.50Paid$20.00Your change$6.50");

  const number = await till.nextSale();
  const shared = await page.evaluateHandle(() => {
    const messages: ShareData[] = [];
    navigator.share = async (message = {}) => void messages.push(message);
    return messages;
  });
  await till.button("Receipt without paper").click();
  await expect(till.dialog).toContainText("It opens once this sale has been sent.");
  await till.button("Share").click();
  await expect.poll(() => shared.evaluate(([message]) => message?.text)).toMatch(/Tea {2}15\.00.*Total {2}\$13\.50/s);
  const { pathname, hash } = new URL(
    await readQrCode(await till.dialog.getByRole("img", { name: "Scan" }).screenshot()),
  );
  await page.keyboard.press("Escape");

  const phone = await browser.newPage({ viewport: { width: 360, height: 740 } });
  await phone.clock.install();
  await phone.goto(server.url + pathname + hash);
  await expect(phone.getByRole("heading")).toHaveText("Your receipt is on its way");
  line.mend();
  await till.reconnect();
  await phone.clock.fastForward(10_000);
  await expect(phone.getByRole("article")).toContainText(`Sale ${number}`);
  await expect(phone.getByRole("article")).toContainText("Total $13.50");
  await expectAccessible(phone);
  await phone.close();

  await page.keyboard.press("Alt+L");
  await expect(display.getByText("Welcome")).toBeVisible();
});
