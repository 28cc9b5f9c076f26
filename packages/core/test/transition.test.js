import { readFileSync } from "node:fs";
import { bendOf, idealCorner, pairsOf, roughness } from "@bezarc/testing/corners";
import { at, between, expectNear, forAll, radians } from "@bezarc/testing/helpers";
import { describe, expect, test } from "vitest";
import { handlesSource } from "../generator/transition.ts";
import { fitContour, roundCorners } from "../src/adapter.ts";
import { cornerBetween } from "../src/corner/ideal/between-lines.ts";
import { cubicsFromLine } from "../src/corner/ideal/pieces.ts";
import { spiralOf } from "../src/corner/ideal/spiral.ts";
import { fitTransition, transitionError } from "../src/corner/ideal/transition.ts";
import reference from "./fixtures/corners.json";

/** A corner of radius 1 at the origin, with its legs. */
function cornerOf(turn, smoothing, options = {}) {
  const leg = 4 * Math.tan(turn / 2) + 4 * turn;
  const points = [at(-leg, 0), at(0, 0), at(leg * Math.cos(turn), leg * Math.sin(turn))];
  const [, { from, vertex, to }] = roundCorners(points, 1, false, smoothing);
  const part = cornerBetween(from, vertex, to, smoothing);
  const fit = fitContour({ start: from, segments: [part], closed: false }, options);
  const curves = fit.segments.map(pairsOf);
  const line = (a, b) => pairsOf([a.x, a.y, b.x, b.y]);
  return { fit, curves, all: [line(points[0], from), ...curves, line(to, points[2])] };
}

test("the quartic's handles are current", () => {
  const file = new URL("../src/corner/ideal/handles.generated.ts", import.meta.url);
  expect(readFileSync(file, "utf8")).toBe(handlesSource());
});

test.each(reference)("$turn° at $smoothing matches the reference", (row) => {
  const { curves } = cornerOf(radians(row.turn), row.smoothing, { pieces: 4, degree: 4 });
  const [[x], [endX, endY]] = [curves[0][0], curves[3][4]];
  expectNear([-x, endX - x, endY], [row.reach, ...row.transitionEnd], 1e-12 * Math.max(1, -x));
  expectNear(1 / bendOf(curves[3], 1), row.tightestRadius, 1e-9);
});

test("a right angle at 0.6 is three curves, and a plain one is one", () => {
  expect(cornerOf(Math.PI / 2, 0.6).curves).toHaveLength(3);
  expect(cornerOf(Math.PI / 2, 0.6, { degree: 4 }).curves).toHaveLength(3);
  expect(cornerOf(Math.PI / 2, 0).curves).toHaveLength(1);
  expect(cornerOf(Math.PI / 2, 1).curves).toHaveLength(6);
});

describe.each([
  [3, 0.0125],
  [4, 0.00012],
])("degree %i", (degree, limit) => {
  test("is G2 and rises all the way, at any turn and smoothing", () => {
    const check = (turn, smoothing) => {
      const { curves, all, fit } = cornerOf(turn, smoothing, { degree });
      expect(roughness(all, false)).toBeLessThan(1e-9);
      expect(fit.curvatureError).toBeLessThanOrEqual(limit);
      const top = Math.max(...curves.map((curve) => bendOf(curve, 0)));
      const rising = curves.slice(
        0,
        curves.findIndex((c) => bendOf(c, 0) > top * (1 - 1e-9)),
      );
      const values = rising.flatMap((c) => Array.from({ length: 33 }, (_, i) => bendOf(c, i / 32)));
      expect(values.filter((value, i) => value < values[i - 1] - 1e-9)).toEqual([]);
    };
    for (const turn of [1e-6, 1e-4, 0.01, 1, 2, 3, 3.1]) {
      for (const smoothing of [0.05, 0.3, 0.6, 0.95, 1]) check(turn, smoothing);
    }
    // Its arc is a little over a quarter circle.
    check(radians(90.8) / 0.8, 0.2);
    forAll(
      { turn: between(0.01, 3.1), smoothing: between(0.05, 0.98) },
      (v) => check(v.turn, v.smoothing),
      100,
    );
  });

  test("reports the errors that a separate measurer finds", () => {
    forAll(
      { turn: between(0.5, 3), smoothing: between(0.2, 1) },
      ({ turn, smoothing }) => {
        const { curves, fit } = cornerOf(turn, smoothing, { degree });
        const found = idealCorner(turn, smoothing, 2400).errorsOf(curves);
        expectNear(found.curvature, fit.curvatureError, 0.03 * fit.curvatureError + 3e-6);
        expectNear(found.distance, fit.distanceError, 0.03 * fit.distanceError + 1e-6);
      },
      6,
    );
  });
});

test.each([
  [{ tolerance: 1e-5 }],
  [{ curvatureTolerance: 5e-4 }],
  [{ degree: 4, tolerance: 2e-6, curvatureTolerance: 5e-5 }],
  [{ degree: 2, tolerance: 1e-4 }],
  [{ tolerance: 0.5 }],
])("%j is met, and keeps the joints", (options) => {
  for (const turn of [1, 2.8]) {
    const { curves, all, fit } = cornerOf(turn, 0.8, options);
    const found = idealCorner(turn, 0.8, 2400).errorsOf(curves);
    const { tolerance = Infinity, curvatureTolerance = Infinity } = options;
    expect(Math.max(found.distance, fit.distanceError)).toBeLessThanOrEqual(tolerance);
    expect(Math.max(found.curvature, fit.curvatureError)).toBeLessThanOrEqual(curvatureTolerance);
    if (options.degree !== 2) expect(roughness(all, false)).toBeLessThan(1e-9);
  }
});

test("the counts that are taken without measuring are the fewest for the usual error, however flat the arc ends", () => {
  for (const end of [1, 0.998, 0.996, 0.992, 0.9879]) {
    for (let degrees = 26; degrees <= 90; degrees += 0.25) {
      const spiral = spiralOf(2 * radians(degrees));
      const curves = fitTransition(spiral, [0, end], {}, cubicsFromLine);
      expect(transitionError("curvatureError", spiral, curves)).toBeLessThanOrEqual(0.0125);
      if (curves.length === 1) continue;
      const fewer = fitTransition(spiral, [0, end], { pieces: curves.length - 1 }, cubicsFromLine);
      expect(transitionError("curvatureError", spiral, fewer)).toBeGreaterThan(0.0125);
    }
  }
});

test("quadratics are G1", () => {
  const { all, fit } = cornerOf(2, 0.6, { degree: 2 });
  expect(fit.curvatureError).toBeLessThanOrEqual(0.15);
  expect(roughness(all, false, 1e-9)).toBeLessThan(1e-9);
});

test("pieces counts for the arc and for each transition", () => {
  for (const degree of [2, 3, 4]) {
    expect(cornerOf(1.5, 0.6, { degree, pieces: 2 }).curves).toHaveLength(6);
  }
  expect(() => cornerOf(3.1, 1, { pieces: 1 })).toThrow(/pieces: 1 cannot draw a transition/);
  expect(() => cornerOf(2, 1, { pieces: 1, tolerance: 1e-6 })).toThrow(/pieces: 1 cannot/);
  expect(() => cornerOf(2, 1, { curvatureTolerance: 1e-12 })).toThrow(/limit of 1,024/);
});
