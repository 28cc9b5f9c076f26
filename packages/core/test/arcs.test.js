import { at, between, expectNear, expectRelative, forAll, radians } from "@bezarc/testing/helpers";
import { curvatureOn, curvesOf, errorsOf, svgEllipse, tangentOn } from "@bezarc/testing/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { splitAtExtremes } from "../src/arc/split.ts";
import {
  approximate,
  arcThrough,
  bulgeArc,
  centerArc,
  endpointArc,
  tangentArc,
  transformArc,
} from "../src/index.ts";

const angle = between(-7, 7);
const sweep = fc.oneof(between(0.1, 6.2), between(-6.2, -0.1));
const point = fc.record({ x: between(-9, 9), y: between(-9, 9) });
const radii = fc.record({ x: between(0.5, 12), y: between(0.5, 12) });
const ellipse = fc.record({ center: point, radius: radii, rotation: angle, start: angle, sweep });

test("every way of giving an arc gives the same curves, and its ends bit for bit", () => {
  forAll({ center: point, radius: between(0.5, 9), start: angle, sweep }, (given) => {
    const { start, sweep, radius } = given;
    const arc = centerArc(given);
    const { from, to } = arc;
    const direction = at(-Math.sin(start) * sweep, Math.cos(start) * sweep);
    for (const same of [
      endpointArc({ from, to, radius, largeArc: Math.abs(sweep) > Math.PI, sweepFlag: sweep > 0 }),
      arcThrough(from, centerArc({ ...given, sweep: sweep / 3 }).to, to),
      bulgeArc(from, to, Math.tan(sweep / 4)),
      tangentArc(from, direction, to),
    ]) {
      const { points } = approximate(same);
      expectNear(points, approximate(arc).points, 1e-9);
      expect([...points.slice(0, 2), ...points.slice(-2)]).toEqual([from.x, from.y, to.x, to.y]);
      expectNear([same.sweep, same.radius.x, same.center.x], [sweep, radius, given.center.x], 1e-9);
      expect(same.kind).toBe("circular");
    }
  });
});

test("endpointArc follows SVG's formulas, and describes itself as centerArc takes it", () => {
  const flags = { largeArc: fc.boolean(), sweepFlag: fc.boolean() };
  forAll({ from: point, to: point, radius: radii, rotation: angle, ...flags }, (given) => {
    const { from, to, radius, rotation, largeArc, sweepFlag } = given;
    const degrees = (rotation * 180) / Math.PI;
    const svg = [from.x, from.y, radius.x, radius.y, degrees, largeArc, sweepFlag, to.x, to.y];
    const { cx, cy, rx, ry, sweep } = svgEllipse(...svg);
    const arc = endpointArc(given);
    const found = [arc.center.x, arc.center.y, arc.radius.x, arc.radius.y, arc.sweep];
    expectNear(found, [cx, cy, rx, ry, sweep], 1e-9);
    expectNear(approximate(centerArc(arc)).points, approximate(arc).points, 1e-9);
  });
});

test.each([1e3, 1e10, 1e15])("a radius of %d over a short chord keeps its curvature", (radius) => {
  const arc = endpointArc({ from: at(-1, 0), to: at(1, 0), radius, sweepFlag: true });
  for (const curve of curvesOf(approximate(arc, { pieces: 3 }))) {
    expectRelative(curvatureOn(curve, 0.3), 1 / radius, 1e-10);
  }
});

test("half circles have exact quarter points however they are given", () => {
  const [from, to] = [at(7, 0), at(-7, 0)];
  for (const arc of [
    endpointArc({ from, to, radius: 7, sweepFlag: true }),
    arcThrough(from, at(0, 7), to),
    bulgeArc(from, to, 1),
    tangentArc(from, at(0, 1), to),
  ]) {
    expect(approximate(arc).points.slice(6, 8)).toEqual([0, 7]);
  }
});

describe("degenerate arcs", () => {
  const [from, to] = [at(0.1, 0.2), at(3.1, 6.2)];

  test.each([
    ["a zero radius", endpointArc({ from, to, radius: at(0, 4) })],
    ["a zero bulge", bulgeArc(from, to, 0)],
    ["collinear points", arcThrough(from, at(1.1, 2.2), to)],
    ["collinear points out of order", arcThrough(from, at(4.1, 8.2), to)],
    ["a repeated point", arcThrough(from, from, to)],
    ["a tangent that points away", tangentArc(from, at(-1, -2), to)],
  ])("%s: one straight piece", (_, arc) => {
    const spline = approximate(arc, { tolerance: 1e-9 });
    expect(arc.kind).toBe("straight");
    expect(spline).toMatchObject({ pieces: 1, curvatureError: 0, distanceError: 0 });
    expectNear(spline.points, [0.1, 0.2, 1.1, 2.2, 2.1, 4.2, 3.1, 6.2]);
    expect(approximate(arc, { pieces: 3 }).pieces).toBe(3);
  });

  test.each([
    endpointArc({ from, to: from, radius: 2, largeArc: true }),
    bulgeArc(from, from, 1),
    centerArc({ center: from, radius: 0, start: 0, sweep: 1 }),
    centerArc({ center: at(0.1, 0), radius: 0.2, start: Math.PI / 2, sweep: 0 }),
  ])("an empty arc has no piece (%#)", (arc) => {
    expect(arc.kind).toBe("empty");
    expect(approximate(arc)).toMatchObject({ pieces: 0, points: [0.1, 0.2] });
  });
});

