import { CODE128 } from "jsbarcode/bin/barcodes/CODE128/index.js";
import { expect, TEA_BARCODE, test } from "./test";

test("the camera scans offline, and labels from a scale carry their weight or price", async ({
  till,
  page,
  line,
  shop,
}) => {
  const layout = { itemDigits: 5, valueDigits: 5 };
  const scaleLayouts = [
    { ...layout, prefix: "20", valueDecimals: 3, value: "weight" },
    { ...layout, prefix: "21", valueDecimals: 2, value: "price" },
  ];
  await shop.owner.send("PATCH", shop.path, { scaleLayouts, cashStep: "0.05" });
  const kilogram = await shop.owner.post(`${shop.path}/units`, { name: "kg", fractional: true });
  const ham = await shop.addItem("Ham", "1.50", { sku: "12345", unitId: kilogram.id });
  await expect(till.button(/^Ham/)).toBeVisible();
  await till.installed();
  line.cut();

  await page.evaluate((modules) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 640, height: 240 });
    const pen = canvas.getContext("2d");
    function film() {
      for (const [index, module] of [...modules.padStart(130, "0").padEnd(160, "0")].entries()) {
        Object.assign(pen ?? {}, { fillStyle: module === "1" ? "black" : "white" });
        pen?.fillRect(index * 4, 0, 4, canvas.height);
      }
    }
    setInterval(film, 100);
    navigator.mediaDevices.getUserMedia = async () => canvas.captureStream();
  }, new CODE128(TEA_BARCODE, {}).encode().data);
  await till.button("Scan with the camera").click();
  await expect(till.bill).toContainText("1 × $5.00");
  await till.button("Scan with the camera").click();

  await till.scan("2012345007506");
  await expect(page.getByText("That label did not read properly")).toBeVisible();
  await till.scan("2012345007505", "2112345002651");
  await expect(till.bill).toContainText("Ham$1.130.75 kg × $1.50/kg");
  await expect(till.bill).toContainText("Ham$2.651.767 kg × $1.50/kg");
  await till.pay();
  await expect(till.figure("Paid")).toContainText("$8.80");

  line.mend();
  await till.reconnect();
  expect(await shop.salesSummary()).toMatchObject({ count: 1, total: "8.78" });
  expect(await shop.onHand(ham)).toBe(-2.517);
});

test("a serial printer gets the drawer kick and the receipt, and its failure loses no sale", async ({
  till,
  page,
  shop,
}) => {
  await shop.addItem("ข้าวหอมมะลิ", "3.00");
  const printer = await page.evaluateHandle(() => {
    const state = { received: "", isPluggedIn: true };
    const port = {
      writable: undefined as WritableStream | undefined,
      getInfo: () => ({ usbVendorId: 1 }),
      async open() {
        const write = (bytes: Uint8Array) => {
          state.received += new TextDecoder("latin1").decode(bytes);
        };
        port.writable = new WritableStream({ write });
      },
      close: async () => undefined,
    };
    Object.assign(navigator.serial, {
      requestPort: async () => port,
      getPorts: async () => (state.isPluggedIn ? [port] : []),
    });
    return state;
  });
  await page.keyboard.press("Alt+I");
  await till.dialog.getByText("Serial").click();
  await expect(till.dialog).toContainText("Speed in baud");
  await till.dialog.getByText("Print every receipt").click();
  await expect(till.dialog.getByLabel("Print every receipt")).toBeChecked();
  await till.button("Close").click();

  await till.tap("ข้าวหอมมะลิ");
  const number = await till.sell("Tea");
  const received = () => printer.evaluate((state) => state.received);
  await expect.poll(received).toContain(number);
  const [drawerKick, picture] = ["\x1bp\x00", "\x1dv0"];
  expect(await received()).toContain(drawerKick);
  expect(await received()).toContain(picture);

  await printer.evaluate((state) => Object.assign(state, { isPluggedIn: false }));
  await till.sell("Tea");
  await expect(page.getByText("The printer did not answer")).toBeVisible();
  await expect.poll(() => shop.salesSummary()).toMatchObject({ count: 2, total: "13.00" });
});
