type Name =
  | "pay"
  | "line"
  | "discount"
  | "coupon"
  | "note"
  | "priceCheck"
  | "unlisted"
  | "customer"
  | "giftCard"
  | "park"
  | "clear"
  | "parked"
  | "sales"
  | "unreceipted"
  | "shift"
  | "drawer"
  | "sync"
  | "printer"
  | "paperless"
  | "display"
  | "menu"
  | "lock"
  | "keys";

/** Everything that a button or a key can do. `letter` goes with Alt. */
export type Commands = Record<Name, { letter: string; run(): void }>;

export function keysOf({ letter }: Commands[Name]): string {
  return `Alt ${letter}`;
}
