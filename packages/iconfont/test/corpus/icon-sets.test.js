import { iconsOf } from "@bezarc/testing/corpus";
import { mismatch, parse } from "@bezarc/testing/fonts";
import { expect, test } from "vitest";
import { buildIconFont } from "../../src/index.ts";
import { draw } from "../drawing.js";

test.each([
  ["lucide-static", "ttf"],
  ["feather-icons", "ttf"],
  ["feather-icons", "otf"],
  ["heroicons", "ttf"],
])("every icon of %s becomes a glyph in %s within 1% of its ink", async (set, format) => {
  const icons = iconsOf(set);
  const { font, codePoints, warnings } = await buildIconFont(icons, { format });
  expect(warnings.filter(({ message }) => !/outside the viewport/.test(message))).toEqual([]);
  const parsed = await parse(font);
  const rows = icons.map(({ name, svg }) => [name, mismatch(svg, parsed, codePoints[name])]);
  expect(rows.length).toBeGreaterThan(250);
  expect(rows.filter(([, share]) => !(share < 0.01))).toEqual([]);
});

test("lucide's glyphs average fewer points in TrueType than the 139 of its own font", () => {
  const counts = iconsOf("lucide-static").map(
    ({ svg }) => draw(svg).glyph.contours.flat().length / 3,
  );
  expect(counts.reduce((sum, count) => sum + count) / counts.length).toBeLessThan(80);
});
