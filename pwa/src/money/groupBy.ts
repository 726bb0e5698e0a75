/** In the order in which each key first comes. `Map.groupBy` is too new for the oldest browsers. */
export function groupBy<Thing>(things: Thing[], keyOf: (thing: Thing) => string): Map<string, [Thing, ...Thing[]]> {
  const groups = new Map<string, [Thing, ...Thing[]]>();
  for (const thing of things) {
    const key = keyOf(thing);
    const group = groups.get(key);
    if (group) {
      group.push(thing);
    } else {
      groups.set(key, [thing]);
    }
  }
  return groups;
}
