import type { DeviceDatabase } from "../sync/database";
import type { Cart } from "./bill/cart";
import type { PrinterSettings } from "./printing/printer";
import type { AskedRefund } from "./sales/askedRefunds";
import type { Shift } from "./shifts/shift";
import type { WrongPins } from "./unlock/tryPin";

/** What the till remembers for itself. */
interface Notes {
  cart: Cart;
  /** The open shift, or else the last one. */
  shift: Shift;
  askedRefunds: AskedRefund[];
  printer: PrinterSettings;
  [wrongPinsOfPerson: `wrongPins:${string}`]: WrongPins;
  /** Chosen at this till. It lapses when their account's own language changes. */
  [languageOfPerson: `language:${string}`]: string;
  [requestOfParkedBill: `request:${string}`]: string;
}

export function readNote<Key extends keyof Notes>(db: DeviceDatabase, key: Key) {
  return db.notes.get(key) as Promise<Notes[Key] | undefined>;
}

export function writeNote<Key extends keyof Notes>(db: DeviceDatabase, key: Key, value: Notes[Key] | undefined) {
  return value === undefined ? db.notes.delete(key) : db.notes.put(value, key);
}
