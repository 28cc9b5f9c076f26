import { between, expectNear, forAll, recorder } from "@bezarc/testing/helpers";
import { pointOn } from "@bezarc/testing/oracle";
import { compare, segmentsOf } from "@bezarc/testing/path-data";
import fc from "fast-check";
import original from "svg-arc-to-cubic-bezier";
import { describe, expect, test } from "vitest";
import arcToBezier from "../src/compat.ts";
import { drawPathData, unarc } from "../src/index.ts";
import cases from "./fixtures/paths.json";

const byId = Object.fromEntries(cases.map(({ id, d }) => [id, d]));
const commands = (d) =>
  segmentsOf(d)
    .map(({ command }) => command)
    .join("");

describe("the cases that break other converters", () => {
  const expected = {
    "zero-rx": "MLLZ",
    "negative-rx": "MCC",
    "radii-too-small": "MCC",
    "huge-radius": "MCL",
    "short-sweep": "MC",
    "coincident-endpoints": "MLL",
    "s-after-empty-arc": "MCC",
    "s-after-arc": "MCC",
    "t-after-arc": "MQCCQ",
    "almost-full-circle": "MCCCC",
    "almost-full-below-rounding": "MCCCCZ",
    "two-half-ellipses": "MCCCCZ",
    "quarter-split": "MC",
    "quarter-just-over": "MC",
    "compact-flags": "MCCCCZ",
    "implicit-repeat": "MCCCCCC",
    "relative-arc-after-close": "MHVZCC",
    "relative-move-after-close": "MCCZMCCZ",
    "rotated-circle-90": "MCCZ",
    "rotated-ellipse": "MCCCC",
    "rotated-sixty-degrees": "MC",
    "four-flag-pairs": "MCMCMCCCCMCCCC",
    "large-arc-tail": "MCCCCZ",
    "exact-negative-quarter": "MC",
    "closing-arc": "MLHCZ",
    exponents: "MC",
    "joined-decimals": "MCCLL",
    "half-ellipse-rounded-radii": "MCCCCZ",
  };

  test.each(cases.filter(({ invalid }) => !invalid))("$id: $expect", ({ id, d }) => {
    expect(commands(unarc(d))).toBe(expected[id]);
    for (const [options, limit] of [
      [{}, 0.0122],
      [{ degree: 2 }, 0.15],
    ]) {
      const { arcs, drift } = compare(d, unarc(d, options));
      expect(drift).toBeLessThan(1e-12);
      for (const { errors } of arcs) expect(errors.curvature).toBeLessThan(limit);
    }
  });

  test.each([
    ["flag-out-of-range", 14, "M2 2h12a6 6 0 2 1 0 12z"],
    ["truncated-arc", 37, `${unarc("M2 2L12 2A5 5 0 0 1 12 12")}A5 5 0 0 1 4`],
  ])("%s throws with the offset, or converts the valid part", (id, offset, converted) => {
    expect(() => unarc(byId[id])).toThrow(SyntaxError);
    const errors = [];
    expect(unarc(byId[id], { onError: (error) => errors.push(error) })).toBe(converted);
    expect(errors).toMatchObject([
      { offset, message: expect.stringContaining(`offset ${offset}`) },
    ]);
  });

  test("an almost full circle survives three decimals", () => {
    const d = byId["almost-full-below-rounding"];
    const [{ curves }] = compare(d, unarc(d, { precision: 3 })).arcs;
    expectNear(pointOn(curves[1], 1), [0, 40], 1e-3);
  });
});

test.each([
  [
    "M0,0  L 1.50,+2e0\n\tA1 1 0 0 1 2.5 3 \r\n z",
    "M0,0  L 1.50,+2e0\n\tC2.05 2 2.5 2.45 2.5 3 \r\n z",
  ],
  ["m0 0a1 1 0 0 1 1 1,1 1 0 0 1-1 1", "m0 0c.55 0 1 .45 1 1c0 .55-.45 1-1 1"],
  ["M0 0a1 1 0 0 1 1 1s1 1 2 2,3 3 4 4", "M0 0c.55 0 1 .45 1 1c0 0 1 1 2 2s3 3 4 4"],
  ["M0 0a1 1 0 0 1 1 1t2 2", "M0 0c.55 0 1 .45 1 1t2 2"],
  ["M0 0a0 0 0 0 1 1 1s1 1 2 2", "M0 0l1 1s1 1 2 2"],
  ["M0 0Q1 1 2 0,a1 1 0 0 0 0 0,T4 0", "M0 0Q1 1 2 0,Q2 0 4 0"],
  ["M.1 0h.2A5 5 0 1 1 .3 0", "M.1 0h.2"],
  ["M0 0a1 1 0 0 1 1.0000 1.00001", "M0 0c.55 0 1 .45 1.0000 1.00001"],
  ["", ""],
  [" none ", " none "],
])("%j becomes %j", (before, after) => {
  expect(unarc(before, { precision: 2 })).toBe(after);
});

