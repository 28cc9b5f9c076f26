import { at, forAll } from "@bezarc/testing/helpers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ContourRecorder, isBezier, strokeContours } from "../src/adapter.ts";
import { approximate, centerArc, endpointArc } from "../src/index.ts";
import { endOf, startOf } from "../src/outline/segment.ts";

const path = (segment) => [{ start: startOf(segment), segments: [segment], closed: false }];
const line = path([0, 0, 10, 0]);

test.each([
  [undefined, TypeError, "stroke must be an object"],
  [{}, TypeError, "width must be finite and not negative, not undefined"],
  [{ width: -1 }, RangeError, "width must be finite and not negative, not -1"],
  [{ width: 1e60 }, RangeError, "width must be within the limit of 1e50"],
  [
    { width: 1, cap: "flat" },
    TypeError,
    'cap must be one of "butt", "round", "square", not "flat"',
  ],
  [{ width: 1, join: null }, TypeError, "join must be one of"],
  [{ width: 1, miterLimit: 0.5 }, RangeError, "miterLimit must be at least 1, not 0.5"],
  [{ width: 1, miterLimit: NaN }, RangeError, "miterLimit must be a finite number"],
  [{ width: 0, dash: "1 2" }, TypeError, "dash must be an array of lengths"],
  [{ width: 1, dash: [1, -2] }, RangeError, "dash[1] must be finite and not negative, not -2"],
  [{ width: 1, dashOffset: Infinity }, RangeError, "dashOffset must be a finite number"],
  [{ width: 1, pathLength: -1 }, RangeError, "pathLength must be finite and not negative"],
  [{ width: 1, tolerance: 0 }, RangeError, "tolerance must be finite and positive"],
  [{ width: 1, dash: [1e-30] }, RangeError, "more dashes than the limit of 100,000"],
  [{ width: 1, dash: [1e-300], pathLength: 1e300 }, RangeError, "limit of 100,000"],
])("%o is refused", (stroke, Kind, message) => {
  expect(() => strokeContours(line, stroke)).toThrow(Kind);
  expect(() => strokeContours(line, stroke)).toThrow(message);
});

test("the limit on dashes is for the whole path", () => {
  const stroke = { width: 1, dash: [0, 10 / 60_000] };
  expect(() => strokeContours([...line, ...line], stroke)).toThrow("limit of 100,000");
});

test("a path beyond the limits is refused", () => {
  expect(() => strokeContours(path([0, 0, 1e60, 0]), { width: 1 })).toThrow("limit of 1e50");
  const coil = centerArc({ center: at(0, 0), radius: at(2, 1), start: 0, sweep: 1e9 });
  expect(() => strokeContours(path(coil), { width: 1 })).toThrow("limit of 65,536");
});

test("awkward numbers give closed outlines without NaN, or an error that names a limit", () => {
  const number = fc
    .tuple(fc.constantFrom(0, 0, 1, -1, 2, 7.3), fc.constantFrom(0, 0, 0, 1e-15, 1e-8, 3e-7, 1e-4))
    .map(([whole, noise]) => whole + noise);
  const numbers = (length) => fc.array(number, { minLength: length, maxLength: length });
  const arbitraries = {
    scale: fc.constantFrom(1, 1, 1, 1e-70, 1e-6, 1e40, 1e200),
    steps: fc.array(fc.tuple(fc.nat(5), numbers(6)), { minLength: 1, maxLength: 4 }),
    width: number.map(Math.abs),
    cap: fc.constantFrom("butt", "round", "square"),
    join: fc.constantFrom("miter", "miter-clip", "round", "bevel"),
    miterLimit: fc.constantFrom(1, 4, 1e300),
    dash: fc.constantFrom([], [], [0, 3], [1e-9, 2, 0], [1e-12]),
    tolerance: fc.constantFrom(undefined, undefined, 1e300),
  };
  const check = ({ scale, steps, width, dash, ...rest }) => {
    const scaled = (all) => all.map((value) => value * scale);
    const recorder = new ContourRecorder();
    let from = at(0, 0);
    for (const [kind, given] of steps) {
      const [a, b, c, d, x, y] = scaled(given);
      const to = at(x, y);
      const radius = at(Math.abs(a) + scale / 2, Math.abs(kind === 3 ? a : b) + scale / 2);
      if (kind === 0) recorder.lineTo(x, y);
      else if (kind === 1) recorder.quadraticCurveTo(a, b, x, y);
      else if (kind === 2) recorder.bezierCurveTo(a, b, c, d, x, y);
      else if (kind === 5) recorder.closePath();
      else recorder.addArc(endpointArc({ from, to, radius, largeArc: c > 0, sweepFlag: d > 0 }));
      from = kind === 5 ? at(0, 0) : to;
    }
    let outlines = [];
    try {
      const stroke = { width: width * scale, dash: scaled(dash), ...rest };
      outlines = strokeContours(recorder.contours, stroke);
    } catch (error) {
      expect(String(error)).toMatch(/^RangeError.*the limit/);
    }
    for (const { start, segments } of outlines) {
      const joints = (points) => points.map(({ x, y }) => `${x} ${y}`).join();
      expect(joints([...segments.map(startOf), start])).toBe(
        joints([start, ...segments.map(endOf)]),
      );
      const all = segments.flatMap((each) => (isBezier(each) ? each : approximate(each).points));
      expect(all.every(Number.isFinite)).toBe(true);
    }
  };
  forAll(arbitraries, check, 200);
});
