import { forAll } from "@bezarc/testing/helpers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pointOn } from "../src/base/bezier.ts";
import { fitOnGrid } from "../src/grid/place/fit.ts";
import { cubicToQuadratics } from "../src/grid/place/implied.ts";
import { centerArc, measure } from "../src/index.ts";

const between = (min, max) =>
  fc.noBias(fc.integer({ min: 1000 * min, max: 1000 * max })).map((n) => n / 1000);

test("the errors of an arc's quadratics on the grid are those that a search finds", () => {
  forAll(
    {
      x: between(0, 1),
      y: between(0, 1),
      radius: fc.oneof(between(4, 30), between(30, 900)),
      start: between(0, 7),
      sweep: fc.oneof(between(0.05, 6), between(-6, -0.05)),
    },
    ({ x, y, ...init }) => {
      const arc = centerArc({ center: { x, y }, ...init });
      const fit = fitOnGrid(arc, 1, { degree: 2, tolerance: 1.2 });
      const found = fit.curves.map((points) =>
        measure({ degree: points.length / 2 - 1, points }, arc),
      );
      const distance = Math.max(...found.map(({ distanceError }) => distanceError));
      const curvature = Math.max(...found.map(({ curvatureError }) => curvatureError));
      expect(fit.distanceError).toBeGreaterThan(distance - 1e-6);
      expect(fit.distanceError).toBeLessThan(1.5);
      expect(fit.curvatureError / curvature).toBeCloseTo(1, 3);
    },
    400,
  );
});

/** The greatest distance from points of some curves to the polyline of others. */
function reach(curves, others) {
  const sample = (all, count) =>
    all.flatMap((curve) => Array.from({ length: count + 1 }, (_, i) => pointOn(curve, i / count)));
  const line = sample(others, Math.ceil(400 / others.length));
  const gap = ({ x, y }) =>
    line.reduce((least, b, i) => {
      const a = line[Math.max(i - 1, 0)];
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const t = Math.min(
        Math.max(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0, 0),
        1,
      );
      return Math.min(least, (a.x + t * dx - x) ** 2 + (a.y + t * dy - y) ** 2);
    }, Infinity);
  return Math.sqrt(Math.max(...sample(curves, Math.ceil(100 / curves.length)).map(gap)));
}

test("a cubic's quadratics keep its tolerance and its end tangents, with handles of no length too", () => {
  const point = fc.tuple(between(0, 300), between(0, 300));
  forAll(
    { a: point, b: fc.option(point, { freq: 3 }), c: fc.option(point, { freq: 3 }), d: point },
    ({ a, b, c, d }) => {
      fc.pre(new Set([a, b ?? "b", c ?? "c", d].map(String)).size === 4);
      const cubic = [a, b ?? a, c ?? d, d].flat();
      const quadratics = cubicToQuadratics(cubic, 0.5, 0);
      expect(Math.max(reach([cubic], quadratics), reach(quadratics, [cubic]))).toBeLessThan(0.51);
      const turn = ([x0, y0], [x1, y1], [x2, y2]) =>
        Math.cos(Math.atan2(y1 - y0, x1 - x0) - Math.atan2(y2 - y0, x2 - x0));
      expect(turn(a, b ?? c ?? d, quadratics[0].slice(2, 4))).toBeCloseTo(1, 9);
      expect(turn(d, c ?? b ?? a, quadratics.at(-1).slice(2, 4))).toBeCloseTo(1, 9);
    },
    300,
  );
});
