import { Shop } from "../harness/Shop";
import { TillPage } from "../till/TillPage";
import { OfficePage } from "./OfficePage";
import { expect, expectAccessible, OWNER, PHONE, saleOf, test } from "./test";

const BARCODE = "4006381333931";
const LOT_LABEL = `]d2010${BARCODE}1745063010LOT7`;

test.use({ viewport: PHONE });

test("goods received offline with a lot are transferred, received in part, and sold from that lot", async ({
  page,
  line,
  server,
  shop,
  manager,
  anotherDevice,
}) => {
  const other = await Shop.open(server);
  const yoghurt = await shop.addItem("Yoghurt", "5.00", { sku: "YOG", barcodes: [BARCODE], tracksLots: true });
  await shop.owner.post(`${shop.path}/suppliers`, { name: "Hill dairy" });
  const source = await OfficePage.signIn(page, manager, shop);
  await source.readyForOffline();

  await test.step("receive in a stockroom with no signal", async () => {
    line.cut();
    await page.goto("/office/receipts");
    await source.press("Receive goods");
    await source.fill({ Supplier: "Hill dairy", "Supplier's invoice": "A-17" });
    await source.scan(LOT_LABEL, LOT_LABEL);
    await expect(page.getByLabel("Quantity")).toHaveValue("2");
    await expect(page.getByLabel("Expires")).toHaveValue("2045-06-30");
    await source.press("Post the receipt");
    await expect(page.getByLabel("Cost each")).toHaveAccessibleDescription("Needed");
    await source.fill({ Quantity: "25", "Cost each": "2,5" });
    await expectAccessible(page);
    await source.expectStatus(/Offline, \d to send/);

    await page.reload();
    await expect(page.getByLabel("Batch")).toHaveValue("LOT7");
    await source.press("Post the receipt");
    await expect(source.row("Hill dairy")).toContainText("To be sent");
    await source.row("Hill dairy").getByRole("link").click();
    await expect(source.main).toContainText(/Yoghurt.*batch LOT7.*25 × \$2\.50/);
    await expectAccessible(page);
    expect(await shop.onHand(yoghurt)).toBe(0);
  });

  await test.step("reconnect, and send ten", async () => {
    line.mend();
    await page.reload();
    await expect(source.row("Yoghurt")).toContainText("$62.50");
    await source.open("/transfers");
    await source.press("New transfer");
    await source.fill({ "Send to": other.name });
    await source.pickItem("Yoghurt");
    await source.fill({ Quantity: "10" });
    await source.press("Send the goods");
    await expect(source.row("Yoghurt")).toContainText("LOT7");
    expect(await shop.onHand(yoghurt)).toBe(15);
  });

  await test.step("accept six and write one off at the other branch", async () => {
    const destination = await OfficePage.signIn(
      await anotherDevice(),
      await other.hire("store_manager", "Other manager"),
      other,
    );
    await destination.page.getByRole("link", { name: "1 transfer to receive" }).click();
    await destination.page.getByRole("region", { name: "All transfers" }).getByRole("link").click();
    await destination.submit("Receive", { Accepted: "6", Damaged: "1" }, "Receive");
    await expect(destination.row("Yoghurt").locator("[data-label='On the way']")).toHaveText("3");
  });

  await test.step("sell from the lot there", async () => {
    const cashier = await other.hire("cashier", "Other cashier");
    const till = await TillPage.enrol(await anotherDevice(), other);
    await till.unlock(cashier);
    await till.scan(BARCODE);
    await till.pay();
    await till.nextSale();
    const { data } = await other.owner.get<{ data: { id: string }[] }>(`${other.path}/items?sku=YOG`);
    await expect
      .poll(() => other.owner.get(`${other.path}/stock/${data[0]?.id}`))
      .toMatchObject({ lots: [{ batchNo: "LOT7", expiresOn: "2045-06-30", onHand: "5" }] });
  });
});

test("a count begun on one device is finished on another, and a sale in between is no variance", async ({
  page,
  shop,
  manager,
  anotherDevice,
}) => {
  const tea = await shop.addItem("Tea", "5.00");
  await shop.receive(tea, "50");
  const first = await OfficePage.signIn(page, manager, shop);
  await first.open("/counts");
  await first.press("Start a count");
  await first.pickItem("Tea");
  await first.fill({ Counted: "46" });
  await first.open("/counts");

  const second = await OfficePage.signIn(await anotherDevice(), manager, shop);
  await shop.owner.push(shop.id, "sale.post", saleOf(tea));
  await second.open("/counts");
  await second.row("Draft").getByRole("link").click();
  await second.press("Review the count");
  await expect(second.dialog.getByRole("row").last().getByRole("cell")).toHaveText([
    /Tea/,
    /50/,
    /46/,
    /-4/,
    /-\$4\.00/,
  ]);
  await second.press("Post the count");
  await expect(second.title).toHaveText(/^Count CNT/);
  expect(await shop.onHand(tea)).toBe(45);
  await expect(first.row("Draft")).toBeHidden();
});

test("a write-off above the threshold waits for the Owner, and a receipt warns before it is repeated", async ({
  page,
  shop,
  manager,
  anotherDevice,
}) => {
  const milk = await shop.addItem("Milk", "5.00", { tracksLots: true });
  const supplier = await shop.owner.post(`${shop.path}/suppliers`, { name: "Hill dairy" });
  await shop.owner.push(shop.id, "grn.post", {
    supplierId: supplier.id,
    invoiceNo: "A-17",
    lines: [{ itemId: milk, quantity: "6", unitCost: "2.50", batchNo: "M1" }],
  });
  await shop.owner.send("PATCH", `${shop.path}/policy`, { adjustmentApprovalValue: "10" });
  const office = await OfficePage.signIn(page, manager, shop);

  await office.open("/receipts");
  await office.press("Receive goods");
  await office.fill({ Supplier: "Hill dairy", "Supplier's invoice": "A-17" });
  await office.pickItem("Milk");
  await office.fill({ Expires: "2020-01-01" });
  await expect(page.getByText("invoice A-17 was already received")).toBeVisible();
  await expect(page.getByText("Already expired.")).toBeVisible();
  await office.scan(BARCODE);
  await office.submit("New item", { Name: "Cream" });
  await expect(page.getByRole("group", { name: "Cream" }).getByLabel("Quantity")).toHaveValue("1");
  await office.submit("Discard", {}, "Discard");

  await office.open("/adjustments");
  await office.press("New adjustment");
  await office.pickItem("Milk");
  await office.fill({ Quantity: "6", Batch: "M1" });
  await page.getByRole("combobox", { name: "Reason" }).fill("Fridge failed");
  await office.press("Post the adjustment");
  await expect(office.row("Fridge failed")).toContainText("Waiting for approval");
  expect(await shop.onHand(milk)).toBe(6);

  const owner = await OfficePage.signIn(await anotherDevice(), OWNER, shop);
  await owner.open("/approvals");
  await owner.press("Approve");
  await expect(office.row("ADJ-")).toContainText("-$15.00");
  expect(await shop.onHand(milk)).toBe(0);
});
