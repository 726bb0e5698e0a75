import { createHash } from "node:crypto";

/** A seeded stream of choices. Each device and each of its lines has its own, so that none disturbs another's. */
export class Dice {
  private state: number;

  constructor(...seed: (string | number)[]) {
    this.state = createHash("sha256").update(seed.join("/")).digest().readInt32BE();
  }

  /** From 0 up to 1, by mulberry32. */
  readonly next = (): number => {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };

  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Thing>(things: readonly Thing[]): Thing {
    return things[this.between(0, things.length - 1)] as Thing;
  }

  weighted<Thing>(choices: [weight: number, thing: Thing][]): Thing {
    let left = this.next() * choices.reduce((total, [weight]) => total + weight, 0);
    for (const [weight, thing] of choices) {
      left -= weight;
      if (left < 0) {
        return thing;
      }
    }
    throw new Error("There is nothing to choose from");
  }
}
