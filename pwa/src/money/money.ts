import Big from "big.js";

/** An exact decimal, or the string that stands for it on the wire. Never a floating-point number. */
export type Decimal = Big | string;

export const ZERO = new Big(0);
export const ONE = new Big(1);
export const HUNDRED = new Big(100);

export function decimal(value: Decimal): Big {
  return typeof value === "string" ? new Big(value) : value;
}

export function sum<Thing>(things: Iterable<Thing>, amountOf: (thing: Thing) => Decimal): Big {
  let total = ZERO;
  for (const thing of things) {
    total = total.plus(amountOf(thing));
  }
  return total;
}

export function min(first: Big, second: Big): Big {
  return first.lte(second) ? first : second;
}

export function max(first: Big, second: Big): Big {
  return first.gte(second) ? first : second;
}

function divider(digits: number, rounding: Big.RoundingMode) {
  const Rounded = Big();
  Rounded.DP = digits;
  Rounded.RM = rounding;
  return (dividend: Big, divisor: Decimal) => new Big(new Rounded(dividend).div(divisor));
}

const wholeSteps = divider(0, Big.roundHalfUp);

/** The one place that rounds: to a currency's digits, halves away from zero. */
export class Money {
  private readonly divideRounded;
  private readonly divideDown;

  constructor(readonly digits: number) {
    this.divideRounded = divider(digits, Big.roundHalfUp);
    this.divideDown = divider(digits, Big.roundDown);
  }

  round(value: Decimal): Big {
    return decimal(value).round(this.digits, Big.roundHalfUp);
  }

  /** An amount as the wire carries it. */
  text(value: Decimal): string {
    return this.round(value).toFixed(this.digits);
  }

  /** `amount × part ÷ whole`, rounded once. */
  proportion(amount: Decimal, part: Decimal, whole: Decimal): Big {
    return this.divideRounded(decimal(amount).times(part), whole);
  }

  /** What to add to a cash amount so that it can be paid in the smallest coin. */
  cashRounding(cashDue: Decimal, step: Decimal | undefined): Big {
    if (!step || decimal(step).eq(0)) {
      return ZERO;
    }
    return this.round(wholeSteps(decimal(cashDue), step).times(step).minus(cashDue));
  }

  /** Shares an amount by largest remainder; the earlier weight wins a tie. */
  share(amount: Big, weights: Big[]): Big[] {
    if (amount.eq(0)) {
      return weights.map(() => ZERO);
    }
    const whole = sum(weights, (weight) => weight);
    const parts = weights.map((weight) => {
      const scaled = amount.times(weight);
      const share = this.divideDown(scaled, whole);
      return { share, remainder: scaled.minus(share.times(whole)) };
    });
    const coin = new Big(`1e-${this.digits}`);
    const coinsLeft = amount.minus(sum(parts, (part) => part.share)).div(coin);
    const byRemainder = parts.toSorted((first, second) => second.remainder.cmp(first.remainder));
    for (const part of byRemainder.slice(0, coinsLeft.toNumber())) {
      part.share = part.share.plus(coin);
    }
    return parts.map((part) => part.share);
  }
}