test("the numbers of a broken arc do not become a curve", () => {
  const d = "M0 0a1 1 0 0 1 1 1 1 1 0 0 1 4";
  expect(unarc(d, { precision: 2, onError() {} })).toBe("M0 0c.55 0 1 .45 1 1 a1 1 0 0 1 4");
});

test.each([
  ["L1 1", 0],
  ["M1 1 2", 6],
  ["M1 1z5 5", 5],
  ["M1,,1", 3],
  ["M1 1e", 4],
  ["M1 1e999", 3],
  ["M1 1é", 4],
])("%j is broken at offset %d", (d, offset) => {
  expect(() => unarc(d)).toThrow(expect.objectContaining({ name: "SyntaxError", offset }));
});

test.each([0, 2, undefined])("a long relative path does not drift at precision %s", (precision) => {
  const d = `m0 0${"a3.3 2.7 10 1 1 1.23457-.76543".repeat(2000)}h0`;
  const { x, y } = segmentsOf(unarc(d, { precision })).at(-1);
  expectNear([x, y], [2469.14, -1530.86], 1e-8);
});

test("default rounding adds at most 1e-4 to the curvature error, and breaks no tolerance", () => {
  const given = {
    scale: between(-8, 9).map((e) => 10 ** e),
    chord: between(-2.5, 0.3).map((e) => 10 ** e),
    angle: between(0, 7),
    ratio: fc.constantFrom(1, 1, 0.3),
    large: fc.constantFrom(0, 1),
    family: fc.constantFrom({}, {}, { degree: 2 }, { degree: 2, continuity: 0 }),
    tolerance: between(-6, -2).map((e) => 10 ** e),
  };
  forAll(
    given,
    ({ scale, chord, angle, ratio, large, family, tolerance }) => {
      const end = [Math.cos(angle), Math.sin(angle)].map((v) => v * chord * scale).join(" ");
      const d = `M0 0a${scale} ${scale * ratio} 20 ${large} 1 ${end}`;
      const errors = (options) => {
        let report;
        unarc(d, { ...family, ...options, onArc: (each) => (report = each) });
        return report;
      };
      expect(errors({}).curvatureError - errors({ precision: 20 }).curvatureError).toBeLessThan(
        1e-4,
      );
      expect(errors({ tolerance: tolerance * scale }).distanceError).toBeLessThan(
        tolerance * scale,
      );
    },
    600,
  );
});

test("onArc reports the errors of what was written", () => {
  const d = "M3 4A2.5 2.5 0 1 0 6.21 5.17";
  const reports = [];
  const [{ errors }] = compare(d, unarc(d, { precision: 1, onArc: (r) => reports.push(r) })).arcs;
  expect(reports).toHaveLength(1);
  expectNear(
    [reports[0].curvatureError, reports[0].distanceError],
    [errors.curvature, errors.distance],
    1e-6,
  );
});

test("pieces gives every arc the same count, straight ones too", () => {
  expect(commands(unarc("M0 0A1 1 0 0 1 1 1a0 0 0 0 0 3 1", { pieces: 2 }))).toBe("MCCCC");
});

test.each([
  [{ degree: 4 }, /SVG has no command/],
  [{ precision: -1 }, /precision .* -1/],
  [{ tolerance: 0 }, /tolerance .* 0/],
])("%o is refused even without an arc", (options, message) => {
  expect(() => unarc("M0 0", options)).toThrow(message);
});

test("drawPathData resolves shorthands and transforms before the arc is fitted", () => {
  const pen = recorder();
  pen.addArc = ({ radius, sweep }) => pen.calls.push(["A", radius.x, radius.y, sweep]);
  drawPathData("m1 1h1q1 1 2 0t2 0a1 1 0 0 1 2 0s1 1 2 0z", pen, [2, 0, 0, -1, 0, 10]);
  expect(pen.calls).toEqual([
    ["M", 2, 9],
    ["L", 4, 9],
    ["Q", 6, 8, 8, 9],
    ["Q", 10, 10, 12, 9],
    ["A", 2, 1, -Math.PI],
    ["C", 16, 9, 18, 8, 20, 9],
    ["Z"],
  ]);
});

test("the drop-in answers as svg-arc-to-cubic-bezier does, but for the handles", () => {
  const call = original.default ?? original;
  const arc = { px: 1, py: 2, cx: 9, cy: 5, rx: -7, ry: 4, xAxisRotation: 25 };
  for (const change of [{}, { largeArcFlag: 1 }, { sweepFlag: 1 }, { rx: 0 }, { cx: 1, cy: 2 }]) {
    const [ours, theirs] = [arcToBezier, call].map((convert) => convert({ ...arc, ...change }));
    expect(ours.map(Object.keys)).toEqual(theirs.map(Object.keys));
    expectNear(
      ours.map(({ x, y }) => [x, y]),
      theirs.map(({ x, y }) => [x, y]),
      1e-9,
    );
    expectNear(ours.map(Object.values), theirs.map(Object.values), 0.02);
  }
  expect(() => arcToBezier({ ...arc, rx: Number.NaN })).toThrow(/rx .* NaN/);
});
