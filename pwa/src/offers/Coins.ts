import { decimal } from "../money/money";

/** Prices, rates and quantities have at most this many places, so in ten-thousandths they are all whole numbers. */
const PLACES = 4;
export const ONE = 10n ** BigInt(PLACES);

export function whole(text: string): bigint {
  return BigInt(decimal(text).toFixed(PLACES).replace(".", ""));
}

export function total<Thing>(things: Thing[], amountOf: (thing: Thing) => bigint): bigint {
  return things.reduce((sum, thing) => sum + amountOf(thing), 0n);
}

export function least(first: bigint, second: bigint): bigint {
  return first < second ? first : second;
}

export function compare<Value extends bigint | string>(first: Value, second: Value): number {
  return first < second ? -1 : Number(first > second);
}

/** Rounds as `Money` does, but in ten-thousandths, which is many times faster. No amount is below zero. */
export class Coins {
  readonly coin: bigint;

  constructor(private readonly digits: number) {
    this.coin = 10n ** BigInt(PLACES - digits);
  }

  /** `dividend ÷ divisor`, to the nearest coin. */
  round(dividend: bigint, divisor = 1n): bigint {
    const step = divisor * this.coin;
    return ((2n * dividend + step) / (2n * step)) * this.coin;
  }

  roundDown(amount: bigint): bigint {
    return amount - (amount % this.coin);
  }

  /** Shares an amount by largest remainder; the earlier weight wins a tie. */
  share(amount: bigint, weights: bigint[]): bigint[] {
    if (amount === 0n || weights.length === 1) {
      return weights.map(() => amount);
    }
    const coins = amount / this.coin;
    const sum = total(weights, (weight) => weight);
    const parts = weights.map((weight) => ({ coins: (coins * weight) / sum, remainder: (coins * weight) % sum }));
    const coinsLeft = Number(coins - total(parts, (part) => part.coins));
    const byRemainder = parts.toSorted((first, second) => compare(second.remainder, first.remainder));
    for (const part of byRemainder.slice(0, coinsLeft)) {
      part.coins++;
    }
    return parts.map((part) => part.coins * this.coin);
  }

  /** An amount as the wire carries it. */
  text(amount: bigint): string {
    const figures = String(amount / this.coin).padStart(this.digits + 1, "0");
    return this.digits === 0 ? figures : `${figures.slice(0, -this.digits)}.${figures.slice(-this.digits)}`;
  }
}
