import { readdirSync, readFileSync } from "node:fs";
import { forAll } from "@bezarc/testing/helpers";
import { MARKUP, mutated, NUMBERS, runs } from "@bezarc/testing/mutate";
import fc from "fast-check";
import { expect, test } from "vitest";
import { drawIcon } from "../src/glyph.ts";

const folder = new URL("./fixtures/icons/", import.meta.url);
const icons = readdirSync(folder).map((file) =>
  readFileSync(new URL(file, folder), "utf8").replace(/ xmlns="[^"]*"/, ""),
);

test("a mutated icon gives a glyph inside its box, or a reason", () => {
  const svg = fc.oneof(mutated(icons, NUMBERS), mutated(icons, [...NUMBERS, ...MARKUP]));
  forAll(
    { svg, outline: fc.constantFrom("cff", "truetype") },
    ({ svg, outline }) => {
      const { glyph, notes } = drawIcon(svg, { outline });
      expect(notes.map(({ message }) => message).join()).not.toMatch(
        /NaN|undefined(?! entity)|call stack|array length/,
      );
      if (!glyph) return void expect(notes).not.toEqual([]);
      for (const { x = 0, y = 0 } of glyph.path.commands) {
        expect([x >= -2, x <= glyph.advance + 2, y >= -152, y <= 1052]).toEqual([
          true,
          true,
          true,
          true,
        ]);
      }
      expect(glyph.distanceError).toBeLessThan(2);
    },
    runs(1500),
  );
});
