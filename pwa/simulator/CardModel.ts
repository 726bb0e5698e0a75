/** One balance, and the codes that it has gone by. Whatever arrives for a replaced code lands on the last. */
export interface ModelCard {
  homeId: string;
  codes: string[];
  cents: number;
  isBeingReplaced?: boolean;
}

/** The gift cards of all branches, each from when its issue was heard to be applied. */
export type Wallet = ModelCard[];

export const CENTS_PER_POINT_EARNED = 100;
export const POINTS_POLICY = { spendPerPoint: "1.00", pointValue: "0.01" };
