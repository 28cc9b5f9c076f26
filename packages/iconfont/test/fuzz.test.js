import { readdirSync } from "node:fs";
import { forAll } from "@bezarc/testing/helpers";
import { MARKUP, mutated, NUMBERS, runs } from "@bezarc/testing/mutate";
import fc from "fast-check";
import { expect, test } from "vitest";
import { drawIcon } from "../src/glyph.ts";
import { fixture, pointsOf } from "./drawing.js";

const icons = readdirSync(new URL("fixtures/", import.meta.url), { recursive: true })
  .filter((file) => /^(editor-)?icons.*svg$/.test(file) && !/overflow|stairs/.test(file))
  .map((file) => fixture(file.slice(0, -4)).replace(/ xmlns="[^"]*"/, ""));

test("a mutated icon gives a glyph inside its box, or a reason", () => {
  const svg = fc.oneof(mutated(icons, NUMBERS), mutated(icons, [...NUMBERS, ...MARKUP]));
  let drawn = 0;
  forAll(
    { svg, outline: fc.constantFrom("cff", "truetype") },
    ({ svg, outline }) => {
      const { glyph, notes } = drawIcon(svg, { outline });
      expect(notes.map(({ message }) => message).join()).not.toMatch(
        /NaN|undefined(?! entity)|call stack|array length/,
      );
      if (!glyph) return void expect(notes[0].advice).toMatch(/\.$/);
      if (glyph.contours.length > 0) drawn++;
      const points = [...glyph.contours, ...(glyph.faint?.contours ?? [])].flatMap(pointsOf);
      const isInside = ([x, y]) => x >= -2 && x <= glyph.advance + 2 && y >= -152 && y <= 1052;
      expect(points.flat().every(Number.isInteger)).toBe(true);
      expect(points.filter((point) => point[2] && !isInside(point))).toEqual([]);
      expect(glyph.distanceError).toBeLessThan(2);
    },
    runs(1000),
  );
  expect(drawn).toBeGreaterThan(100);
});
