import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { ScaleLayout } from "../api/wire";
import { Catalogue } from "../catalogue/Catalogue";
import { barcodeKey, checkDigit } from "../catalogue/gtin";
import { decimal } from "../money/money";
import { anItem } from "../sync/testing/samples";
import { parseGs1 } from "./gs1";
import { InputMethod } from "./InputMethod";
import { resolveScan } from "./resolveScan";
import { Wedge } from "./Wedge";

fc.configureGlobal({ seed: 20260302, numRuns: 500 });

const layouts: ScaleLayout[] = [
  { prefix: "20", itemDigits: 5, valueDigits: 5, valueDecimals: 3, value: "weight" },
  { prefix: "21", itemDigits: 5, valueDigits: 5, valueDecimals: 2, value: "price" },
];

function scan(code: string, price = "12.90", unit = "kg", scaleLayouts = layouts) {
  const catalogue = new Catalogue();
  const barcodes = ["12312312312333", "9521000100411", "036000291452"];
  const packs = [{ name: "Tray", size: "6", price: "5.00", barcode: "4006381333931" }];
  catalogue.put(anItem({ id: "ham", sku: "12345", price, barcodes, packs, unitId: unit }));
  const units = new Map(
    ["kg", "lb", "g", "litre", "basket", "piece"].map((name) => [
      name,
      { id: name, name, fractional: name !== "piece", archived: false },
    ]),
  );
  return resolveScan(code, { catalogue, units, branch: { scaleLayouts, currencyDigits: 2 } }, new Date("2026-03-02"));
}

