import { expect, test } from "vitest";
import { formatsFor } from "../../language/format";
import { saleReceipt } from "../../receipts/receipts";
import { openTill } from "../testing/openTill";
import { type DrawRow, drawerKickBytes, type PaperMm, slipBytes } from "./escpos";

const ESC = "\x1b";
const GS = "\x1d";
const DRAWER_KICK = `${ESC}p\x00`;

const blankPicture: DrawRow = (_row, width) => ({
  width,
  height: 8,
  data: new Uint8ClampedArray(width * 8 * 4).fill(255),
});

async function printed(name: string, paperMm: PaperMm = 80, isCopy = false): Promise<string> {
  const till = await openTill({
    receiptHeader: "1 Main Street\nOpen daily",
    taxNumber: "GB123",
    receiptFooter: "Thank you",
  });
  till.ringUp({ name, price: "10.00", taxRate: "20" });
  const sale = await till.pay({ method: "cash", amount: "12.00", tendered: "20.00" });
  const context = {
    branch: till.branch,
    tillName: "Till",
    language: "en" as const,
    formats: formatsFor("en", till.branch),
  };
  return Buffer.from(slipBytes(saleReceipt(context, sale, isCopy), paperMm, blankPicture)).toString("latin1");
}

test.each([
  [58, 32],
  [80, 48],
] as const)(
  "a receipt on %i mm paper is %i columns wide, and ends with its barcode and a cut",
  async (paperMm, columns) => {
    const bytes = await printed("Tea", paperMm);
    const row = (text: string, figure: string) => text + figure.padStart(columns - text.length);
    expect(bytes.startsWith(`${ESC}@`)).toBe(true);
    for (const text of ["Open daily", "Tax number GB123", "Thank you"]) {
      expect(bytes).toContain(text);
    }
    expect(bytes).toContain(row("Tea", "10.00"));
    expect(bytes).toContain(row("Tax 20% on 10.00", "2.00"));
    expect(bytes).toContain(row("Change", "8.00"));
    expect(bytes).toMatch(new RegExp(`${GS}k.*T1-000001.*${GS}V\x01\\s*$`, "s"));
    expect(bytes, "bars two dots wide").toContain(`${GS}w\x02`);
    expect(bytes).not.toContain("REPRINT");
  },
);

test("a reprint says that it is one", async () => {
  expect(await printed("Tea", 80, true)).toContain("REPRINT");
});

test("control characters in a name never reach the printer", async () => {
  expect(Buffer.from(drawerKickBytes()).toString("latin1")).toContain(DRAWER_KICK);
  expect(await printed(`Tea${ESC}p0${GS}V\x10\x14x`)).toBe(await printed("Tea p0 V  x"));
});

test("accents use the printer's own fonts, and other scripts are sent as a picture", async () => {
  const raster = `${GS}v0`;
  const accented = await printed("Café");
  expect(accented).toContain("Caf\x82");
  expect(accented).not.toContain(raster);
  expect(await printed("ข้าวหอมมะลิ")).toContain(raster);
});

test("a card's code of 24 digits is sent as 12 symbols of set C, two dots to a bar, which fit 58 mm paper", () => {
  const bytes = slipBytes([{ kind: "barcode", value: "001027990000000000001234" }], 58, blankPicture);
  const symbols = String.fromCharCode(0, 10, 27, 99, 0, 0, 0, 0, 0, 0, 12, 34);
  expect(Buffer.from(bytes).toString("latin1")).toContain(`${GS}kI\x0e{C${symbols}`);
  expect(Buffer.from(bytes).toString("latin1")).toContain(`${GS}w\x02`);
});
