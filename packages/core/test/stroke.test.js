import { at, between, expectNear, forAll } from "@bezarc/testing/helpers";
import { pointOn, tangentOn } from "@bezarc/testing/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flattenSegment, isBezier, strokeContours } from "../src/adapter.ts";
import { centerArc } from "../src/index.ts";
import { endOf, startOf } from "../src/outline/segment.ts";

const { PI } = Math;
const contour = (segments, closed = false) => ({ start: startOf(segments[0]), segments, closed });
const pairs = (numbers) => numbers.flatMap((_, i) => (i % 2 ? [] : [numbers.slice(i, i + 2)]));
const lines = (...numbers) =>
  pairs(numbers.slice(2)).map((_, i) => numbers.slice(2 * i, 2 * i + 4));
const arc = (radius, sweep) => centerArc({ center: at(0, 0), radius, start: 0, sweep });
const line = contour(lines(0, 0, 10, 0));
const square = contour(lines(0, 0, 10, 0, 10, 10, 0, 10, 0, 0), true);
const bend = contour(lines(0, 0, 10, 0, 10, 10));

const outline = (path, stroke, degree) => strokeContours([path], stroke, degree);
const cornersOf = ({ segments }) => segments.map(startOf).map(({ x, y }) => [x, y]);
const arcsOf = (outlines) =>
  outlines
    .flatMap(({ segments }) => segments.filter((segment) => !isBezier(segment)))
    .map(({ center, radius, sweep }) => [center.x, center.y, radius.x, radius.y, sweep]);

/** Signed, so that an overlap counts twice and a wrong direction shows. */
function areaOf(outlines) {
  const points = (segment) => flattenSegment(segment, 1e-6);
  const twice = (all) =>
    all.slice(1).reduce((sum, p, i) => sum + all[i].x * p.y - all[i].y * p.x, 0);
  return outlines
    .flatMap(({ segments }) => segments)
    .reduce((sum, s) => sum + twice(points(s)) / 2, 0);
}

/** From where to where each dash of a stroke along the x axis reaches. */
const spansOf = (outlines) =>
  outlines.map(cornersOf).map((corners) => {
    const xs = corners.map(([x]) => x);
    return [Math.min(...xs), Math.max(...xs)];
  });

describe("lines and circles", () => {
  test.each([
    ["butt", [0, -1, 10, -1, 10, 1, 0, 1]],
    ["square", [-1, -1, 11, -1, 11, 1, -1, 1]],
  ])("a line with %s caps is four corners", (cap, corners) => {
    expectNear(outline(line, { width: 2, cap }).map(cornersOf), corners);
  });

  test.each([
    [{ join: "miter" }, [11, -1]],
    [{ join: "arcs" }, [11, -1]],
    [{ join: "miter", miterLimit: 1.4 }, [10, -1, 11, 0]],
    [{ join: "bevel" }, [10, -1, 11, 0]],
    [{ join: "miter-clip", miterLimit: 1 }, [9 + Math.SQRT2, -1, 11, 1 - Math.SQRT2]],
  ])("a corner with %o has one point on its inside", (join, outside) => {
    const corners = [0, -1, ...outside, 11, 10, 9, 10, 9, 1, 0, 1];
    expectNear(outline(bend, { width: 2, ...join }).map(cornersOf), corners);
  });

  test("round caps and joins are arcs", () => {
    expectNear(arcsOf(outline(bend, { width: 2, cap: "round", join: "round" })), [
      [10, 0, 1, 1, PI / 2],
      [10, 10, 1, 1, PI],
      [0, 0, 1, 1, PI],
    ]);
  });

  test("a closed contour gives an outline and a hole, whichever way it runs", () => {
    expect(outline(square, { width: 2 }).map(({ segments }) => segments.length)).toEqual([4, 4]);
    expectNear(areaOf(outline(square, { width: 2 })), 80);
    expectNear(arcsOf(outline(contour([arc(5, -2 * PI)], true), { width: 2 })), [
      [0, 0, 4, 4, -2 * PI],
      [0, 0, 6, 6, 2 * PI],
    ]);
  });

  test.each([1, 0.5, 1e-6])("a circle of radius %d under a width of 2 is one disc", (radius) => {
    const outlines = outline(contour([arc(radius, 2 * PI)], true), { width: 2 });
    expect(outlines.map(({ segments }) => segments.length)).toEqual([1]);
    expectNear(arcsOf(outlines), [0, 0, radius + 1, radius + 1, 2 * PI]);
  });

  test("a tight arc with butt caps is two sectors, tip to tip", () => {
    const outlines = outline(contour([arc(1, 1)]), { width: 6 });
    expectNear(arcsOf(outlines), [0, 0, 4, 4, 1, 0, 0, 2, 2, 1]);
    expectNear(areaOf(outlines), (16 + 4) / 2, 1e-4);
  });

  test("the inside of a corner between an arc and a line is trimmed", () => {
    const [{ segments }] = outline(contour([arc(10, PI / 2), [0, 10, 0, 0]]), { width: 2 });
    expect(segments.length).toBe(7);
    expectNear(cornersOf({ segments })[5], [1, Math.sqrt(80)]);
  });

  test("a nearly flat arc keeps its digits", () => {
    const flat = centerArc({ center: at(0, 1e10), radius: 1e10, start: -PI / 2, sweep: 1e-9 });
    const [shape] = outline(contour([flat]), { width: 2e-3 });
    expectNear(
      cornersOf(shape).map(([, y]) => y),
      [-1e-3, -1e-3, 1e-3, 1e-3],
      1e-9,
    );
  });

  test("a closing line that is only rounding makes no corner", () => {
    const noisy = contour(lines(0, 0, 10, 0, 10, 10, 0, 10, 2e-15, -1e-15, 0, 0), true);
    expectNear(areaOf(outline(noisy, { width: 2 })), 80);
  });
});

