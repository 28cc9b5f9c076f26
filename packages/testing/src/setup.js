import { expect } from "vitest";

// toMatchObject takes a bare regex for an object with no members, which any value matches.
expect.addEqualityTesters([
  (actual, expected) => {
    if (!(expected instanceof RegExp) || actual instanceof RegExp) return undefined;
    throw new TypeError(`Wrap ${expected} in expect.stringMatching`);
  },
]);
