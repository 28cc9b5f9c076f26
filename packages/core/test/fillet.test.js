import {
  apart,
  bendOf,
  crossingsIn,
  jointsOf,
  nearestOn,
  roughness,
  samplesOf,
} from "@bezarc/testing/corners";
import { at, between, expectNear, forAll } from "@bezarc/testing/helpers";
import { runs } from "@bezarc/testing/mutate";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { roundCorners, transformContour } from "../src/adapter.ts";
import { contoursOf, drawn, filletContours, polygon, reverseContour } from "./support/outlines.js";

const fillet = (contours, options) =>
  filletContours(contours, options).map((c) => drawn(c, options));
const SQUARE = "M0 0L10 0L10 10L0 10Z";
const arcsIn = ({ segments }) => segments.filter((part) => part.sweep !== undefined);

/** A closed outline about the origin, with sides that are lines, arcs or cubics. */
const outlines = fc
  .array(
    fc.tuple(between(6, 10), between(-0.25, 0.25), between(-0.25, 0.25), fc.constantFrom(..."LAC")),
    { minLength: 3, maxLength: 6 },
  )
  .map((sides) => {
    const point = (i) =>
      [Math.cos, Math.sin].map(
        (f) => sides[i % sides.length][0] * f((2 * Math.PI * (i % sides.length)) / sides.length),
      );
    const commands = sides.map(([, p, q, kind], i) => {
      const [[x0, y0], [x, y]] = [point(i), point(i + 1)];
      const off = (t, k) =>
        `${x0 + t * (x - x0) + 0.6 * k * (y - y0)} ${y0 + t * (y - y0) - 0.6 * k * (x - x0)}`;
      if (kind === "A") return `A${20 + 20 * p} ${+(q > 0)} ${x} ${y}`;
      return kind === "C" ? `C${off(0.3, p)} ${off(0.7, q)} ${x} ${y}` : `L${x} ${y}`;
    });
    return contoursOf(`M${point(0).join(" ")}${commands.join("")}Z`);
  });

test("a square gets four arcs of the radius, and keeps its sides", () => {
  const [rounded] = filletContours(contoursOf(SQUARE), { radius: 2 });
  expect(rounded.start).toEqual(at(2, 0));
  expect(rounded.segments.filter(Array.isArray)).toEqual([
    [2, 0, 8, 0],
    [10, 2, 10, 8],
    [8, 10, 2, 10],
    [0, 8, 0, 2],
  ]);
  expectNear(
    arcsIn(rounded).map((arc) => arc.radius.x),
    [2, 2, 2, 2],
  );
});

test("a star gets the corners of roundCorners", () => {
  forAll(
    {
      radii: fc.array(between(5, 10), { minLength: 3, maxLength: 5 }),
      radius: between(0.1, 20),
      smoothing: fc.constantFrom(0, 0.6),
    },
    ({ radii, radius, smoothing }) => {
      const points = radii
        .flatMap((r) => [r, 1.5])
        .map((r, i) => [Math.cos, Math.sin].map((f) => r * f((Math.PI * i) / radii.length)));
      const [{ segments }] = filletContours(polygon(points), { radius, smoothing });
      const starts = segments.filter((part) => part.from).map(({ from }) => from);
      fc.pre(starts.length === points.length);
      const expected = roundCorners(
        points.map((p) => at(...p)),
        radius,
        true,
        smoothing,
      ).map(({ from }) => from);
      const sorted = (list) =>
        list.map(({ x, y }) => [x, y]).sort((a, b) => a[0] + 0.3 * a[1] - b[0] - 0.3 * b[1]);
      expectNear(sorted(starts), sorted(expected), 1e-9);
    },
    60,
  );
});

