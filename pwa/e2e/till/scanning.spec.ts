import type { Page } from "@playwright/test";
import { expect, TEA_BARCODE, test } from "./test";

test.use({ hasTouch: true, isMobile: true, viewport: { width: 1024, height: 768 } });

/** As Android does it: a key with no name, then the text. */
async function typeThroughInputMethod(page: Page, text: string, { enter = false } = {}) {
  const session = await page.context().newCDPSession(page);
  const press = (key: string, windowsVirtualKeyCode: number) =>
    session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, windowsVirtualKeyCode });
  await Promise.all([
    press("Unidentified", 229),
    session.send("Input.insertText", { text }),
    enter && press("Enter", 13),
  ]);
  await session.detach();
}

test("a scan is never a PIN attempt, an input method scans too, and a label's own amount is charged", async ({
  till,
  page,
  shop,
  cashier,
}) => {
  await shop.addItem("Cheese", "10.50", { barcodes: ["9521000100411"] });
  await expect(till.button(/^Cheese/)).toBeVisible();
  await page.keyboard.press("Alt+L");
  await expect(page.getByLabel(`PIN of ${cashier.displayName}`)).toBeFocused();
  await till.scan(...Array(6).fill(TEA_BARCODE));
  await expect(page.getByText("That was a barcode")).toBeVisible();
  await till.unlock(cashier);

  await till.tap("Tea");
  await expect(till.search).toHaveAttribute("inputmode", "none");
  await typeThroughInputMethod(page, TEA_BARCODE);
  await expect(till.bill).toContainText("2 × $5.00");
  await typeThroughInputMethod(page, `${TEA_BARCODE}\n`);
  await expect(till.bill).toContainText("3 × $5.00");
  await typeThroughInputMethod(page, "https://id.gs1.org/01/09521000100411?3103=000500&3922=999", { enter: true });
  await expect(till.bill).toContainText("Cheese$9.99");
  await expect(till.search).toHaveValue("");

  await till.pay();
  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 1, total: "24.99" });
  await till.nextSale();
  await till.search.tap();
  await expect(till.search).toHaveAttribute("inputmode", "search");
});
