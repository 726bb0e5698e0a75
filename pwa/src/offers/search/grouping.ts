import type { Row } from "../Basket";
import { compare } from "../Coins";
import { addTo, at } from "../lists";
import type { Terms } from "../Terms";
import { Group, type Kind, type Place } from "./Group";

/** Splits a bill into groups that share no deal. It is given each line with the offers that name it. */
export function groupsOf(open: Map<Row, Terms[]>): Group[] {
  const placesByRow = new Map(Array.from(open, ([row, offers]) => [row, placesOf(row, offers)]));
  const possible = possibleDeals(placesByRow);
  const kinds = kindsOf(placesByRow, new Set(possible));

  // Each deal starts as a group of its own, and a kind of unit joins the groups of all the deals that it fits.
  const joined = new Map<Terms, Terms>();
  function leaderOf(deal: Terms): Terms {
    const next = joined.get(deal);
    return next ? leaderOf(next) : deal;
  }
  const leaderOfKind = (kind: Kind) => leaderOf(at(kind.places, 0).terms);
  for (const kind of kinds) {
    const leader = leaderOfKind(kind);
    for (const { terms } of kind.places) {
      if (leaderOf(terms) !== leader) {
        joined.set(leaderOf(terms), leader);
      }
    }
  }

  const dealsByLeader = new Map<Terms, Terms[]>();
  const kindsByLeader = new Map<Terms, Kind[]>();
  for (const deal of possible) {
    addTo(dealsByLeader, leaderOf(deal), deal);
  }
  for (const kind of kinds) {
    addTo(kindsByLeader, leaderOfKind(kind), kind);
  }
  return Array.from(dealsByLeader, ([leader, deals]) => new Group(deals, kindsByLeader.get(leader) ?? []));
}

function placesOf({ goods }: Row, offers: Terms[]): Place[] {
  const places: Place[] = [];
  for (const terms of offers) {
    terms.slots.forEach((each, slot) => {
      if (terms.takes(each, goods)) {
        places.push({ terms, slot });
      }
    });
  }
  return places;
}

/** Those for each of whose slots the bill has enough units, in the order of their ids. */
function possibleDeals(placesByRow: Map<Row, Place[]>): Terms[] {
  const missing = new Map<Terms, number[]>();
  for (const [{ goods }, places] of placesByRow) {
    for (const { terms, slot } of places) {
      const bySlot = missing.get(terms) ?? terms.slots.map((each) => each.count);
      bySlot[slot] = at(bySlot, slot) - goods.units;
      missing.set(terms, bySlot);
    }
  }
  return [...missing]
    .filter(([, bySlot]) => bySlot.every((units) => units <= 0))
    .map(([terms]) => terms)
    .sort((first, second) => compare(first.offer.id, second.offer.id));
}

function kindsOf(placesByRow: Map<Row, Place[]>, possible: Set<Terms>): Kind[] {
  const kinds = new Map<string, Kind>();
  for (const [row, allPlaces] of placesByRow) {
    const places = allPlaces.filter((place) => possible.has(place.terms));
    if (places.length > 0) {
      const likeness = `${row.price} in ${places.map(({ terms, slot }) => `${terms.number}.${slot}`).join(" ")}`;
      const kind = kinds.get(likeness) ?? { likeness, price: row.price, places, rows: [], units: 0 };
      kind.rows.push(row);
      kind.units += row.goods.units;
      kinds.set(likeness, kind);
    }
  }
  return [...kinds.values()];
}
