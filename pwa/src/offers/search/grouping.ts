import type { Row } from "../Basket";
import { compare } from "../Coins";
import { addTo, at } from "../lists";
import type { Slot, Terms } from "../Terms";
import { Group, type Kind } from "./Group";

/** A line, and the slots that it could go in. */
export interface Fit {
  row: Row;
  slots: Slot[];
}

/** Splits a bill into groups that share no deal. Its lines are given in their canonical order. */
export function groupsOf(fits: Fit[]): Group[] {
  const possible = possibleDeals(fits);
  const kinds = kindsOf(fits, possible);

  // Each deal starts as a group of its own, and a kind of unit joins the groups of all the deals that it fits.
  const joined = new Map<Terms, Terms>();
  function leaderOf(deal: Terms): Terms {
    const next = joined.get(deal);
    if (!next) {
      return deal;
    }
    const leader = leaderOf(next);
    joined.set(deal, leader);
    return leader;
  }
  const leaderOfKind = (kind: Kind) => leaderOf(at(kind.slots, 0).terms);
  for (const kind of kinds) {
    const leader = leaderOfKind(kind);
    for (const { terms } of kind.slots) {
      const other = leaderOf(terms);
      if (other !== leader) {
        joined.set(other, leader);
      }
    }
  }

  const dealsByLeader = new Map<Terms, Terms[]>();
  const kindsByLeader = new Map<Terms, Kind[]>();
  for (const deal of [...possible].sort((first, second) => compare(first.offer.id, second.offer.id))) {
    addTo(dealsByLeader, leaderOf(deal), deal);
  }
  for (const kind of kinds) {
    addTo(kindsByLeader, leaderOfKind(kind), kind);
  }
  return Array.from(dealsByLeader, ([leader, deals]) => new Group(deals, kindsByLeader.get(leader) ?? []));
}

/** Those for each of whose slots the bill has enough units. */
function possibleDeals(fits: Fit[]): Set<Terms> {
  const units = new Map<Slot, number>();
  for (const { row, slots } of fits) {
    for (const slot of slots) {
      units.set(slot, (units.get(slot) ?? 0) + row.goods.units);
    }
  }
  const isFilled = (slot: Slot) => (units.get(slot) ?? 0) >= slot.count;
  const possible = new Set<Terms>();
  for (const { terms, index } of units.keys()) {
    if (index === 0 && terms.slots.every(isFilled)) {
      possible.add(terms);
    }
  }
  return possible;
}

function kindsOf(fits: Fit[], possible: Set<Terms>): Kind[] {
  const kinds = new Map<string, Kind>();
  for (const { row, slots: all } of fits) {
    const slots = all.filter((slot) => possible.has(slot.terms));
    if (slots.length > 0) {
      const likeness = slots.reduce((text, slot) => text + slot.label, `${row.price} in `);
      const kind = kinds.get(likeness) ?? { likeness, price: row.price, slots, rows: [], units: 0 };
      kind.rows.push(row);
      kind.units += row.goods.units;
      kinds.set(likeness, kind);
    }
  }
  return [...kinds.values()];
}