describe("dots", () => {
  const dots = [
    { start: at(3, 4), segments: [], closed: true },
    contour(lines(3, 4, 3, 4)),
    contour([[3, 4, 3, 4, 3, 4, 3, 4]]),
  ];

  test.each([
    ["butt", 0],
    ["round", PI],
    ["square", 4],
  ])("a subpath of no length with %s caps has the area %d", (cap, area) => {
    for (const dot of dots) expectNear(areaOf(outline(dot, { width: 2, cap })), area, 1e-4);
  });

  test("a lone move and a width of 0 draw nothing", () => {
    const move = { start: at(3, 4), segments: [], closed: false };
    expect(outline(move, { width: 2, cap: "round" })).toEqual([]);
    expect(outline(square, { width: 0 })).toEqual([]);
  });

  test("a square dash of no length faces along the path", () => {
    const stroke = { width: 10, cap: "square", dash: [0, 100] };
    const [dot] = outline(contour(lines(0, 0, 30, 40)), stroke);
    expectNear(
      cornersOf(dot).sort(([a], [b]) => a - b),
      [-7, -1, -1, 7, 1, -7, 7, 1],
    );
  });
});

describe("dashes", () => {
  test.each([
    [{ dash: [3, 1] }, [0, 3, 4, 7, 8, 10]],
    [{ dash: [3] }, [0, 3, 6, 9]],
    [{ dash: [1, 2, 3] }, [0, 1, 3, 6, 7, 9]],
    [{ dash: [3, 1], dashOffset: 2 }, [0, 1, 2, 5, 6, 9]],
    [{ dash: [3, 1], dashOffset: -2 }, [0, 1, 2, 5, 6, 9]],
    [{ dash: [3, 1], dashOffset: 3, cap: "square" }, [0, 5, 4, 9, 8, 11]],
    [{ dash: [30, 30], dashOffset: 10, pathLength: 100 }, [0, 2, 5, 8]],
    [{ dash: [1, 1], pathLength: 0 }, [0, 10]],
    [{ dash: [0, 0] }, [0, 10]],
    [{ dash: [0, 5], cap: "square" }, [-1, 1, 4, 6]],
    [{ dash: [0, 5] }, []],
  ])("%o", (stroke, spans) => {
    expectNear(spansOf(outline(line, { width: 2, ...stroke })), spans);
  });

  test("the pattern starts anew on each subpath, and pathLength is that of all", () => {
    const outlines = strokeContours([line, line], { width: 2, dash: [4, 2], pathLength: 20 });
    expectNear(spansOf(outlines), [0, 4, 6, 10, 0, 4, 6, 10]);
  });

  test("a dash runs on through the start of a closed contour", () => {
    const outlines = outline(square, { width: 2, dash: [4, 36], dashOffset: 2 });
    expect(outlines.map(({ segments }) => segments.length)).toEqual([6]);
    expect(outline(square, { width: 2, dash: [50, 1] })).toEqual(outline(square, { width: 2 }));
  });

  test("rounding adds no dash where the pattern fits the path", () => {
    const stroke = { width: 0.1, cap: "round", dash: [0, 0.1], pathLength: 1 };
    expect(outline(contour([arc(7, 2 * PI)], true), stroke).length).toBe(10);
  });

  test("lengths along a parabola are those of the closed form", () => {
    const lengthTo = (x) => (2 * x * Math.hypot(1, 2 * x) + Math.asinh(2 * x)) / 4;
    const stroke = { width: 0.1, cap: "round", dash: [0, 0.5] };
    const centers = arcsOf(outline(contour([[0, 0, 1, 0, 2, 4]]), stroke));
    const expected = Array.from({ length: 20 }, (_, i) => 0.5 * Math.floor(i / 2));
    expectNear(
      centers.map(([x]) => lengthTo(x)),
      expected,
      1e-9,
    );
  });
});

