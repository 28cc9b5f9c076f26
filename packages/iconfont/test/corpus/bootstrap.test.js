import { iconsOf } from "@bezarc/testing/corpus";
import { mismatch, parse } from "@bezarc/testing/fonts";
import { expect, test } from "vitest";
import { buildIconFont } from "../../src/index.ts";

test.each(["otf", "woff2"])(
  "every glyph of bootstrap-icons in %s is within 1% of its icon",
  async (format) => {
    const icons = iconsOf("bootstrap-icons");
    const { font, codePoints, warnings } = await buildIconFont(icons, { format });
    expect(warnings.map(({ cause }) => cause)).toEqual(Array(8).fill("ink outside the viewport"));
    const parsed = await parse(font);
    const rows = icons.map(({ name, svg }) => [name, mismatch(svg, parsed, codePoints[name])]);
    expect(rows).toHaveLength(2078);
    expect(rows.filter(([, share]) => !(share < 0.01))).toEqual([]);
  },
);
