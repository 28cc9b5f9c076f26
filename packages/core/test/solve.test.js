import { readFileSync } from "node:fs";
import { at, between, expectNear, expectRelative, forAll, radians } from "@bezarc/testing/helpers";
import { curvatureOn, curvesOf, errorsOf } from "@bezarc/testing/oracle";
import { describe, expect, test } from "vitest";
import { families } from "../generator/families.ts";
import { real } from "../generator/real.ts";
import { tablesSource } from "../generator/tabulate.ts";
import { approximate, bulgeArc, solve } from "../src/index.ts";
import reference from "./fixtures/optimal-arcs.json";

const optimised = [2, 3, 4].flatMap((degree) =>
  ["curvature", "distance"].map((minimize) => ({ degree, continuity: degree - 2, minimize })),
);

/** The curve of a family in the unit circle's frame, for any value of its parameter. */
function member(degree, sweep, parameter) {
  const [c, s] = [Math.cos(sweep / 2), Math.sin(sweep / 2)];
  const d = degree === 4 ? Math.sqrt(3 * (1 - c * parameter)) / 2 : parameter;
  const lower = [[c, -s], ...(degree > 2 ? [[c + d * s * s, -s + d * c * s]] : [])];
  const apex = degree === 3 ? [] : [[c + parameter * s * s, 0]];
  return [...lower, ...apex, ...lower.toReversed().map(([x, y]) => [x, -y])];
}

test("the tables are current", () => {
  expect(readFileSync(new URL("../src/fit/tables.generated.ts", import.meta.url), "utf8")).toBe(
    tablesSource(),
  );
});

test.each(reference)("matches the reference: degree $degree, $minimize, $degrees°", (row) => {
  const { degree, minimize } = row;
  const spline = solve(row.sweep, { degree, continuity: degree - 2, minimize });
  expectNear(spline.points, row.points, 1e-12);
  expectRelative(spline.curvatureError, row.curvatureError, 1e-5);
  expectRelative(spline.distanceError, row.distanceError, 1e-5);
});

describe.each(optimised)("degree $degree, least $minimize error", (options) => {
  const { degree, minimize } = options;

  test("matches the high-precision solver between the reference's angles", () => {
    const name = ["quadratic", "cubic", "quartic"][degree - 2];
    const family = families[name + (minimize === "curvature" ? "Curvature" : "Distance")];
    const check = ({ sweep }) => {
      const exact = family.solve(real(sweep).div(2).cos());
      const spline = solve(sweep, options);
      expectNear(spline.points, member(degree, sweep, exact.parameter.toNumber()), 1e-13);
      expectRelative(spline.curvatureError, exact.curvatureError.toNumber(), 1e-6);
      expectRelative(spline.distanceError, exact.distanceError.toNumber(), 1e-6);
    };
    forAll({ sweep: between(0.01, Math.PI) }, check, 60);
    for (const c of [0.837782907128, 0.327918422116514, 0.181857391021542]) {
      for (const offset of [-1e-9, 0, 1e-9]) check({ sweep: 2 * Math.acos(c + offset) });
    }
  });

  test.each([20, 45, 66, 67, 90, 120, 141, 142, 159, 160, 180])(
    "is made worse by moving the parameter either way at %d°",
    (degrees) => {
      const sweep = radians(degrees);
      const spline = solve(sweep, options);
      const [c, s] = [Math.cos(sweep / 2), Math.sin(sweep / 2)];
      const parameter = (spline.points[degree === 4 ? 4 : 2] - c) / s ** 2;
      const errorAt = (value) => errorsOf([member(degree, sweep, value)])[minimize];
      const nudge = spline.curvatureError / 100;
      expect(errorAt(parameter - nudge)).toBeGreaterThan(errorAt(parameter));
      expect(errorAt(parameter + nudge)).toBeGreaterThan(errorAt(parameter));
    },
  );

  test.each([1e-6, 1e-9, 1e-15, 1e-30])("follows the power laws down to %d radians", (sweep) => {
    const last = reference.findLast((row) => row.degree === degree && row.minimize === minimize);
    const ratio = sweep / last.sweep;
    const spline = solve(sweep, options);
    expectRelative(spline.curvatureError, last.curvatureError * ratio ** (2 * degree - 2), 1e-5);
    expectRelative(spline.distanceError, last.distanceError * ratio ** (2 * degree), 1e-5);

    // In the chord's frame, even the height of so flat a curve keeps its digits.
    const [curve] = curvesOf(approximate(bulgeArc(at(-1, 0), at(1, 0), sweep / 4), options));
    for (const t of [0, 0.3, 0.5, 1]) expectRelative(curvatureOn(curve, t), sweep / 2, 1e-11);
  });
});

test("the fixed families have their closed forms", () => {
  forAll({ sweep: between(0.01, 3.1) }, ({ sweep }) => {
    const c = Math.cos(sweep / 2);
    expectNear(solve(sweep, { degree: 2 }).points, member(2, sweep, 1 / c));
    const d = 2 / (c + Math.sqrt(c * c + 3));
    expectNear(solve(sweep, { continuity: 2, minimize: "distance" }).points, member(3, sweep, d));
  });
});

test.each([
  [0, {}, /sweep .* 0$/],
  [3.2, {}, /sweep .* 3.2/],
  [Number.NaN, {}, /sweep .* NaN/],
  [Math.PI, { degree: 2 }, /less than 180°/],
  [1, { pieces: 2 }, /pieces must be 1/],
  [1, { tolerance: 1e-9 }, /cannot meet tolerance 1e-9/],
])("solve(%d, %o) is refused", (sweep, options, message) => {
  expect(() => solve(sweep, options)).toThrow(message);
});
