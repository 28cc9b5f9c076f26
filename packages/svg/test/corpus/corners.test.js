import { crossingsIn, jointsOf } from "@bezarc/testing/corners";
import { iconsOf, pathDataIn } from "@bezarc/testing/corpus";
import { outlinesOf } from "@bezarc/testing/path-data";
import { describe, expect, test } from "vitest";
import { harmonizeDocument, roundDocument } from "../../src/index.ts";

/** Smooth joints between a line and a curve whose radius there is below the icon's size. */
const lineJumpsIn = (svg) =>
  pathDataIn(svg)
    .flatMap((d) => outlinesOf(d, 0.005))
    .flatMap((curves) => jointsOf(curves, curves.closed))
    .filter(
      ({ kink, jump, curvatures }) => kink < Math.PI / 90 && curvatures.includes(0) && jump > 0.05,
    ).length;

/** Crossings shallower than the flattening can come and go, so a rise is looked at more closely. */
const crossesAnew = (before, after) =>
  [12, 96].every(
    (steps) => crossingsIn(outlinesOf(after), steps) > crossingsIn(outlinesOf(before), steps),
  );

/** Known faults: these gain crossings where edges coincide, or contours overlap already. */
const CROSSING = {
  "bootstrap-icons": { rounded: ["filetype-docx"] },
  "simple-icons": {
    smoothed: ["monkeytype", "redbull"],
    rounded: ["aurelia", "customink", "figma", "googlechronicle", "linkerd", "monkeytype"],
  },
};

describe.each(["bootstrap-icons", "simple-icons"])("%s", (set) => {
  const icons = iconsOf(set);

  test.each([
    ["smoothed", (svg) => roundDocument(svg)],
    ["rounded", (svg) => roundDocument(svg, { radius: 0.5, smoothing: 0.6 })],
    ["harmonised", (svg) => harmonizeDocument(svg)],
  ])(
    "%s, has no NaN, and no new crossing but the known ones",
    (name, operation) => {
      const results = icons.map(({ svg }) => operation(svg));
      expect(results.filter((svg, i) => svg !== icons[i].svg).length).toBeGreaterThan(
        icons.length / 10,
      );
      const broken = icons.filter((_, i) => /NaN|Infinity/.test(pathDataIn(results[i]).join()));
      expect(broken.map((icon) => icon.name)).toEqual([]);
      const crossing = icons.filter(({ svg }, i) => {
        const [before, after] = [pathDataIn(svg), pathDataIn(results[i])];
        const changed = before.length === after.length ? before.keys() : [];
        return [...changed].some((k) => before[k] !== after[k] && crossesAnew(before[k], after[k]));
      });
      expect(crossing.map((icon) => icon.name)).toEqual(CROSSING[set][name] ?? []);
      if (name !== "smoothed") return;

      const count = (documents) => documents.reduce((sum, svg) => sum + lineJumpsIn(svg), 0);
      console.log(
        `${set}: ${count(icons.map(({ svg }) => svg))} jumps at lines, then ${count(results)}`,
      );
      expect(
        icons.filter((_, i) => operation(results[i]) !== results[i]).map((icon) => icon.name),
      ).toEqual([]);
    },
    900_000,
  );
});
