/** The figures that Češek and Vavpetič print, with the corrections of docs/mathematics.md. */

import { expectNear, expectRelative } from "@bezarc/testing/helpers";
import { expect, test } from "vitest";
import { cubic, curvatureError, quadratic, quartic, worst } from "../generator/curves.ts";
import { families } from "../generator/families.ts";
import { real, root } from "../generator/real.ts";
import { kinks } from "../generator/tabulate.ts";
import {
  cubicBounds,
  optimalCubic,
  optimalQuadratic,
  optimalQuartic,
  quarticBounds,
} from "../generator/theorems.ts";
import { solve } from "../src/index.ts";

const { PI, SQRT2, SQRT1_2, sqrt, cbrt } = Math;

/** The paper's d, and both errors, for φ = π / n. */
function row(n, degree, minimize) {
  const { points, curvatureError, distanceError } = solve((2 * PI) / n, { degree, minimize });
  const handle = (points[2] - points[0]) / Math.sin(PI / n) ** 2;
  return [degree === 4 && n === 2 ? points[4] : handle, curvatureError, distanceError];
}

test("the quadratic at φ = π/4 is (1 + √2) / 2, with no error in the middle", () => {
  expectNear(solve(PI / 2, { degree: 2, continuity: 0 }).points[2], (1 + SQRT2) / 2);
  const c = real(0.5).sqrt();
  expectNear(+curvatureError(quadratic(c, optimalQuadratic(c).parameter)).middle, 0, 1e-30);
});

test("the quadratic at φ = π/6 improves on dₑ by equioscillating", () => {
  const c = real(0.75).sqrt();
  const atDe = curvatureError(quadratic(c, real((SQRT2 + 2 * sqrt(3)) / 4)));
  expectNear([+atDe.middle, +atDe.end], [1 - SQRT2, (9 - 4 * sqrt(3)) / 9]);
  const best = curvatureError(quadratic(c, optimalQuadratic(c).parameter));
  expectNear(+best.middle, -best.end);
  expect(+best.end).toBeLessThan(SQRT2 - 1);
});

test("the cubic at c = 1/2 has the closed forms of the example", () => {
  const [a, b] = [cbrt(12671 + 408 * sqrt(1302)), cbrt(14113 - 384 * sqrt(1302))];
  const [d, error] = row(3, 3, "curvature");
  expectNear(d, (2 / 51) * (5 - 383 / a + a));
  expectRelative(error, (38 - 193 / b - b) / 36, 1e-6);
});

test("the cubic half circle improves on dₑ = ∛2", () => {
  const atDe = curvatureError(cubic(real(0), real(2).cbrt()));
  expectNear([+atDe.middle, +atDe.end, +atDe.inner[0]], [0.1601, 0.1601, -0.188], 5e-5);
  expectNear(row(2, 3, "curvature")[0], 1.2721, 5e-5);
});

test("the optima lie within the paper's bounds", () => {
  for (const c of [0, 0.01, 0.1, 0.3, 0.5, SQRT1_2, 0.9, 0.99]) {
    const sweep = 2 * Math.acos(c);
    const [d1, d2] = cubicBounds(real(c)).map(Number);
    const d = (solve(sweep).points[2] - c) / (1 - c * c);
    expect([d1 < d, d < d2]).toEqual([true, true]);
    const [m1, m2] = quarticBounds(real(c)).map(Number);
    const m = (solve(sweep, { degree: 4 }).points[4] - c) / (1 - c * c);
    expect([m2 < m, m < m1]).toEqual([true, true]);
  }
});

test.each([
  ["quadraticCurvature", optimalQuadratic, (sqrt(6) / 36) * sqrt(181 - 12 * sqrt(6)), [1, 2]],
  ["cubicCurvature", optimalCubic, 0.327918422116514, [2, 1]],
  ["quarticCurvature", optimalQuartic, 0.181857391021542, [1, 2]],
])("%s switches regime where the paper says", (name, theorem, c, regimes) => {
  expect([c - 1e-12, c + 1e-12].map((value) => theorem(real(value)).regime)).toEqual(regimes);
  expectNear(Math.min(...kinks(families[name]).map((w) => Math.abs(1 - w - c))), 0, 1e-14);
});

test.each([
  [2, 1.272056, 1.76e-1, 4.6e-2, 1.31574, 2.3e-1, 1.32e-2],
  [3, 0.879981, 3.58e-2, 5.01e-3, 0.88691, 5.66e-2, 1.11e-3],
  [4, 0.778639, 1.16e-2, 9.03e-4, 0.780526, 1.93e-2, 1.96e-4],
  [6, 0.714105, 2.33e-3, 8.0e-5, 0.71444, 4.03e-3, 1.71e-5],
  [8, 0.692914, 7.4e-4, 1.43e-5, 0.693017, 1.3e-3, 3.04e-6],
  [12, 0.678197, 1.47e-4, 1.26e-6, 0.678216, 2.6e-4, 2.67e-7],
])("the cubic table at φ = π/%d", (n, ...printed) => {
  const found = [...row(n, 3, "curvature"), ...row(n, 3, "distance")];
  expectNear(found[0], printed[0], 5e-7);
  // Two printed values of dʳ are one off in their last digit.
  expectNear(found[3], printed[3], 1.5e-6);
  for (const i of [1, 2, 4, 5]) expect(Number(found[i].toPrecision(3))).toBe(printed[i]);
});

test.each([
  [2, 1.511152, 7.43473e-3, 1.07833e-3, 1.51382, 9.21346e-3, 6.95275e-4],
  [3, 0.6318966, 6.56621e-4, 3.96671e-5, 0.631836, 7.7361e-4, 2.62103e-5],
  [4, 0.5693668, 1.18197e-4, 3.94642e-6, 0.569344, 1.35554e-4, 2.59234e-6],
  [6, 0.5294337, 1.04663e-5, 1.53107e-7, 0.529429, 1.17661e-5, 1.00281e-7],
  [8, 0.5162953, 1.8686e-6, 1.5294e-8, 0.516294, 2.08568e-6, 1.00093e-8],
  [12, 0.5071613, 1.64419e-7, 5.95762e-10, 0.507161, 1.82575e-7, 3.89715e-10],
])("the quartic table at φ = π/%d", (n, ...printed) => {
  const found = [...row(n, 4, "curvature"), ...row(n, 4, "distance")];
  for (const i of [0, 3]) expectNear(found[i], printed[i], 5e-7);
  for (const i of [1, 2, 4, 5]) expectRelative(found[i], printed[i], 1e-5);
});

test.each([
  [3, 6.89404e-4],
  [4, 1.25139e-4],
  [6, 1.10948e-5],
  [8, 1.98032e-6],
  [12, 1.74187e-7],
])("the quartic's printed error at φ = π/%d balances the wrong extrema", (n, printed) => {
  const c = real(Math.cos(PI / n));
  const e = (m) => curvatureError(quartic(c, m));
  const m = root((value) => e(value).middle.plus(e(value).inner[0]), ...quarticBounds(c));
  expectRelative(+worst(e(m)), printed, 1e-5);
  expect(row(n, 4, "curvature")[1]).toBeLessThan(0.96 * printed);
});
