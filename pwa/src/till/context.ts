import { createContext, type ReactNode, use } from "react";
import type { StaffMember } from "../api/wire";
import type { Enrolment } from "../device/enrolment";
import type { Formats } from "../language/format";
import type { BranchTaxes } from "../money/taxes";
import type { UnitOf } from "../receipts/useUnitOf";
import type { Store } from "../state/Store";
import type { PinKey } from "../sync/proofs";
import type { OpenCart } from "./bill/OpenCart";
import type { Books } from "./books";
import type { PaidSale } from "./pay/PaidSale";
import type { Shift } from "./shifts/shift";

/** Someone who has given their PIN. */
export interface Unlocked extends StaffMember {
  key: PinKey;
}

export interface Till extends Books {
  enrolment: Enrolment;
  staff: StaffMember[];
  formats: Formats;
  unitOf: UnitOf;
  taxes: BranchTaxes;
  cart: OpenCart;
  /** One dialog is open at a time. */
  show(dialog: ReactNode): void;
  close(): void;
  /** A short message that needs no answer. */
  notify(text: string, tone?: "problem"): void;
}

/** The till while a cashier has it unlocked. */
export interface Counter extends Till {
  cashier: Unlocked;
  shift?: Shift;
  /** Items of which only expired stock is left. */
  expiredItemIds: Set<string>;
  /** The last sale that this cashier was paid for. */
  lastSale: Store<PaidSale | undefined>;
  showPay(): void;
  lock(): void;
}

export const TillContext = createContext<Till | undefined>(undefined);
export const CounterContext = createContext<Counter | undefined>(undefined);

export function useTill(): Till {
  return present(use(TillContext));
}

export function useCounter(): Counter {
  return present(use(CounterContext));
}

function present<Value>(value: Value | undefined): Value {
  if (!value) {
    throw new Error("This screen belongs inside the till");
  }
  return value;
}
