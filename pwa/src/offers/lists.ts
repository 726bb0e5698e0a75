/** For an index that is known to be there. */
export function at<Thing>(things: readonly Thing[], index: number): Thing {
  const thing = things[index];
  if (thing === undefined) {
    throw new RangeError(`There is nothing at ${index} among ${things.length}`);
  }
  return thing;
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value) {
  const list = lists.get(key);
  if (list) {
    list.push(value);
  } else {
    lists.set(key, [value]);
  }
}

/** The earlier wins a tie. */
export function bestOf<Thing>(things: Thing[], isBetter: (one: Thing, other: Thing) => boolean): Thing | undefined {
  return things.reduce<Thing | undefined>((best, thing) => (!best || isBetter(thing, best) ? thing : best), undefined);
}
