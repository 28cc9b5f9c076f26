import { setImmediate } from "node:timers/promises";
import { iconsOf, pathDataIn } from "@bezarc/testing/corpus";
import { forAll } from "@bezarc/testing/helpers";
import { difference } from "@bezarc/testing/render";
import { expect, test } from "vitest";
import { outlineStroke } from "../../src/index.ts";
import { expectInkOf } from "../strokes/measurer.js";
import { filled, stroked } from "../strokes/pictures.js";
import { CIRCLES, CURVES, dashes, LINES, pathOf, solid } from "../strokes/random.js";

test.each([
  ["lucide-static", 2],
  ["feather-icons", 2],
  ["heroicons", 1.5],
])("the paths of %s are within 0.1 percent of resvg's ink", async (set, width) => {
  const stroke = { width, cap: "round", join: "round" };
  const icons = iconsOf(set).filter(({ svg }) => svg.includes("stroke=") && svg.includes("<path"));
  const isOff = ({ svg }) => {
    // Each path starts from the origin, even with a relative move.
    const d = `M0 0${pathDataIn(svg).join("M0 0")}`;
    const outline = outlineStroke(d, stroke);
    return difference(stroked(d, stroke, "0 0 24 24"), filled(outline, "0 0 24 24")) > 0.001;
  };
  expect(icons.length).toBeGreaterThan(100);
  for (const icon of icons) {
    expect(isOff(icon), icon.name).toBe(false);
    // resvg frees its pictures only between turns of the event loop.
    await setImmediate();
  }
});

test.each([
  ["solid", solid],
  ["dashed", { ...solid, ...dashes }],
])("random %s paths have the ink of SVG's definition", (_, settings) => {
  const check = ({ d, ...stroke }) =>
    expectInkOf(d, stroke, outlineStroke(d, { ...stroke, tolerance: 0.01 }), 400);
  forAll({ d: pathOf([...LINES, ...CIRCLES, ...CURVES]), ...settings }, check, 500);
});
