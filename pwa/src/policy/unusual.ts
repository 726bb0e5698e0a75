import type Big from "big.js";
import type { Unit } from "../api/wire";
import { type Decimal, decimal, max } from "../money/money";
import { quantityIn } from "../scanning/measures";

// Figures that are more often a slip of the finger than the truth. The till asks about them, and refuses none.

/** Currencies by the power of ten nearest to what a loaf costs in them. Any other is like the dollar or the euro. */
const CURRENCIES_BY_ZEROS = [
  "",
  "AED BOB BRL BWP CNY CZK DKK GHS GTQ HKD HNL ILS LSL MAD MDL MOP MVR MXN MYR NAD NOK PEN PGK PLN QAR RON SAR SBD SCR SEK SLE SZL TJS TTD ZAR ZMW ZWG",
  "AFN ALL BDT BTN CUP CVE DJF DOP DZD EGP ETB GMD GYD HTG INR ISK JMD JPY KES KGS LKR LRD MKD MRU MUR MZN NIO NPR PHP PKR RSD RUB SRD SYP THB TRY TWD UAH UYU VUV XPF",
  "AMD AOA ARS BIF CDF CLP CRC HUF IQD KMF KRW KZT MMK MWK NGN RWF SDG SOS TZS VES XAF XOF YER",
  "COP GNF IDR KHR LAK MGA MNT PYG SSP UGX UZS VND",
  "LBP",
  "IRR",
];

const USUAL_AMOUNT_IN_LOAVES = 1000;
const USUAL_CHANGE_IN_LOAVES = 200;
const USUAL_COUNT = "100";
const USUAL_MEASURES = [
  { of: "weight", amount: "50" },
  { of: "volume", amount: "100" },
  { of: "length", amount: "100" },
] as const;

function loaves(count: number, currency: string): Big {
  const zeros = CURRENCIES_BY_ZEROS.findIndex((codes) => codes.includes(currency));
  return decimal(`${count}e${Math.max(0, zeros)}`);
}

/** For a price, a float, or cash that goes in or out. An amount near the one that is `expected` is never unusual. */
export function isUnusualAmount(currency: string, amount: Decimal, expected: Decimal = "0"): boolean {
  return decimal(amount).gt(max(loaves(USUAL_AMOUNT_IN_LOAVES, currency), decimal(expected).times(2)));
}

/** More change than a large note leaves, and more than the bill itself. */
export function isUnusualTender(currency: string, tendered: Decimal, due: Decimal): boolean {
  const change = decimal(tendered).minus(due);
  return change.gt(loaves(USUAL_CHANGE_IN_LOAVES, currency)) && change.gt(due);
}

/** With no unit, the quantity is a count. */
export function isUnusualQuantity(quantity: Decimal, unit?: Unit): boolean {
  return decimal(quantity).gt((unit && usualMeasureIn(unit)) ?? USUAL_COUNT);
}

/** Nothing, for a unit that is not a known weight, volume or length. */
export function usualMeasureIn(unit: Unit): string | undefined {
  return USUAL_MEASURES.map((measure) => quantityIn(unit, measure)).find(Boolean);
}
