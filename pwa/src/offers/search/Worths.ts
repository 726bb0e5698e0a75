import { at } from "../lists";
import type { Steps } from "./Steps";

const TINY = 1e-7;

/** A way: the resource of each thing that it needs, and what it saves. */
export interface Column {
  needs: number[];
  saving: number;
}

/**
 * The least worths for the resources such that every way needs at least as much worth as it saves. They are the dual of
 * the linear programme in which a way may be used in part, which the revised simplex method solves. They only steer the
 * search, and no amount comes from them, so they may be floating point.
 */
export class Worths {
  private readonly inverse: Float64Array[];
  private readonly amounts: Float64Array;
  private readonly worths: Float64Array;

  private constructor(resources: Int32Array) {
    this.inverse = Array.from(resources, (_, row) => new Float64Array(resources.length).fill(1, row, row + 1));
    // No two are quite equal, so the method does not go round in circles.
    this.amounts = Float64Array.from(resources, (amount, row) => amount + Math.sqrt(row + 2) * 1e-5);
    this.worths = new Float64Array(resources.length);
  }

  /** Nothing, if the steps run out. */
  static of(resources: Int32Array, ways: Column[], steps: Steps): Float64Array | undefined {
    const stepsPerRound = ways.length + resources.length ** 2;
    if (!steps.take(stepsPerRound)) {
      return undefined;
    }
    const columns = [...ways, ...Array.from(resources, (_, unused) => ({ needs: [unused], saving: 0 }))];
    const programme = new Worths(resources);
    while (steps.take(Math.floor(stepsPerRound / 2))) {
      const entering = programme.mostGainful(columns);
      if (!entering || !programme.bringIn(entering)) {
        return programme.worths;
      }
    }
    return undefined;
  }

  private mostGainful(columns: Column[]): Column | undefined {
    let best: Column | undefined;
    let most = TINY;
    for (const column of columns) {
      const gain = this.gainOf(column);
      if (gain > most) {
        best = column;
        most = gain;
      }
    }
    return best;
  }

  private gainOf({ needs, saving }: Column): number {
    let gain = saving;
    for (const need of needs) {
      gain -= this.worths[need] ?? 0;
    }
    return gain;
  }

  private bringIn(column: Column): boolean {
    const { inverse, amounts } = this;
    const direction = inverse.map((row) => sumAt(column.needs, row));
    const ratioOf = (row: number) => (amounts[row] ?? 0) / at(direction, row);
    let leaving = -1;
    direction.forEach((rate, row) => {
      if (rate > TINY && (leaving < 0 || ratioOf(row) < ratioOf(leaving))) {
        leaving = row;
      }
    });
    if (leaving < 0) {
      return false;
    }
    const pivot = at(inverse, leaving);
    const entered = ratioOf(leaving);
    addTo(pivot, pivot, 1 / at(direction, leaving) - 1);
    amounts[leaving] = entered;
    addTo(this.worths, pivot, this.gainOf(column));
    direction.forEach((rate, row) => {
      if (row !== leaving && rate !== 0) {
        addTo(at(inverse, row), pivot, -rate);
        amounts[row] = (amounts[row] ?? 0) - rate * entered;
      }
    });
    return true;
  }
}

export function sumAt(indexes: number[], values: Float64Array): number {
  let sum = 0;
  for (const index of indexes) {
    sum += values[index] ?? 0;
  }
  return sum;
}

function addTo(target: Float64Array, source: Float64Array, factor: number) {
  for (let index = 0; index < target.length; index++) {
    target[index] = (target[index] ?? 0) + (source[index] ?? 0) * factor;
  }
}
