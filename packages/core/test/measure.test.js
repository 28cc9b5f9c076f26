import { at, between, expectNear, expectRelative, forAll } from "@bezarc/testing/helpers";
import { curvesOf, errorsOf } from "@bezarc/testing/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  approximate,
  bulgeArc,
  centerArc,
  curvatureComb,
  curvatureJump,
  errorProfile,
  measure,
} from "../src/index.ts";

const quarterArc = centerArc({ center: at(0, 0), radius: 1, start: 0, sweep: Math.PI / 2 });
const k = (4 / 3) * (Math.SQRT2 - 1);
const classic = { degree: 3, points: [1, 0, 1, k, k, 1, 0, 1] };

test("the classic quarter circle has its known errors, in either direction", () => {
  for (const points of [
    classic.points,
    classic.points.toReversed().map((_, i, all) => all[i ^ 1]),
  ]) {
    const { curvatureError, distanceError } = measure({ degree: 3, points }, quarterArc);
    expectRelative(curvatureError, 2.145e-2, 3e-4);
    expectRelative(distanceError, 2.725e-4, 3e-4);
  }
});

test("disturbed curves of any degree measure as the independent measurer has them", () => {
  const noise = fc.array(between(-0.03, 0.03), { minLength: 10, maxLength: 10 });
  const ry = fc.oneof(fc.constant(2), between(0.7, 5));
  forAll(
    { degree: fc.constantFrom(2, 3, 4), noise, ry, start: between(0, 7), rotation: between(0, 7) },
    (given) => {
      const { degree, noise, ry, start, rotation } = given;
      const ellipse = { center: at(1, 2), radius: at(2, ry), rotation };
      const { points } = approximate(centerArc({ ...ellipse, start, sweep: -1.2 }), {
        degree,
        pieces: 1,
      });
      const curves = { degree, points: points.map((value, i) => value + noise[i]) };
      const found = measure(curves, centerArc({ ...ellipse, start: start + 0.5, sweep: -2.2 }));
      const { curvature, distance } = errorsOf(curvesOf(curves), {
        cx: 1,
        cy: 2,
        rx: 2,
        ry,
        rotation,
      });
      expectRelative(found.curvatureError, curvature, 1e-4);
      expectRelative(found.distanceError, distance, 1e-4);
    },
    100,
  );
});

test("a curve that overruns the arc is measured to the arc's end", () => {
  const half = approximate(centerArc({ center: at(0, 0), radius: 1, start: 0, sweep: Math.PI }));
  expectNear(measure(half, quarterArc).distanceError, Math.SQRT2);
});

test("a flat arc keeps its digits, and a straight one measures the bulge", () => {
  const flat = bulgeArc(at(-1, 0), at(1, 0), 1e-9);
  expectRelative(measure({ degree: 1, points: [-1, 0, 1, 0] }, flat).distanceError, 1e-9, 1e-6);
  const line = bulgeArc(at(-1, 0), at(1, 0), 0);
  expect(measure({ degree: 2, points: [-1, 0, 0, 1, 1, 0] }, line)).toEqual({
    curvatureError: 2,
    distanceError: 0.5,
  });
});

test("the optimum's signed curvature error is level at its ends and its middle", () => {
  const [start, middle, end] = errorProfile(approximate(quarterArc), quarterArc, 2);
  expectNear(
    [start, middle, end].map((e) => e.curvatureError),
    [0.01164, 0.01164, 0.01164],
    1e-5,
  );
  expectNear(middle.distanceError, -9.035e-4, 1e-7);
});

test("a comb points outward, and a line into an arc is a jump", () => {
  const [first, , last] = curvatureComb(classic, 2);
  expectNear([first.normal.x, last.normal.y, first.curvature], [1, 1, 0.9786], 1e-4);
  expectNear(curvatureJump({ degree: 1, points: [1, -1, 1, 0] }, classic), 0.9786, 1e-4);
  const still = curvatureComb({ degree: 3, points: [0, 0, 0, 0, 1, 0, 1, 0] }, 2);
  expect(still.map(({ curvature, normal }) => [curvature + 0, normal.y])).toEqual(
    Array(3).fill([0, -1]),
  );
});

test.each([
  [{ degree: 3, points: [0, 0, 1, 1] }, /points.length .* 4/],
  [{ degree: 1, points: [0, 0, 1, Number.NaN] }, /points\[3\] .* NaN/],
  [undefined, /curves must be/],
])("%o is refused", (curves, message) => {
  expect(() => measure(curves, quarterArc)).toThrow(message);
});