test.each([
  [
    () => centerArc({ center: at(0, Number.NaN), radius: 1, start: 0, sweep: 1 }),
    /center.y .* NaN/,
  ],
  [() => centerArc({ center: at(0, 0), radius: -1, start: 0, sweep: 1 }), /radius .* -1/],
  [() => centerArc({ center: at(0, 0), radius: 1, start: 0 }), /sweep .* undefined/],
  [() => endpointArc({ from: at(0, 0), to: at(1, 0), radius: at(1, -2) }), /radius.y .* -2/],
  [() => endpointArc({ from: at(0, 0), radius: 1 }), /to must be a point/],
  [() => arcThrough(at(0, 0), at("1", 0), at(1, 1)), /through.x .* "1"/],
  [() => bulgeArc(at(0, 0), at(1, 0), Infinity), /bulge .* Infinity/],
  [() => tangentArc(at(0, 0), at(0, 0), at(1, 0)), /direction must not be/],
])("a bad argument is named (%#)", (call, message) => {
  expect(call).toThrow(message);
});

test("NaN never comes out, whatever the finite input", () => {
  const n = fc.double({ noNaN: true, noDefaultInfinity: true });
  const p = fc.record({ x: n, y: n });
  let made = 0;
  const check = ({ a, b, c, t, degree }) => {
    const radius = at(Math.abs(c.x), Math.abs(c.y));
    for (const make of [
      () => endpointArc({ from: a, to: b, radius, rotation: t, largeArc: t > 0 }),
      () => centerArc({ center: a, radius, rotation: t, start: b.x, sweep: b.y % 9 }),
      () => arcThrough(a, b, c),
      () => bulgeArc(a, b, t),
      () => tangentArc(a, b, c),
      () => transformArc(bulgeArc(a, b, 1), [c.x, c.y, t, 1, 0, 0]),
    ]) {
      let spline;
      try {
        spline = approximate(make(), { degree });
      } catch (error) {
        expect(error).toBeInstanceOf(RangeError);
        continue;
      }
      made++;
      const numbers = [...spline.points, spline.curvatureError, spline.distanceError];
      expect(numbers.every(Number.isFinite), `${make}`).toBe(true);
    }
  };
  forAll({ a: p, b: p, c: p, t: n, degree: fc.constantFrom(2, 3, 4) }, check, 4000);
  expect(made).toBeGreaterThan(10_000);
});

test("transformArc commutes with approximate", () => {
  const matrix = fc.array(between(-3, 3), { minLength: 6, maxLength: 6 });
  forAll({ ellipse, matrix }, ({ ellipse, matrix }) => {
    const [a, b, c, d, e, f] = matrix;
    const arc = centerArc(ellipse);
    const mapped = curvesOf(approximate(arc)).map((curve) =>
      curve.map(([x, y]) => [a * x + c * y + e, b * x + d * y + f]),
    );
    expectNear(curvesOf(approximate(transformArc(arc, matrix))), mapped, 1e-10);
  });
});

test("a map that all but flattens an arc gives a straight one", () => {
  const arc = bulgeArc(at(0, 0), at(1, 2), 2);
  expect(transformArc(arc, [1e-320, 0, 0.3, 1, 0, 0]).kind).toBe("straight");
});

describe("splitAtExtremes", () => {
  test("cuts at every horizontal and vertical tangent, and nowhere else", () => {
    const check = ({ ellipse }) => {
      const { center, radius, rotation } = ellipse;
      const parts = splitAtExtremes(centerArc(ellipse));
      const curves = parts.map((part) => curvesOf(approximate(part, { pieces: 1 }))[0]);
      expectNear(
        parts.reduce((sum, part) => sum + part.sweep, 0),
        ellipse.sweep,
      );
      for (const [i, curve] of curves.entries()) {
        const signs = (t) => tangentOn(curve, t).map(Math.sign);
        expect(signs(0.001)).toEqual(signs(0.999));
        if (i === 0) continue;
        expect(curve[0]).toEqual(curves[i - 1][3]);
        expectNear(Math.min(...tangentOn(curve, 0).map(Math.abs)), 0, 1e-11);
      }
      const shape = { cx: center.x, cy: center.y, rx: radius.x, ry: radius.y, rotation };
      expect(errorsOf(curves, shape).curvature).toBeLessThan(0.18);
    };
    forAll({ ellipse }, check, 60);
  });

  test("skips an extreme that would leave a sliver", () => {
    const arc = centerArc({
      center: at(0, 0),
      radius: 100,
      start: radians(-2),
      sweep: radians(94),
    });
    expect(splitAtExtremes(arc)).toHaveLength(3);
    expect(splitAtExtremes(arc, 0.5)).toHaveLength(1);
  });
});
