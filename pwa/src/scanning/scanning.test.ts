import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { ScaleLayout } from "../api/wire";
import { Catalogue } from "../catalogue/Catalogue";
import { barcodeKey, checkDigit } from "../catalogue/gtin";
import { decimal } from "../money/money";
import { anItem } from "../sync/testing/samples";
import { parseGs1 } from "./gs1";
import { resolveScan } from "./resolveScan";
import { Wedge } from "./Wedge";

fc.configureGlobal({ seed: 20260302, numRuns: 500 });

const layouts: ScaleLayout[] = [
  { prefix: "20", itemDigits: 5, valueDigits: 5, valueDecimals: 3, value: "weight" },
  { prefix: "21", itemDigits: 5, valueDigits: 5, valueDecimals: 2, value: "price" },
];

function scan(code: string, price = "12.90") {
  const catalogue = new Catalogue();
  catalogue.put(anItem({ id: "ham", sku: "12345", price, barcodes: ["12312312312333"] }));
  return resolveScan(code, catalogue, layouts, new Date("2026-03-02"));
}

const digits = (length: number) => fc.stringMatching(new RegExp(`^[0-9]{${length}}$`));
const checked = (body: string) => body + checkDigit(body);

describe("scale labels", () => {
  test("a weight label gives the weight", () => {
    expect(scan("2012345007505")).toMatchObject({ item: { id: "ham" }, quantity: "0.750" });
  });

  test("a label with a wrong check digit, or a weight of zero, is refused", () => {
    expect(scan("2012345007506")).toEqual({ refused: "misread" });
    expect(scan(checked("201234500000"))).toEqual({ refused: "misread" });
  });

  test("a price label gives its exact price, and the weight that it stands for", () => {
    expect(scan("2112345002651", "1.50")).toMatchObject({ gross: "2.65", quantity: "1.767" });
  });

  test("any price label's weight is within half a gram of its price, as the server requires", () => {
    const cents = fc.integer({ min: 10, max: 99_999 });
    fc.assert(
      fc.property(cents, fc.integer({ min: 1, max: 9_999 }), (labelCents, priceCents) => {
        const price = decimal(`${priceCents}e-2`);
        const label = scan(checked(`2112345${String(labelCents).padStart(5, "0")}`), price.toFixed());
        const { quantity = "0", gross = "0" } = "item" in label ? label : {};
        expect(decimal(gross).times(100).toNumber()).toBe(labelCents);
        expect(price.times(quantity).minus(gross).abs().lte(price.times("0.0005"))).toBe(true);
      }),
    );
  });
});

describe("GS1 codes", () => {
  const expected = { item: { id: "ham" }, batchNo: "ABC123", expiresOn: "2027-02-28" };

  test("a code gives its GTIN, batch and expiry, where day 00 is the month's last", () => {
    expect(scan("]d2011231231231233310ABC123\x1d17270200")).toMatchObject(expected);
    expect(scan("(01)12312312312333(17)270200(10)ABC123")).toMatchObject(expected);
  });

  test("a code gives its weight", () => {
    expect(scan("]C101123123123123333103000750")).toMatchObject({ quantity: "0.750" });
  });

  test("a date that does not exist is left out", () => {
    expect(parseGs1("011231231231233317270231", 2026)).toEqual({ gtin: "12312312312333" });
  });

  test("fields are read in any order", () => {
    const batch = fc.stringMatching(/^[A-Z0-9/-]{1,20}$/);
    const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
    fc.assert(
      fc.property(digits(13).map(checked), batch, order, (gtin, batchNo, positions) => {
        const fields = [`01${gtin}`, `10${batchNo}\x1d`, "17301231", "21SERIAL\x1d"];
        const code = `]d2${positions.map((position) => fields[position]).join("")}`;
        expect(parseGs1(code, 2026)).toEqual({ gtin, batchNo, expiresOn: "2030-12-31" });
      }),
    );
  });
});

describe("any code", () => {
  test("a GTIN has one key however many zeros lead it, and a changed digit never has that key", () => {
    fc.assert(
      fc.property(digits(11).map(checked), fc.nat(11), fc.integer({ min: 1, max: 9 }), (upc, position, error) => {
        expect([barcodeKey(upc), barcodeKey(`0${upc}`)]).toEqual([`00${upc}`, `00${upc}`]);
        const misread = upc.slice(0, position) + ((Number(upc[position]) + error) % 10) + upc.slice(position + 1);
        expect(barcodeKey(misread)).toBe(misread);
      }),
    );
  });

  test("noise is refused, and never throws", () => {
    const noise = fc.tuple(fc.constantFrom("", "]d2", "(01)", "01", "20", "310"), fc.string({ unit: "binary" }));
    fc.assert(fc.property(noise, (parts) => void expect(scan(parts.join(""))).toHaveProperty("refused")));
  });
});

describe("a keyboard wedge", () => {
  function type(wedge: Wedge, text: string, startMs: number, gapMs: number) {
    const press = (key: string, index: number) =>
      wedge.press({ key, timeStamp: startMs + index * gapMs, ctrlKey: key === "]", repeat: false });
    return [...text, "Enter"].map(press).at(-1);
  }

  test("ten scans 100 ms apart are ten scans", () => {
    const wedge = new Wedge();
    const codes = Array.from({ length: 10 }, (_, index) => type(wedge, "036000291452", index * 100, 5));
    expect(codes).toEqual(Array(10).fill("036000291452"));
  });

  test("a quick typist is not a scanner", () => {
    expect(type(new Wedge(), "12345678", 0, 60)).toBeUndefined();
  });

  test("digits are kept out of an empty search from the first, and out of other fields only once they are a scan", () => {
    const wedge = new Wedge();
    const holds = [..."036x"].map((key, index) => {
      wedge.press({ key, timeStamp: index * 5, ctrlKey: false, repeat: false });
      return [wedge.holdMs(true), wedge.holdMs(false)];
    });
    expect(holds).toEqual([
      [35, undefined],
      [35, undefined],
      [80, 80],
      [undefined, undefined],
    ]);
  });

  test("what was typed before a scan is no part of it", () => {
    const wedge = new Wedge();
    wedge.press({ key: "5", timeStamp: 0, ctrlKey: false, repeat: false });
    expect(type(wedge, "10AB]17", 300, 5)).toBe("10AB\x1d17");
  });
});
