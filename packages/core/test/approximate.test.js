import { at, between, expectNear, expectRelative, forAll, radians } from "@bezarc/testing/helpers";
import { curvatureOn, curvesOf, errorsOf, tangentOn } from "@bezarc/testing/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  approximate,
  approximateInto,
  centerArc,
  classicCubics,
  endpointArc,
} from "../src/index.ts";

const FAMILIES = [
  { degree: 2, continuity: 0 },
  { degree: 2, continuity: 0, minimize: "distance" },
  { degree: 2, continuity: 1 },
  { degree: 3, continuity: 1 },
  { degree: 3, continuity: 1, minimize: "distance" },
  { degree: 3, continuity: 2 },
  { degree: 4, continuity: 2 },
  { degree: 4, continuity: 2, minimize: "distance" },
];
const family = fc.constantFrom(...FAMILIES);
const start = between(-7, 7);
const sweep = fc.oneof(between(0.3, 2 * Math.PI), between(-2 * Math.PI, -0.3));
const origin = at(0, 0);
const unitArc = (sweep, start = 0) => centerArc({ center: origin, radius: 1, start, sweep });

describe("errors", () => {
  test("are the measured ones on a circle", () => {
    forAll({ family, start, sweep, pieces: fc.integer({ min: 3, max: 4 }) }, (given) => {
      const arc = unitArc(given.sweep, given.start);
      const spline = approximate(arc, { ...given.family, pieces: given.pieces });
      const { curvature, distance } = errorsOf(curvesOf(spline));
      expectNear(spline.curvatureError, curvature, 1e-5 * curvature + 1e-11);
      expectNear(spline.distanceError, distance, 1e-5 * distance + 1e-14);
    });
  });

  test("are the measured curvature error and a bound on the distance on an ellipse", () => {
    const check = ({ family, start, sweep, ry, rotation }) => {
      const arc = centerArc({ center: at(3, -2), radius: at(5, ry), rotation, start, sweep });
      const spline = approximate(arc, family);
      const measured = errorsOf(curvesOf(spline), { cx: 3, cy: -2, rx: 5, ry, rotation });
      expectNear(spline.curvatureError, measured.curvature, 1e-5 * spline.curvatureError + 1e-10);
      expect(measured.distance).toBeLessThanOrEqual(spline.distanceError + 1e-12);
    };
    forAll({ family, start, sweep, ry: between(1, 20), rotation: start }, check, 40);
  });
});

test("the short cut for one default cubic agrees with the general way", () => {
  forAll({ start, sweep: between(-1.58, 1.58), ry: between(0.3, 3), rotation: start }, (given) => {
    const arc = centerArc({ center: origin, radius: at(1, given.ry), ...given });
    const [short, general] = [approximate(arc), approximate(arc, { pieces: 1 })];
    expectNear(short.points, general.points, 1e-14);
    expectRelative(short.curvatureError, general.curvatureError, 1e-14);
    expectRelative(short.distanceError, general.distanceError, 1e-14);
  });
});

test("the classic cubics have the usual handles, and the measured errors", () => {
  forAll({ sweep: between(0.2, Math.PI) }, ({ sweep }) => {
    const spline = classicCubics(unitArc(sweep), { pieces: 1 });
    expectNear(spline.points[3], (4 / 3) * Math.tan(sweep / 4));
    const { curvature, distance } = errorsOf(curvesOf(spline));
    expectRelative(spline.curvatureError, curvature, 1e-5);
    expectRelative(spline.distanceError, distance, 1e-5);
  });
});

