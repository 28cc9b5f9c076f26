/** The same ring of items, starting at another. */
export const rotated = <T>(list: readonly T[], first: number): T[] => [
  ...list.slice(first),
  ...list.slice(0, first),
];
