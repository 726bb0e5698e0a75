import { expect, test } from "vitest";
import { aBranch } from "../sync/testing/samples";
import { businessDay } from "./businessDay";
import { formatsFor } from "./format";
import { knownZone } from "./knownZone";
import { reasonText } from "./reasons";
import { defineStrings } from "./strings";
import { parseDecimal } from "./typedDecimal";

test.each([
  ["1,5", 2, "en", "1.5"],
  ["1.5", 2, "es", "1.5"],
  [",5", 2, "es", "0.5"],
  ["0,750", 3, "en", "0.750"],
  ["1,234.50", 2, "en", "1234.50"],
  ["1.234,50", 2, "es", "1234.50"],
  ["1,000", 0, "en", "1000"],
  ["١٢٫٥", 2, "ar", "12.5"],
  ["1.234", 2, "en", undefined],
  ["1.5", 0, "en", undefined],
  ["1e3", 2, "en", undefined],
  ["1,2,3", 2, "en", undefined],
  ["036000291452", 2, "en", undefined],
  [".", 2, "en", undefined],
])("typing %s with %i places in %s gives %s", (typed, places, locale, expected) => {
  expect(parseDecimal(typed, places, locale)).toBe(expected);
});

test("money shows its currency's digits, and never passes through floating point", () => {
  const format = (currency: string, currencyDigits: number) => formatsFor("en", aBranch({ currency, currencyDigits }));
  expect(format("JPY", 0).money("1250")).toBe("¥1,250");
  expect(format("KWD", 3).amount("1.5")).toBe("1.500");
  expect(format("USD", 2).money("90071992547409.93")).toBe("$90,071,992,547,409.93");
});

test("a business day is the branch's, wherever the device is", () => {
  expect(businessDay("2026-03-01T23:30:00Z", "Asia/Tokyo")).toBe("2026-03-02");
  expect(formatsFor("en", aBranch({ timeZone: "America/Los_Angeles" })).day("2026-03-02")).toBe("Mar 2, 2026");
});

test("a name is shown as it was typed, even if it looks like a placeholder", () => {
  const strings = defineStrings("test", {
    en: { sold_one: "{{name}} sold one", sold_other: "{{name}} sold {{count}}" },
    es: { sold_one: "{{name}} vendió uno", sold_other: "{{name}} vendió {{count}}" },
  });
  expect(strings.in("es")("sold", { name: "<b>{{count}} $t(x)", count: 1 })).toBe("<b>{{count}} $t(x) vendió uno");
  expect(strings.in("en")("sold", { name: "Till", count: 2 })).toBe("Till sold 2");
});

test("the server's reasons are translated from their code and details", () => {
  const reason = { code: "discount_over_limit" as const, message: "In English", details: { percent: "12.5" } };
  expect(reasonText(reason, "es", formatsFor("es", aBranch()))).toBe("Un descuento supera el límite del 12,5\u00a0%.");
});

test("an amount too small to show has no minus sign", () => {
  const { money } = formatsFor("en", aBranch());
  expect(["-0.004", "-0.005", "-0"].map(money)).toEqual(["$0.00", "-$0.01", "$0.00"]);
});

test("a zone that an old browser lacks is replaced by one with the same clocks, winter and summer", () => {
  const clock = (timeZone: string, day: string) => new Date(day).toLocaleString("en", { timeZone });
  for (const zone of ["Europe/Kyiv", "Pacific/Kanton", "America/Ciudad_Juarez"]) {
    expect(knownZone(zone)).not.toBe(zone);
    for (const day of ["2026-01-15", "2026-07-15"]) {
      expect(clock(knownZone(zone), day)).toBe(clock(zone, day));
    }
  }
});