describe("the count of pieces", () => {
  test.each([
    [1e-7, 1, 1],
    [45, 1, 1],
    [90.8, 1, 3],
    [91, 2, 3],
    [180, 2, 4],
    [270, 3, 6],
    [-359, 4, 8],
  ])("for %d° is %d by default, and %d for degree 2", (degrees, cubics, quadratics) => {
    const arc = unitArc(radians(degrees));
    const flags = { largeArc: Math.abs(degrees) > 180, sweepFlag: degrees > 0 };
    for (const same of [arc, endpointArc({ from: arc.from, to: arc.to, radius: 1, ...flags })]) {
      expect(approximate(same).pieces).toBe(cubics);
      expect(approximate(same, { degree: 2 }).pieces).toBe(quadratics);
    }
  });

  test("is the least that meets the tolerances", () => {
    const tolerance = fc.option(
      between(-9, 0).map((e) => 10 ** e),
      { nil: undefined },
    );
    const curvatureTolerance = between(-4, 0).map((e) => 10 ** e);
    forAll({ family, start, sweep, tolerance, curvatureTolerance }, (given) => {
      const { family, tolerance, curvatureTolerance } = given;
      const options = { ...family, tolerance, curvatureTolerance };
      const arc = unitArc(given.sweep, given.start);
      const spline = approximate(arc, options);
      const curves = curvesOf(spline);
      const measured = errorsOf([curves[0], curves.at(-1)]);
      expect(measured.distance).toBeLessThanOrEqual(tolerance ?? Infinity);
      expect(measured.curvature).toBeLessThanOrEqual(curvatureTolerance);
      for (let pieces = 1; pieces < spline.pieces; pieces++) {
        expect(() => approximate(arc, { ...options, pieces })).toThrow(/cannot meet|at least/);
      }
    });
  });

  test("is the least where a G0 quadratic's distance error is not monotonic", () => {
    const options = { degree: 2, continuity: 0 };
    const arc = unitArc(2 * Math.PI);
    const [five, six] = [5, 6].map((pieces) => approximate(arc, { ...options, pieces }));
    expect(five.distanceError).toBeLessThan(1.6 * six.distanceError);
    expect(approximate(arc, { ...options, tolerance: five.distanceError }).pieces).toBe(5);
  });

  test("reaches the limit with the last piece as good as the first", () => {
    const { points } = approximate(unitArc(2 * Math.PI), { pieces: 65536 });
    const last = curvesOf({ degree: 3, points: points.slice(-8) });
    expect(errorsOf(last).curvature).toBeLessThan(1e-5);
  });

  test("copes with every sweep within a few doubles of a half circle", () => {
    for (let step = -12; step <= 12; step++) {
      const arc = unitArc(Math.PI + 2 * step * Number.EPSILON);
      expect(approximate(arc, { tolerance: 1 }).curvatureError).toBeLessThan(0.1761);
    }
  });

  test("grows with a sweep of several turns", () => {
    const spline = approximate(unitArc(5 * Math.PI));
    expect(spline.pieces).toBe(10);
    expect(errorsOf(curvesOf(spline)).curvature).toBeLessThan(0.0117);
  });
});

test("joints have the promised continuity, on ellipses too", () => {
  const smooth = family.filter(({ continuity }) => continuity > 0);
  forAll({ smooth, start, sweep, ry: between(0.3, 3), rotation: start }, (given) => {
    const arc = centerArc({ center: origin, radius: at(1, given.ry), ...given });
    const curves = curvesOf(approximate(arc, { ...given.smooth, pieces: 3 }));
    for (const [before, after] of [curves.slice(0, 2), curves.slice(1)]) {
      expectNear(tangentOn(before, 1), tangentOn(after, 0));
      if (given.smooth.continuity < 2) continue;
      expectRelative(curvatureOn(before, 1), curvatureOn(after, 0), 1e-10);
    }
  });
});

test("reversal, rotation and scale change nothing", () => {
  forAll({ family, start, sweep, turn: start, exponent: between(-9, 12) }, (given) => {
    const { start, sweep, turn } = given;
    const radius = 10 ** given.exponent;
    const plain = approximate(unitArc(sweep, start), { ...given.family, tolerance: 1e-4 });
    const arc = centerArc({ center: origin, radius, start: start + sweep + turn, sweep: -sweep });
    const moved = approximate(arc, { ...given.family, tolerance: 1e-4 * radius });
    const [cos, sin] = [Math.cos(turn) / radius, Math.sin(turn) / radius];
    const back = curvesOf(moved)
      .flat()
      .reverse()
      .map(([x, y]) => [cos * x + sin * y, cos * y - sin * x]);
    expectNear(back, curvesOf(plain));
    expectRelative(moved.curvatureError, plain.curvatureError, 1e-9);
    expectRelative(moved.distanceError / radius, plain.distanceError, 1e-9);
  });
});

