import { between, forAll } from "@bezarc/testing/helpers";
import { errorsOf } from "@bezarc/testing/oracle";
import { segmentsOf } from "@bezarc/testing/path-data";
import { difference } from "@bezarc/testing/render";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { outlineStroke, unarc } from "../src/index.ts";
import { expectInkOf } from "./strokes/measurer.js";
import { filled, stroked } from "./strokes/pictures.js";
import { CIRCLES, CURVES, dashes, LINES, pathOf, solid } from "./strokes/random.js";

const CIRCLE = "M10 0A10 10 0 0 1-10 0A10 10 0 0 1 10 0Z";

const curvesIn = (d) =>
  segmentsOf(d)
    .filter(({ command }) => command === "C" || command === "Q")
    .map(({ x, y, numbers }) => [x, y, ...numbers])
    .map((all) => all.flatMap((_, i) => (i % 2 ? [] : [all.slice(i, i + 2)])));

describe("the text", () => {
  test("is absolute, closed and no longer than it need be", () => {
    expect(outlineStroke("m0 0h10v10", { width: 2 })).toBe("M0-1L11-1L11 10L9 10L9 1L0 1Z");
    expect(outlineStroke("M0 0H10", { width: 2, dash: [1, 1], pathLength: 3, precision: 1 })).toBe(
      "M0-1L3.3-1L3.3 1L0 1ZM6.7-1L10-1L10 1L6.7 1Z",
    );
  });

  test.each([
    ["", 1],
    ["M1 1", 1],
    ["M0 0H1", 0],
  ])("is empty for %o at a width of %d", (d, width) => {
    expect(outlineStroke(d, { width, cap: "round" })).toBe("");
  });

  test("has the digits that a hairline needs", () => {
    const corners = segmentsOf(outlineStroke("M0 0L3000 4000", { width: 1e-3 })).slice(0, 4);
    for (const [x, y] of corners.map(({ numbers }) => numbers)) {
      expect(Math.abs(0.8 * x - 0.6 * y)).toBeCloseTo(5e-4, 7);
    }
  });
});

describe("the options", () => {
  test("by default, arcs are fitted as unarc fits them", () => {
    const curves = curvesIn(outlineStroke(CIRCLE, { width: 2 }));
    const { curvature } = errorsOf(curvesIn(unarc(CIRCLE)), { rx: 10 });
    expect(curves.length).toBe(8);
    expect(errorsOf(curves.slice(0, 4), { rx: 11 }).curvature).toBeCloseTo(curvature, 3);
    expect(errorsOf(curves.slice(4), { rx: 9 }).curvature).toBeCloseTo(curvature, 3);
  });

  test.each([
    [{ tolerance: 1e-9 }, "distance", 1e-9],
    [{ tolerance: 1e-3, degree: 2 }, "distance", 1e-3],
    [{ curvatureTolerance: 1e-5 }, "curvature", 1e-5],
  ])("%o holds for the numbers as written", (options, kind, most) => {
    const [outer, inner] = outlineStroke(CIRCLE, { width: 2, ...options }).split("Z");
    expect(errorsOf(curvesIn(outer), { rx: 11 })[kind]).toBeLessThan(most);
    expect(errorsOf(curvesIn(inner), { rx: 9 })[kind]).toBeLessThan(most);
  });

  test("pieces counts the curves of each arc", () => {
    expect(curvesIn(outlineStroke("M0 0H9", { width: 2, cap: "round", pieces: 3 })).length).toBe(6);
  });

  test("degree 2 leaves no cubic", () => {
    const [d, stroke] = ["M20 50C40 0 60 100 80 50", { width: 9, cap: "round" }];
    const outline = outlineStroke(d, { ...stroke, degree: 2, tolerance: 0.01 });
    expect(outline).toMatch(/^[^C]*Q[^C]*$/);
    expectInkOf(d, stroke, outline);
  });

  test.each([
    [undefined, "options must be an object"],
    [{}, "width must be"],
    [{ width: 1, degree: 4 }, "SVG has no command for a quartic"],
    [{ width: 1, precision: -1 }, "precision must be"],
    [{ width: 1, dash: [1e-9] }, "limit of 100,000"],
  ])("%o is refused", (options, message) => {
    expect(() => outlineStroke("M0 0H10", options)).toThrow(message);
  });

  test("broken data throws, or is outlined as far as a renderer draws it", () => {
    expect(() => outlineStroke("M0 0H10L5", { width: 2 })).toThrow(SyntaxError);
    const offsets = [];
    const onError = ({ offset }) => offsets.push(offset);
    expect(outlineStroke("M0 0H10L5", { width: 2, onError })).toBe("M0-1L10-1L10 1L0 1Z");
    expect(offsets).toEqual([9]);
  });
});

describe("the ink is that of SVG's definition", () => {
  test.each([
    ["a cusp", "M20 80C80 20 20 20 80 80"],
    ["nearly a cusp", "M20 80C80 20 20 20.01 80 80"],
    ["a small loop", "M20 80C85 20 15 20 80 80"],
    ["a curve that runs back on itself", "M30 50C90 50 90 50 40 50"],
    ["handles of no length", "M20 50C20 50 50 45 50 70S80 50 80 50"],
    ["a small circle", "M45 50a5 5 0 0 0 10 0a5 5 0 0 0-10 0Z"],
    ["a tight arc", "M45 50a5 5 0 1 0 5-5"],
    ["a flat ellipse", "M20 50a30 .1 0 0 0 60 0a30 .1 0 0 0-60 0Z"],
    ["a triangle inside its own stroke", "M45 45h10l-5 9Z"],
    ["a way straight back", "M30 50H70Z"],
  ])("for %s", (_, d) => {
    for (const stroke of [{ join: "miter-clip" }, { cap: "round", join: "round" }]) {
      const wide = { width: 24, ...stroke };
      expectInkOf(d, wide, outlineStroke(d, { ...wide, tolerance: 0.01 }));
    }
  });

  test.each([
    ["solid", solid],
    ["dashed", { ...solid, ...dashes }],
  ])("for random %s paths", (_, settings) => {
    const check = ({ d, ...stroke }) =>
      expectInkOf(d, stroke, outlineStroke(d, { ...stroke, tolerance: 0.01 }));
    forAll({ d: pathOf([...LINES, ...CIRCLES, ...CURVES]), ...settings }, check, 20);
  });
});

// resvg knows no miter-clip, does not turn square dots, and loses ink in tight bends.
describe("the ink is resvg's", () => {
  const join = fc.constantFrom("miter", "arcs", "round", "bevel");
  const dash = fc.array(between(3, 30), { minLength: 1, maxLength: 4 });

  test.each([
    ["lines", LINES, {}],
    ["dashed lines", LINES, { ...dashes, dash }],
    [
      "thin curves",
      [...LINES, ...CIRCLES, ...CURVES],
      { width: between(1, 3), cap: fc.constant("round") },
    ],
  ])("for random %s", (_, commands, settings) => {
    const check = ({ d, ...stroke }) => {
      const outline = outlineStroke(d, { ...stroke, tolerance: 0.01 });
      expect(difference(stroked(d, stroke), filled(outline))).toBeLessThan(0.01);
    };
    forAll({ d: pathOf(commands), ...solid, join, ...settings }, check, 40);
  });
});
