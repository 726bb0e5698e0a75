import { Tally } from "./Tally";
import type { Movement } from "./valuation";

/** What has happened to a branch's goods. A mended receipt is kept as it should have been from the start. */
export class StockModel {
  readonly onHand = new Tally();
  private readonly movements = new Map<string, Movement[]>();

  of(itemId: string): Movement[] {
    return this.movements.get(itemId) ?? [];
  }

  move(itemId: string, movement: Movement) {
    this.onHand.add(itemId, isIncoming(movement) ? movement.units : -movement.units);
    const movements = this.of(itemId);
    movements.push(movement);
    this.movements.set(itemId, movements);
  }

  correct(itemId: string, grnId: string, unitCost: number) {
    Object.assign(this.receipt(itemId, grnId), { unitCost });
  }

  reverse(itemId: string, grnId: string) {
    const receipt = this.receipt(itemId, grnId);
    this.onHand.add(itemId, -receipt.units);
    this.of(itemId).splice(this.of(itemId).lastIndexOf(receipt), 1);
  }

  private receipt(itemId: string, grnId: string): Movement {
    const receipt = this.of(itemId).find(({ documentId }) => documentId === grnId);
    if (!receipt) {
      throw new Error(`The receipt ${grnId} was mended before it was applied`);
    }
    return receipt;
  }
}

export function isIncoming({ kind }: Movement): boolean {
  return kind !== "out" && kind !== "to supplier";
}
