import fc from "fast-check";
import { expect } from "vitest";

export const radians = (degrees) => (degrees * Math.PI) / 180;

export const at = (x, y) => ({ x, y });

/** Evenly spread, unlike fc.double, which favours the tiny. */
export const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((n) => min + ((max - min) * n) / 1e9);

/** A seeded property test. */
export const forAll = (arbitraries, check, numRuns = 200) =>
  fc.assert(
    fc.property(fc.record(arbitraries), (values) => {
      if (check(values) instanceof Promise) throw new TypeError("forAll cannot wait for a check");
    }),
    { seed: 20260101, numRuns },
  );

export function expectNear(actual, expected, tolerance = 1e-12) {
  const [got, wanted] = [[actual].flat(3), [expected].flat(3)];
  expect(got.length).toBe(wanted.length);
  // Subtraction would read null as 0, and "1" as 1.
  const gaps = got.map((value, i) => (typeof value === "number" ? value - wanted[i] : Number.NaN));
  const gap = Math.max(0, ...gaps.map(Math.abs));
  expect(gap, `${got.slice(0, 16)} against ${wanted.slice(0, 16)}`).toBeLessThanOrEqual(tolerance);
}

export const expectRelative = (actual, expected, tolerance) =>
  expectNear(actual, expected, tolerance * Math.abs(expected));

/** A sink that keeps its calls as ["M", x, y] and so on. */
export function recorder() {
  const calls = [];
  const record =
    (name) =>
    (...numbers) =>
      calls.push([name, ...numbers]);
  return {
    calls,
    moveTo: record("M"),
    lineTo: record("L"),
    quadraticCurveTo: record("Q"),
    bezierCurveTo: record("C"),
    closePath: record("Z"),
  };
}

/** The Béziers among such calls, each a list of [x, y]. */
export function curvesIn(calls) {
  return calls.flatMap(([name, ...numbers], i) => {
    if (name !== "C" && name !== "Q") return [];
    const all = [...calls[i - 1].slice(-2), ...numbers];
    return [Array.from({ length: all.length / 2 }, (_, j) => all.slice(2 * j, 2 * j + 2))];
  });
}
