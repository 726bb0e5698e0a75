import { OfficePage } from "../office/OfficePage";
import { TillPage } from "./TillPage";
import { expect, expectAccessible, TEA_BARCODE, test } from "./test";

test("a slip of the finger meets a question that Enter does not pass, and Back never leaves the till", async ({
  till,
  page,
}) => {
  const question = till.dialog.getByRole("alert");
  await till.tap("Tea");
  await till.pay(undefined, "96385074");
  await expect(question).toHaveText("$96,385,074.00 leaves $96,385,069.00 in change. Is it right?");
  await expectAccessible(page);
  for (let press = 0; press < 4; press++) {
    await page.keyboard.press("Enter");
  }
  await expect(question).toBeVisible();

  await page.goBack();
  await expect(till.dialog).toBeHidden();
  await page.keyboard.press("Alt+Q");
  await till.dialog.getByLabel("Quantity").fill("5000");
  for (let press = 0; press < 3; press++) {
    await page.keyboard.press("Enter");
  }
  await expect(question).toHaveText("5,000 is a lot. Is it right?");
  await page.goBack();
  await expect(till.dialog).toBeHidden();
  await expect(till.bill).toContainText("1 × $5.00");

  await page.keyboard.press("Alt+Q");
  await till.dialog.getByLabel("Quantity").fill("100");
  await page.keyboard.press("Enter");
  await till.bill.getByRole("button", { name: "One more" }).click();
  await expect(question).toHaveText("101 is a lot. Is it right?");
  await till.button("Yes, it is").click();
  await page.keyboard.press("+");
  await expect(till.bill).toContainText("102 items");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("figures are typed on the till's keypad, the change outlasts Enter and a scan, and a parked bill shows", async ({
    till,
    page,
  }) => {
    async function press(...keys: string[]) {
      for (const key of keys) {
        await till.button(key).tap();
      }
    }
    await till.tap("Tea");
    await press("Show the bill (1 item)", "One more");
    await till.bill.getByRole("button", { name: /^Tea/ }).tap();
    await expect(till.dialog.getByLabel("Quantity")).toHaveAttribute("inputmode", "none");
    await press("5", "7", "Erase", "Save", "Pay", "5", "0");
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await page.keyboard.press("Enter");
    await till.scan(TEA_BARCODE);
    await expect(till.button("Show the bill (1 item)")).toBeVisible();
    await expect(till.figure("Change")).toHaveText("Change $25.00");
    await expect(till.figure("Change")).toBeInViewport({ ratio: 1 });

    await press("Show the bill (1 item)", "Park", "Park the bill");
    await expect(till.button("Parked 1")).toBeInViewport({ ratio: 1 });
  });
});

test("a manager adds a way to pay, a cashier takes it in two taps, and the sale names it", async ({
  page,
  browser,
  server,
  shop,
  cashier,
  manager,
  tea: _tea,
}) => {
  const desk = await browser.newPage({ baseURL: server.url, serviceWorkers: "block" });
  const office = await OfficePage.signIn(desk, manager, shop);
  await office.open("/ways-to-pay");
  await office.submit("New way to pay", { Name: "Meal voucher" }, "Save");
  await expect(office.row("Meal voucher")).toBeVisible();

  const till = await TillPage.enrol(page, shop);
  await till.unlock(cashier);
  await till.tap("Tea");
  await till.button("Note").click();
  await till.dialog.getByRole("textbox").fill("Table four");
  await till.button("Save").click();
  await till.button("Pay").click();
  await till.button("Meal voucher").click();
  await expect(till.figure("Paid")).toContainText("$5.00");
  await expect(till.search).toBeFocused();

  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 1 });
  const { data } = await shop.owner.get<{ data: { id: string }[] }>(`${shop.path}/sales`);
  await office.open(`/sales/${data[0]?.id}`);
  await expect(office.row("Meal voucher")).toContainText("$5.00");
  await expect(office.main).toContainText("Table four");
  await desk.close();

  await test.step("the second half of a double tap, on the tile that has taken its place, rings nothing up", async () => {
    const tile = await page.getByRole("region", { name: "Items" }).getByRole("button", { name: "Tea" }).boundingBox();
    await page.mouse.move((tile?.x ?? 0) + 20, (tile?.y ?? 0) + 20);
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await till.tap("Tea");
    await expect(till.bill).toContainText("1 × $5.00");
  });
});

test("750 kg is a question, exactly 9.28 is not rounded, and another till knows a parked pack's expiry", async ({
  till,
  page,
  shop,
  anotherTill,
}) => {
  await shop.owner.send("PATCH", shop.path, { cashStep: "0.05" });
  const kilogram = await shop.owner.post(`${shop.path}/units`, { name: "kg", fractional: true });
  await shop.addItem("Cherries", "4.64", { unitId: kilogram.id });
  await till.tap("Cherries");
  await till.dialog.getByRole("textbox").fill("750");
  await page.keyboard.press("Enter");
  await expect(till.dialog.getByRole("alert")).toHaveText("750 kg is a lot. Is it right?");
  await till.dialog.getByRole("textbox").fill("2");
  await page.keyboard.press("Enter");
  await till.button("Pay").click();
  await expect(till.dialog).toContainText("$9.30 in cash");
  await till.pay(undefined, "9.28");
  await expect(till.figure("Paid")).toContainText("$9.28");
  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 1, total: "9.28" });

  await till.scan(`]C10100${TEA_BARCODE}17200101`);
  await till.button("Park").click();
  await till.button("Park the bill").click();
  const other = await anotherTill("Back till");
  await other.button("Parked 1").click();
  await other.dialog.getByRole("button", { name: /^Tea/ }).click();
  await expect(other.bill).toContainText("Expired");
});