describe("curves", () => {
  /** To the nearest of some Béziers, by narrowing in on the best of a few points of each. */
  function distanceTo(curves, [x, y]) {
    const nearest = (curve) => {
      const gap = (t) => Math.hypot(...pointOn(curve, t).map((value, i) => value - [x, y][i]));
      let best = 0.5;
      for (let step = 1 / 8; step > 1e-8; step /= 4) {
        const ts = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((i) =>
          Math.min(Math.max(best + i * step, 0), 1),
        );
        const gaps = ts.map(gap);
        best = ts[gaps.indexOf(Math.min(...gaps))];
      }
      return gap(best);
    };
    const isAround = (curve) =>
      [x, y].every(
        (value, i) => curve.some((p) => p[i] < value + 1) && curve.some((p) => p[i] > value - 1),
      );
    return Math.min(...curves.filter(isAround).map(nearest));
  }

  test("every point of the true offset is within the tolerance of the outline", () => {
    const arbitraries = {
      points: fc.array(between(0, 100), { minLength: 8, maxLength: 8 }),
      width: between(1, 30),
      tolerance: fc.constantFrom(0.1, 1e-2, 1e-4),
      degree: fc.constantFrom(2, 3),
    };
    const check = ({ points, width, tolerance, degree }) => {
      const outlines = outline(contour([points]), { width, tolerance }, degree);
      const curves = outlines.flatMap(({ segments }) => segments).map(pairs);
      expect(Math.max(...curves.map(({ length }) => length - 1))).toBe(degree);
      for (let i = 1; i < 16; i++) {
        const [t, side] = [i / 16, i % 2 ? width / 2 : -width / 2];
        const [[x, y], [dx, dy]] = [pointOn, tangentOn].map((f) => f(pairs(points), t));
        const reach = side / Math.hypot(dx, dy);
        expect(distanceTo(curves, [x + dy * reach, y - dx * reach])).toBeLessThan(tolerance);
      }
    };
    forAll(arbitraries, check, 40);
  });

  test("a gentle cubic takes one curve on each side, and an ellipse twelve in all", () => {
    const count = (path) => outline(path, { width: 2 }).flatMap(({ segments }) => segments).length;
    expect(count(contour([[10, 0, 10, 5.5, 5.5, 10, 0, 10]]))).toBe(4);
    expect(count(contour([arc(at(10, 6), 2 * PI)], true))).toBe(12);
  });

  test("the curves of one edge share their tangents", () => {
    const wave = [0, 0, 30, 40, 60, -40, 100, 0];
    const [{ segments }] = outline(contour([wave]), { width: 4, cap: "round", tolerance: 1e-4 });
    const joints = segments.slice(1).map((after, i) => [segments[i], after]);
    const smooth = joints.filter((both) => both.every(isBezier));
    expect(smooth.length).toBeGreaterThan(4);
    for (const [before, after] of smooth) {
      expect(startOf(after)).toEqual(endOf(before));
      const [[a, b], [c, d]] = [tangentOn(pairs(before), 1), tangentOn(pairs(after), 0)];
      expectNear(Math.atan2(a * d - b * c, a * c + b * d), 0, 1e-9);
    }
  });

  test("the pen turns on the spot at a cusp, whatever the join", () => {
    const outlines = outline(contour([[0, 0, 10, 10, 0, 10, 10, 0]]), { width: 2, join: "bevel" });
    expect(arcsOf(outlines).length).toBe(2);
    for (const each of arcsOf(outlines)) expectNear(each, [5, 7.5, 1, 1, PI], 1e-4);
  });

  test("a straight cubic is a line", () => {
    const straight = contour([[0, 0, 0, 0, 4, 0, 10, 0]]);
    expect(outline(straight, { width: 2 })).toEqual(outline(line, { width: 2 }));
  });
});
