import { useMemo } from "react";
import type { Branch, Unit } from "../api/wire";
import { type Decimal, decimal } from "../money/money";
import { useStore } from "../state/useStore";
import { knownZone } from "./knownZone";
import { language, localeFor } from "./language";

type Place = Pick<Branch, "currency" | "currencyDigits" | "timeZone">;
export type Formats = ReturnType<typeof formatsFor>;

/** Money, numbers and dates as the user writes them, in the branch's currency and time zone. */
export function formatsFor(locale: string, { currency, currencyDigits, timeZone }: Place) {
  // Intl formats a decimal string exactly; a number would pass through floating point.
  const numbers = (options: Intl.NumberFormatOptions & { maximumFractionDigits: number }) => {
    let format: Intl.NumberFormat | undefined;
    return (value: Decimal) => {
      format ??= new Intl.NumberFormat(locale, { numberingSystem: "latn", ...options });
      // Rounded first, so that nothing shows as -0.00: Chrome before 106 throws at Intl's own option for that.
      return format.format(decimal(value).round(options.maximumFractionDigits).toFixed() as `${number}`);
    };
  };
  const dates = (options: Intl.DateTimeFormatOptions) => {
    let format: Intl.DateTimeFormat | undefined;
    return (time: string | Date) => {
      format ??= new Intl.DateTimeFormat(locale, {
        numberingSystem: "latn",
        timeZone: knownZone(timeZone),
        ...options,
      });
      return format.format(new Date(time));
    };
  };
  const exact = { minimumFractionDigits: currencyDigits, maximumFractionDigits: currencyDigits };
  const inCurrency = { style: "currency", currency, currencyDisplay: "narrowSymbol", ...exact } as const;
  return {
    money: numbers(inCurrency),
    /** Money without its sign, for columns and receipts. */
    amount: numbers(exact),
    /** A price or cost, with up to four places where they matter. */
    price: numbers({ ...inCurrency, maximumFractionDigits: 4 }),
    quantity: numbers({ maximumFractionDigits: 6 }),
    percent: numbers({ style: "unit", unit: "percent", maximumFractionDigits: 4 }),
    /** A calendar date such as 2026-03-02, which belongs to no time zone. */
    day: dates({ dateStyle: "medium", timeZone: "UTC" }),
    time: dates({ timeStyle: "short" }),
    dateTime: dates({ dateStyle: "medium", timeStyle: "short" }),
  };
}

export function useLocale(): string {
  const chosen = useStore(language);
  return useMemo(() => localeFor(chosen), [chosen]);
}

export function useFormats({ currency, currencyDigits, timeZone }: Place): Formats {
  const locale = useLocale();
  return useMemo(
    () => formatsFor(locale, { currency, currencyDigits, timeZone }),
    [locale, currency, currencyDigits, timeZone],
  );
}

/** Such as "2 × £0.95", or with a unit "0.75 kg × £0.98/kg". */
export function quantityAtPrice(
  formats: Formats,
  line: { quantity: string; unitPrice: string },
  unit?: Pick<Unit, "name">,
): string {
  const [quantity, price] = [formats.quantity(line.quantity), formats.price(line.unitPrice)];
  return unit ? `${quantity} ${unit.name} × ${price}/${unit.name}` : `${quantity} × ${price}`;
}

/** "0.755 kg", or a bare count. */
export function quantityIn(formats: Formats, quantity: Decimal, unit?: Pick<Unit, "name">): string {
  return unit ? `${formats.quantity(quantity)} ${unit.name}` : formats.quantity(quantity);
}