test("plain corners are true tangent arcs, and the legs stay where they were", () => {
  forAll(
    { contours: outlines, radius: between(0.1, 1) },
    ({ contours, radius }) => {
      const [rounded] = filletContours(contours, { radius });
      const fine = { degree: 4, pieces: 2 };
      const before = jointsOf(drawn(contours[0], fine), true).filter(
        ({ kink }) => kink > Math.PI / 90,
      );
      const { made = [] } = rounded;
      expectNear(
        made.map((arc) => arc.radius.x),
        before.map(() => radius),
        1e-9,
      );
      const kinks = jointsOf(drawn(rounded, fine), true).filter(
        ({ kink, gap }) => kink > 1e-9 || gap > 0,
      );
      expect(kinks).toHaveLength(
        jointsOf(drawn(contours[0], fine), true).filter(({ kink }) => kink > 1e-9).length -
          before.length,
      );
      const outline = samplesOf(drawn(contours[0], fine), 200);
      for (const { from } of made)
        expect(nearestOn(outline, [from.x, from.y]).distance).toBeLessThan(1e-3);
    },
    40,
  );
});

test.each([3, 4])(
  "smooth corners of degree %i are G2 beside lines, arcs and cubics, at any radius",
  (degree) => {
    forAll(
      { contours: outlines, radius: between(0.2, 12), smoothing: between(0.1, 1) },
      ({ contours, ...options }) => {
        fc.pre(jointsOf(drawn(contours[0], { pieces: 1 }), true).every(({ kink }) => kink > 0.1));
        const [curves] = fillet(contours, { ...options, degree });
        expect(roughness(curves, true)).toBeLessThan(1e-8);
        expect(crossingsIn([curves])).toBe(0);
      },
      runs(30),
    );
  },
);

test("the result turns, scales and reverses with the outline", () => {
  forAll(
    {
      contours: outlines,
      radius: between(0.2, 8),
      smoothing: fc.constantFrom(0, 0.6),
      angle: between(0, 6),
      k: between(0.01, 100),
    },
    ({ contours, radius, smoothing, angle, k }) => {
      const [c, s] = [k * Math.cos(angle), k * Math.sin(angle)];
      const [curves] = fillet(contours, { radius, smoothing });
      const [reversed] = fillet(contours.map(reverseContour), { radius, smoothing });
      expect(apart(curves, reversed, 8)).toBeLessThan(1e-6);
      const [moved] = fillet(
        contours.map((each) => transformContour(each, [c, s, -s, c, 3, 4])),
        { radius: k * radius, smoothing },
      );
      const expected = curves.map((curve) =>
        curve.map(([x, y]) => [c * x - s * y + 3, s * x + c * y + 4]),
      );
      expect(apart(moved, expected, 8)).toBeLessThan(1e-6 * k);
    },
    20,
  );
});

test.each([
  ["a line", (h) => `M0 0L10 0L10 ${h}L20 ${h}`],
  ["a curve", (h) => `M0 0L10 0C10.${2} ${h / 3} 10.2 ${(2 * h) / 3} 10 ${h}L20 ${h}`],
])("the shape changes continuously as %s shortens", (_, data) => {
  let [before] = fillet(contoursOf(data(8)), { radius: 2, smoothing: 0.6 });
  for (let h = 7.9; h > 1; h -= 0.1) {
    const [curves] = fillet(contoursOf(data(h)), { radius: 2, smoothing: 0.6 });
    expect(apart(before, curves, 8)).toBeLessThan(0.11);
    expect(roughness(curves, false)).toBeLessThan(1e-8);
    before = curves;
  }
});

