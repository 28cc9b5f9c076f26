/** The same ring of items, starting at another. */
export const rotated = <T>(list: readonly T[], first: number): T[] => [
  ...list.slice(first),
  ...list.slice(0, first),
];

/** The steps from one index to its neighbours in a ring. */
export const stepsIn = ({ length }: readonly unknown[]) => ({
  previous: (i: number) => (i + length - 1) % length,
  next: (i: number) => (i + 1) % length,
});

/** The last of a rising list's entries that is not above a value, short of the very last. */
export function indexBelow(list: number[], value: number): number {
  let [low, high] = [0, list.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (list[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** For each key, the items that have it, in their order. */
export function groupBy<Item, Key>(items: Item[], keysOf: (item: Item) => Key[]): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
