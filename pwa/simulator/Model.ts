import type { Outcome, Sale } from "../src/api/wire";
import { OrderModel } from "./OrderModel";
import { StockModel } from "./StockModel";
import { Tally } from "./Tally";

export const money = (cents: number) => (cents / 100).toFixed(2);
export const centsOf = (amount: string) => Math.round(Number(amount) * 100);

export interface Expectation {
  /** What it must end as. `either`: applied or held, as the race for a credit limit falls. */
  outcome: Outcome | "either";
  /** What it does to the books, once it is applied. */
  effect?(): void;
  /** It has been put before a manager, or never will be. */
  isInHand?: boolean;
}

export interface SaleFacts {
  cents: number;
  isVoided: boolean;
  refunds: number;
}

export function fingerprint({ cents, isVoided, refunds }: SaleFacts): number {
  return cents * 100 + refunds * 2 + Number(isVoided);
}

export function factsOf(sale: Sale): SaleFacts {
  const onCards = (sale.giftCards ?? []).reduce((total, card) => total + centsOf(card.amount), 0);
  return { cents: centsOf(sale.total) - onCards, isVoided: sale.status === "voided", refunds: sale.refunds.length };
}

/** What one branch's books must say, in whole cents and units. It shares no arithmetic with the till or the server. */
export class Model {
  readonly sales = new Map<string, SaleFacts>();
  readonly stock = new StockModel();
  readonly orders = new OrderModel();
  /** What has come back in returns and exchanges, with a receipt or without. */
  returnedCents = 0;
  /** What offers took off. */
  savedCents = 0;
  /** What each document on the second supplier's account now adds to the debt, by its id. */
  readonly payable = new Map<string, number>();
  readonly balances = new Tally();
  readonly points = new Tally();
  /** Confirmed operations that are not yet applied or rejected. */
  readonly open = new Map<string, Expectation>();
  /** Held operations that a manager has yet to decide. */
  readonly inbox: string[] = [];
  readonly findings: string[] = [];

  /** Takes a device's word on an operation. Resolves to whether that is the last word. */
  hear(id: string, type: string, state: Outcome, why: () => string): boolean {
    const expected = this.open.get(id);
    if (!expected) {
      this.findings.push(`outcome: ${type} ${id} was never confirmed, or has been settled twice`);
      return true;
    }
    if (state === "held") {
      if (!expected.isInHand && (expected.outcome === "held" || expected.outcome === "either")) {
        expected.isInHand = true;
        this.inbox.push(id);
      }
      return false;
    }
    if (state !== (expected.outcome === "either" ? "applied" : expected.outcome)) {
      this.findings.push(`outcome: ${type} ${id} was ${state}, not ${expected.outcome}: ${why()}`);
    }
    if (state === "applied") {
      expected.effect?.();
    }
    this.open.delete(id);
    return true;
  }
}
