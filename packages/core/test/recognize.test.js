import { at, between, expectNear, forAll, radians } from "@bezarc/testing/helpers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { partOf } from "../src/base/bezier.ts";
import { approximate, centerArc, findArcs, recognizeArc } from "../src/index.ts";

const cubic = (points) => ({ degree: 3, points });
const quarter = (k, rx = 1, ry = rx) => [rx, 0, rx, k * ry, k * rx, ry, 0, ry];
const placed = (points, angle, dx = 0) =>
  points.map((_, i) => {
    const [x, y] = points.slice(i - (i % 2));
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return i % 2 ? sin * x + cos * y : cos * x - sin * y + dx;
  });
const angle = between(0, 7);

describe("arcs are recognised", () => {
  test("with any library's handles, at any rotation and size", () => {
    const k = fc.constantFrom(0.5522847498, 0.551915, 0.55, 0.5523, 0.55058, 0.54858, 0.555);
    forAll({ k, angle, exponent: between(-6, 9) }, ({ k, angle, exponent }) => {
      const radius = 10 ** exponent;
      const arc = recognizeArc(cubic(placed(quarter(k, radius), angle, 3 * radius)));
      expectNear(
        [arc.radius.x / radius, arc.center.x / radius, arc.sweep],
        [1, 3, Math.PI / 2],
        1e-9,
      );
    });
  });

  test("in every smooth family, as one run", () => {
    const options = fc.constantFrom(
      {},
      { degree: 2 },
      { continuity: 2 },
      { pieces: 2 },
      { pieces: 37 },
    );
    forAll(
      { options, start: angle, sweep: between(0.2, 2 * Math.PI), sign: fc.constantFrom(1, -1) },
      (given) => {
        const sweep = given.sign * given.sweep;
        const spline = approximate(
          centerArc({ center: at(4, 5), radius: 3, start: given.start, sweep }),
          given.options,
        );
        const found = findArcs(spline);
        expect(found).toMatchObject([{ first: 0, count: spline.pieces }]);
        const [{ arc, curvatureError }] = found;
        expectNear([arc.center.x, arc.center.y, arc.radius.x, arc.sweep], [4, 5, 3, sweep], 1e-8);
        expectNear(curvatureError, spline.curvatureError, 1e-6);
      },
    );
  });

  test("when split unevenly", () => {
    forAll({ t: between(0.02, 0.98) }, ({ t }) => {
      const whole = quarter(0.5522847498);
      const arc = recognizeArc(cubic([...partOf(whole, 0, t), ...partOf(whole, t, 1).slice(2)]));
      expectNear([arc.radius.x, arc.sweep], [1, Math.PI / 2], 5e-3);
    });
  });

  test("when rounded to a grid", () => {
    forAll(
      { radius: between(20, 500), angle, dx: between(0, 1) },
      ({ radius, angle, dx }) => {
        const points = placed(quarter(0.5523, radius), angle, dx).map(Math.round);
        expectNear(recognizeArc(cubic(points), { grid: 1 }).radius.x, radius, 3);
      },
      1000,
    );
  });

  test("among other curves", () => {
    const points = [1, -3, 1, -2, 1, -1, ...quarter(0.5523), -1, 1, -1, 3, -2, 3];
    expect(findArcs(cubic(points))).toMatchObject([{ first: 1, count: 1 }]);
  });
});

test.each([
  ["a line", [0, 0, 33, 0, 67, 0, 100, 0]],
  ["a line without handles", [0, 0, 0, 0, 100, 50, 100, 50]],
  ["a point", [1, 1, 1, 1, 1, 1, 1, 1]],
  ["an S-curve", [0, 0, 40, 30, 60, -30, 100, 0]],
  ["a loop", [0, 0, 100, 100, -100, 100, 0, 0]],
  ["a quarter ellipse", quarter(0.5523, 300, 270)],
  ["a squircle corner", quarter(0.62, 100)],
  ["a pinched corner", quarter(0.48, 100)],
  ["a corner with unequal handles", [100, 0, 100, 35, 75, 100, 0, 100]],
  ["two radii", [...quarter(0.5523, 100), -44, 100, -80, 64, -80, 20]],
])("%s is no arc, on a grid or off it", (_, points) => {
  for (let degrees = 0; degrees < 90; degrees += 5) {
    const turned = placed(points, radians(degrees));
    expect(recognizeArc(cubic(turned))).toBeUndefined();
    expect(recognizeArc(cubic(turned.map(Math.round)), { grid: 1 })).toBeUndefined();
  }
});

test("roundness sets how nearly circular an ellipse must be", () => {
  const ellipse = cubic(quarter(0.5523, 100, 98));
  expect(recognizeArc(ellipse)).toBeUndefined();
  expect(recognizeArc(ellipse, { roundness: 0.02 }).kind).toBe("circular");
});
