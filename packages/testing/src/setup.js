import { expect } from "vitest";

// Tests read what their child processes print, which must not be coloured.
delete process.env.FORCE_COLOR;

// toMatchObject takes a bare regex for an object with no members, which any value matches.
expect.addEqualityTesters([
  (actual, expected) => {
    if (!(expected instanceof RegExp) || actual instanceof RegExp) return undefined;
    throw new TypeError(`Wrap ${expected} in expect.stringMatching`);
  },
]);