describe("radii", () => {
  const radiiOf = (d, options) =>
    filletContours(contoursOf(d), options).map((c) =>
      arcsIn(c).map((arc) => +arc.radius.x.toFixed(9)),
    );

  test("come from a function of the corner, where 0 leaves it sharp", () => {
    const seen = [];
    const radius = ({ point, turn, index }) => {
      seen.push([point.x, point.y, turn, index]);
      return index;
    };
    expect(radiiOf(SQUARE, { radius })).toEqual([[1, 2, 3]]);
    expect(seen).toEqual(
      [
        [0, 0],
        [10, 0],
        [10, 10],
        [0, 10],
      ].map((p, i) => [...p, Math.PI / 2, i]),
    );
    expect(
      radiiOf(SQUARE, { radius: ({ x }, turn, index) => (x > 0 && turn > 0 ? index : 0) }),
    ).toEqual([[1, 2]]);
  });

  test("are apart for concave corners, whichever way a contour runs and in holes", () => {
    const options = { radius: 1, innerRadius: 2 };
    expect(radiiOf("M0 0L20 0L20 10L10 10L10 20L0 20Z", options)).toEqual([[1, 1, 2, 1, 1, 1]]);
    expect(radiiOf("M0 0L0 20L10 20L10 10L20 10L20 0Z", options)).toEqual([[1, 1, 2, 1, 1, 1]]);
    const frame = "M-5 -5L15 -5L15 15L-5 15Z";
    for (const hole of [SQUARE, "M0 0L0 10L10 10L10 0Z"]) {
      expect(radiiOf(frame + hole, options)).toEqual([
        [1, 1, 1, 1],
        [2, 2, 2, 2],
      ]);
    }
  });

  test("are not cut short by nodes on the way, or by gaps that rounding left", () => {
    expect(radiiOf("M0 0L9.9 0L10 0L10 0L10 10", { radius: 3 })).toEqual([[3]]);
    expect(
      radiiOf("M0 0C4 1 8 0.3 9.8 0.03C9.87 0.02 9.93 0.01 10 0L10 10", { radius: 3 }),
    ).toEqual([[3]]);
    const [gapped] = filletContours(contoursOf("M0 0L10 0L10 10L0 10L0.001 0.001Z"), { radius: 2 });
    expectNear(
      arcsIn(gapped).map((arc) => arc.radius.x),
      [2, 2, 2, 2],
      1e-9,
    );
  });

  test("are not cut short by a handle that rounding left behind its node", () => {
    const hooked = contoursOf("M0.606 4.8L0.606 1.794C0.594 1.806 12.606 1.806 12.606 1.806");
    const [rounded] = filletContours(hooked, { radius: 0.5 });
    expectNear(arcsIn(rounded)[0].radius.x, 0.5, 1e-9);
  });

  test("are checked", () => {
    const bad = (options) => () => filletContours(contoursOf(SQUARE), options);
    expect(bad({})).toThrow("radius must be a number or a function, not undefined");
    expect(bad({ radius: 1, innerRadius: -1 })).toThrow(/innerRadius .* not -1/);
    expect(bad({ radius: () => Number.NaN })).toThrow(/radius of corner 0 .* not NaN/);
    expect(bad({ radius: 1, smoothing: 2 })).toThrow("smoothing must be from 0 to 1, not 2");
  });
});

test("joints that are nearly straight, open ends and lines that double back stay", () => {
  for (const d of [
    "M0 0L10 0L20 0.2",
    "M0 0L10 0L5 0",
    "M0 0",
    "M0 0L1 0Z",
    "M1 0A1 1 -1 0A1 1 1 0Z",
  ]) {
    const contours = contoursOf(d);
    expect(filletContours(contours, { radius: 1 })[0]).toBe(contours[0]);
  }
});

test("a cusp between curves, and a single curve that meets itself, are rounded", () => {
  for (const d of ["M-10 0A5 0 0 0A5 0 10 0", "M0 0C20 -10 20 10 0 0Z"]) {
    const [contour] = filletContours(contoursOf(d), { radius: 1, smoothing: 0.6 });
    const curves = drawn(contour, { degree: 4 });
    expect(roughness(curves, contour.closed)).toBeLessThan(1e-8);
    expectNear(Math.max(...curves.map((curve) => Math.abs(bendOf(curve, 0)))), 1.15, 0.15);
  }
});