/** The quantity, and what the customer pays. */
function rungUp(...scanned: Parameters<typeof scan>) {
  const result = scan(...scanned);
  const { item, quantity = "1", unitPrice, gross } = "item" in result ? result : expect.fail(result.refused);
  return [Number(quantity), decimal(gross ?? decimal(quantity).times(unitPrice ?? item.price ?? "0")).toFixed(2)];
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

  test("a price label on what is sold by the piece is whole pieces, or one at that price", () => {
    expect(rungUp(checked("211234500150"), "0.50", "piece")).toEqual([3, "1.50"]);
    expect(rungUp("2112345002651", "1.50", "piece")).toEqual([1, "2.65"]);
  });

  test("a UPC-A label is read under layout 2 or 02, with or without a leading zero", () => {
    const label = checked("21234590645");
    for (const prefix of ["2", "02"]) {
      const layout: ScaleLayout = { prefix, itemDigits: 5, valueDigits: 4, valueDecimals: 2, value: "price" };
      expect(rungUp(label, "12.90", "lb", [layout])).toEqual([0.5, "6.45"]);
      expect(rungUp(`0${label}`, "12.90", "lb", [layout])).toEqual([0.5, "6.45"]);
    }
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

  test.each([
    ["kilograms, for an item sold by the piece", "(3103)000500", "piece", 1],
    ["kilograms, for an item with no unit", "(3103)000500", "", 1],
    ["kilograms, for an item sold by the gram", "(3103)000500", "g", 500],
    ["kilograms, for an item sold by the pound", "(3102)000100", "lb", 2.205],
    ["pounds, for an item sold by the pound", "(3202)000250", "lb", 2.5],
    ["pounds, for an item sold by the kilogram", "(3202)000250", "kg", 1.134],
    ["litres, for an item sold by the litre", "(3151)000015", "litre", 1.5],
    ["a count, for an item sold by the piece", "(30)06", "piece", 6],
    ["a count and a weight, for an item sold by the kilogram", "(30)06(3103)000900", "kg", 0.9],
  ])("%s", (_, fields, unit, quantity) => {
    expect(rungUp(`(01)12312312312333${fields}`, "1", unit)[0]).toBe(quantity);
  });

  test("a measure that the item's unit cannot take is left for the cashier to type", () => {
    for (const unit of ["litre", "basket"]) {
      expect(scan("(01)12312312312333(3103)000500", "1", unit)).toMatchObject({ quantity: undefined });
    }
  });

  test("a carton gives what it holds, and how many", () => {
    expect(rungUp("]C102123123123123333724", "0.50", "piece")).toEqual([24, "12.00"]);
  });

  test("an amount payable is what the customer pays, whatever the shelf price", () => {
    expect(rungUp("]C101123123123123333922999", "12.90", "piece")).toEqual([1, "9.99"]);
    expect(rungUp("(01)12312312312333(3922)999", "12.90", "kg")).toEqual([0.774, "9.99"]);
    expect(rungUp("(01)12312312312333(3103)000750(3922)999", "12.90", "kg")).toEqual([0.75, "9.99"]);
    expect(rungUp("(01)12312312312333(30)700(3922)100", "0.01", "piece")).toEqual([700, "1.00"]);
    expect(scan("(01)12312312312333(3922)000")).toEqual({ refused: "misread" });
  });

  test("a label at the shelf price is an ordinary line, which the server has no cause to hold", () => {
    const label = scan("(01)12312312312333(3103)000757(3922)114", "1.50");
    expect(label).toMatchObject({ quantity: "0.757" });
    expect(Object.keys(label)).not.toEqual(expect.arrayContaining([expect.stringMatching(/gross|unitPrice/)]));
  });

  test("the pieces inside a pack are not that many packs", () => {
    expect(scan("(01)04006381333931(30)6", "1", "piece")).toMatchObject({ pack: { size: "6" }, quantity: undefined });
    expect(scan("(01)04006381333931(30)5", "1", "piece")).not.toHaveProperty("pack");
    expect(rungUp("(01)04006381333931(30)5", "1", "piece")).toEqual([5, "5.00"]);
    expect(scan("(02)04006381333931(37)4", "1", "piece")).toMatchObject({ pack: { size: "6" }, quantity: "4" });
  });

  test.each([
    ["(3103)000900(3922)1004", "0.012", "g", "10.04"],
    ["(3923)9994", "0.90", "kg", "9.99"],
  ])("a weighed line adds up to its amount, as the server requires: %s", (fields, price, unit, amount) => {
    const label = scan(`(01)12312312312333${fields}`, price, unit);
    const { quantity = "0", unitPrice = price, gross } = "item" in label ? label : {};
    expect(gross).toBe(amount);
    expect(Math.abs(Number(quantity) - Number(amount) / Number(unitPrice))).toBeLessThanOrEqual(0.0005);
  });

  test("a Digital Link names its item on any host, with its batch, expiry and weight", () => {
    expect(scan("https://id.gs1.org/01/09521000100411")).toMatchObject({ item: { id: "ham" } });
    expect(scan("]Q1HTTPS://SHOP.EXAMPLE/P/01/9521000100411/10/A%2FB/21/7?utm=x&17=270200&3103=000750")).toMatchObject({
      batchNo: "A/B",
      expiresOn: "2027-02-28",
      quantity: "0.750",
    });
    for (const link of ["https://id.gs1.org/01/09521000100412", "https://id.gs1.org/01/09521000100411/10/%"]) {
      expect(scan(link)).toEqual({ refused: "unknown" });
    }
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

  test("an add-on of two or five digits does not hide the item", () => {
    for (const main of ["9521000100411", "036000291452", "0036000291452"]) {
      for (const addOn of ["07", "51299", " 07", "-51299"]) {
        expect(scan(main + addOn)).toEqual({ item: expect.objectContaining({ id: "ham" }) });
      }
    }
    expect(scan("9521000100411123")).toEqual({ refused: "unknown" });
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

describe("an input method", () => {
  function hear(inputType: string, updates: string[], gapMs: number, key = "Unidentified") {
    const [inputMethod, wedge] = [new InputMethod(), new Wedge()];
    for (const [index, data] of updates.entries()) {
      inputMethod.press({ key });
      wedge.insert(inputMethod.added({ inputType, data }), index * gapMs);
    }
    return wedge.insert("\n", updates.length * gapMs);
  }
  const growing = [..."96385074"].map((_, index) => "96385074".slice(0, index + 1));

  test("a code is heard whole, a character at a time, or as a word that grows", () => {
    expect(hear("insertText", ["96385074"], 5)).toBe("96385074");
    expect(hear("insertText", [..."96385074"], 5)).toBe("96385074");
    expect(hear("insertCompositionText", growing, 5)).toBe("96385074");
  });

  test("a finger on a keyboard on the screen is no scanner, nor is a paste", () => {
    expect(hear("insertCompositionText", growing, 150)).toBeUndefined();
    expect(hear("insertFromPaste", ["96385074"], 5)).toBeUndefined();
  });

  test("a character that its own key has told of is not heard twice", () => {
    expect(hear("insertText", [..."96385074"], 5, "9")).toBeUndefined();
  });
});
