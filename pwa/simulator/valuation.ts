/** Units of one item that came or went by one line of a document. Costs are in cents. */
export type Movement = { documentId: string; units: number } & (
  | { kind: "receipt" | "arrival"; unitCost: number }
  | { kind: "out"; line: number }
  | { kind: "back"; originId: string; line: number }
  | { kind: "unreceipted" | "to supplier" }
);

/** What one line took out. `cost` is of the units that have been given one. */
interface Outflow {
  units: number;
  short: number;
  cost: number;
}

/** What an item's stock is worth after these movements, given in the order that they happened. */
export function valueAfter(movements: Movement[]): number {
  const shelf = new Shelf(movements.find((movement) => "unitCost" in movement)?.unitCost ?? 0);
  const outflows = new Map<string, Outflow>();
  const charges: { units: number; unitCost: number }[] = [];

  /** The latest receipts first, less what has gone back already, and beyond those the average. */
  function supplierCredit(units: number): number {
    const charge = charges.at(-1);
    if (!charge || units === 0) {
      return units * shelf.average;
    }
    const taken = Math.min(units, charge.units);
    charge.units -= taken;
    if (charge.units === 0) {
      charges.pop();
    }
    return taken * charge.unitCost + supplierCredit(units - taken);
  }

  for (const movement of movements) {
    const { documentId, units } = movement;
    switch (movement.kind) {
      case "receipt":
        charges.push({ units, unitCost: movement.unitCost });
        shelf.put(units, movement.unitCost);
        break;
      case "arrival":
        shelf.put(units, movement.unitCost);
        break;
      case "unreceipted":
        shelf.put(units, shelf.average);
        break;
      case "out":
        outflows.set(`${documentId}/${movement.line}`, shelf.take(units));
        break;
      case "back":
        shelf.putBack(units, outflows.get(`${movement.originId}/${movement.line}`));
        break;
      case "to supplier":
        shelf.sendBack(units, supplierCredit(units));
        break;
    }
  }
  return shelf.value;
}

/** Moving average cost. Either it holds units or it is short of them, never both. */
class Shelf {
  private held = 0;
  private shortfalls: Outflow[] = [];

  constructor(public average: number) {}

  get value(): number {
    return this.shortfalls.reduce((onHand, { short }) => onHand - short, this.held) * this.average;
  }

  take(units: number): Outflow {
    const there = Math.min(units, this.held);
    const outflow = { units, short: units - there, cost: there * this.average };
    this.held -= there;
    if (outflow.short > 0) {
      this.shortfalls.push(outflow);
    }
    return outflow;
  }

  /** Units settle the oldest shortfall first, and the rest join the average. */
  put(units: number, unitCost: number) {
    this.average = (this.held * this.average + units * unitCost) / (this.held + units);
    this.held += units;
    for (const shortfall of this.shortfalls) {
      const settled = Math.min(this.held, shortfall.short);
      shortfall.short -= settled;
      shortfall.cost += settled * unitCost;
      this.held -= settled;
    }
    this.shortfalls = this.shortfalls.filter(({ short }) => short > 0);
  }

  /** Undoes what is still short of their own line. The rest come back at what that line's remaining units cost. */
  putBack(units: number, outflow: Outflow | undefined) {
    if (!outflow) {
      throw new Error("Goods came back that never left");
    }
    const undone = Math.min(units, outflow.short);
    outflow.short -= undone;
    outflow.units -= undone;
    if (units > undone) {
      this.put(units - undone, outflow.cost / outflow.units);
    }
  }

  /** The stock bears the supplier's credit as far as it can. */
  sendBack(units: number, credit: number) {
    if (units < this.held) {
      this.average = Math.max(this.held * this.average - credit, 0) / (this.held - units);
    }
    this.take(units);
  }
}