test("a corner shrinks where it would cut through a thin wall, or shut a hole out", () => {
  const wall = fillet(contoursOf("M0 0L20 0L20 1L1 1L1 20L0 20Z"), { radius: 8, innerRadius: 0 });
  expect(crossingsIn(wall)).toBe(0);
  const holed = contoursOf("M0 0L20 0L20 20L0 20ZM0.5 0.5L0.5 1L1 1L1 0.5Z");
  const [outer] = filletContours(holed, { radius: 8, innerRadius: 0 });
  expectNear(
    arcsIn(outer).map((arc) => arc.radius.x),
    // Its middle would reach the hole at 0.5·√2 / (√2 − 1), and a sixteenth of its depth is left as a wall.
    [8, 8, 8, (16 / 17) * (1 + Math.SQRT1_2)],
    2e-3,
  );
});

test("with pieces, like shapes get like results however short their legs", () => {
  const kinds = (height) =>
    fillet(
      polygon([
        [0, 0],
        [9, 0],
        [9, height],
        [0, height],
      ]),
      { radius: 2, smoothing: 0.6, pieces: 1 },
    )[0].map((curve) => curve.length);
  expect(kinds(1)).toEqual(kinds(9));
});

test("any scribble gives finite curves that stay joined", () => {
  const value = fc.oneof(fc.integer({ min: -3, max: 3 }), between(-5, 5));
  const step = fc.tuple(
    fc.constantFrom(..."LLCAMZ"),
    fc.array(value, { minLength: 6, maxLength: 6 }),
  );
  forAll(
    {
      steps: fc.array(step, { maxLength: 8 }),
      radius: fc.constantFrom(1e-12, 0.3, 2, 1e12),
      smoothing: fc.constantFrom(0, 1e-9, 0.6, 1),
      degree: fc.constantFrom(2, 3, 4),
    },
    ({ steps, ...options }) => {
      const command = ([letter, v]) =>
        ({
          L: `L${v[0]} ${v[1]}`,
          M: `M${v[0]} ${v[1]}`,
          Z: "ZM1 0",
          C: `C${v.join(" ")}`,
          A: `A${Math.abs(v[0])} ${+(v[1] > 0)} ${v[2]} ${v[3]}`,
        })[letter];
      for (const contour of filletContours(
        contoursOf(`M0 0${steps.map(command).join("")}`),
        options,
      )) {
        const curves = drawn(contour, options);
        expect(curves.flat(2).every(Number.isFinite)).toBe(true);
        expect(jointsOf(curves, contour.closed).filter(({ gap }) => gap !== 0)).toEqual([]);
      }
    },
    runs(150),
  );
});

describe("roundCorners judges by the whole shape", () => {
  const reaches = (corners) =>
    corners.map(({ from, vertex }) =>
      Math.hypot(from.x - vertex.x, from.y - vertex.y, from.z - vertex.z),
    );

  test("a hexagon that starts at the origin and repeats its first point", () => {
    const points = [at(0, 0)];
    for (let i = 0; i < 6; i++)
      points.push(
        at(points[i].x + Math.cos((i * Math.PI) / 3), points[i].y + Math.sin((i * Math.PI) / 3)),
      );
    expectNear(
      reaches(roundCorners(points, 0.2, true)),
      Array(6).fill(0.2 * Math.tan(Math.PI / 6)),
    );
  });

  test("points on a line that were stored as float32", () => {
    const single = (t, z = 0) => ({
      x: Math.fround(0.6 * t),
      y: Math.fround(0.8 * t),
      z: Math.fround(z),
    });
    const points = [...Array.from({ length: 31 }, (_, i) => single(i / 10)), single(3, 2.1)];
    expectNear(reaches(roundCorners(points, 0.5, false)), [0, 0.5, 0], 1e-6);
  });

  test("and takes a radius for each point", () => {
    const points = [at(0, 0), at(9, 0), at(9, 0), at(9, 9), at(0, 9)];
    expectNear(reaches(roundCorners(points, [1, 2, 2, 0, 3], true)), [1, 2, 0, 3]);
    expect(() => roundCorners(points, [1], true)).toThrow(/radius.length must be 5/);
  });
});