test("a full circle closes exactly", () => {
  forAll({ family, start }, ({ family, start }) => {
    const arc = centerArc({ center: at(0.1, 0.7), radius: 0.3, start, sweep: -2 * Math.PI });
    const { points } = approximate(arc, family);
    expect(points.slice(-2)).toEqual(points.slice(0, 2));
  });
});

test.each([4, 8, 12, 40])("quarter points carry no dust among %d pieces", (pieces) => {
  for (const start of [0, Math.PI / 2, -Math.PI, 1.5 * Math.PI]) {
    const arc = centerArc({ center: origin, radius: 0.7, start, sweep: 2 * Math.PI });
    const quarters = curvesOf(approximate(arc, { pieces })).filter((_, i) => !(i % (pieces / 4)));
    for (const [anchor, handle] of quarters) {
      expect(anchor.map(Math.abs).sort()).toEqual([0, 0.7]);
      expect(handle.map(Math.abs)).toContain(0.7);
    }
  }
});

test.each([
  [{ degree: 3, continuity: 0 }, /families are degree 2 with continuity 0 or 1/],
  [{ degree: 5 }, /degree 5/],
  [{ degree: "3" }, /degree must be .* not "3"/],
  [{ minimize: "area" }, /minimize .* "area"/],
  [{ tolerance: 0 }, /tolerance .* not 0/],
  [{ curvatureTolerance: Number.NaN }, /curvatureTolerance .* NaN/],
  [{ pieces: 2.5 }, /pieces .* 2.5/],
  [{ pieces: 65537 }, /65,536/],
  [{ pieces: 1 }, /at least 2/],
  [{ pieces: 2, curvatureTolerance: 1e-3 }, /cannot meet curvatureTolerance 0.001/],
  [{ tolerance: 1e-300 }, /limit of 65,536/],
  [null, /options must be an object/],
])("the options %o are refused", (options, message) => {
  expect(() => approximate(unitArc(4), options)).toThrow(message);
});

test("an endless sweep and a plain object are refused", () => {
  expect(() => approximate(unitArc(1e300))).toThrow(/limit of 65,536/);
  expect(() => approximate({ center: origin, radius: 1 })).toThrow(/arc must be made by/);
});

describe("approximateInto", () => {
  const buffers = (size) => ({
    points: new Float64Array(size),
    pieces: new Uint32Array(8),
    errors: new Float64Array(16),
  });

  test("writes what approximate returns", () => {
    const place = fc.oneof(between(-9, 9), fc.constant(1));
    const radius = fc.oneof(between(0, 12), fc.constantFrom(0, 5));
    const flag = fc.constantFrom(0, 1);
    const row = fc.tuple(place, place, radius, radius, start, flag, flag, place, place);
    forAll({ family, rows: fc.array(row, { maxLength: 8 }) }, ({ family, rows }) => {
      const splines = rows.map(([x0, y0, rx, ry, rotation, largeArc, sweepFlag, x1, y1]) => {
        const ends = { from: at(x0, y0), to: at(x1, y1) };
        const arc = endpointArc({ ...ends, radius: at(rx, ry), rotation, largeArc, sweepFlag });
        return approximate(arc, family);
      });
      const output = buffers(400);
      const written = approximateInto(new Float64Array(rows.flat()), output, family);
      expect([...output.points.subarray(0, written)]).toEqual(splines.flatMap((s) => s.points));
      expect([...output.pieces.subarray(0, rows.length)]).toEqual(splines.map((s) => s.pieces));
      expect([...output.errors.subarray(0, 2 * rows.length)]).toEqual(
        splines.flatMap((s) => [s.curvatureError, s.distanceError]),
      );
    });
  });

  test("names a bad number and a full buffer", () => {
    const good = [0, 0, 1, 1, 0, 0, 1, 1, 1];
    const run = (numbers, size) => () => approximateInto(new Float64Array(numbers), buffers(size));
    expect(run([...good, ...good.with(3, -1)], 99)).toThrow(/radius.y of arc 1 .* -1/);
    expect(run(good.with(7, Number.NaN), 99)).toThrow(/to.x of arc 0 .* NaN/);
    expect(run([...good, ...good], 10)).toThrow(/at least 16 to hold arc 1/);
    expect(run([1, 2], 10)).toThrow(/multiple of 9/);
  });
});
