import { bendOf, crossingsIn, jointsOf } from "@bezarc/testing/corners";
import { between, forAll } from "@bezarc/testing/helpers";
import { moved, worstJoint } from "@bezarc/testing/joints";
import { outlinesOf } from "@bezarc/testing/path-data";
import { describe, expect, test } from "vitest";
import { harmonize, harmonizeDocument, smoothJoints } from "../src/index.ts";

const FREE = "M0 0H10C16 0 20 4 20 14";

function run(d, options) {
  const joints = [];
  return {
    result: smoothJoints(d, { ...options, onJoint: (joint) => joints.push(joint) }),
    joints,
  };
}

/** Gives how far it moved. */
function expectSmoothed(d, tolerance) {
  const { result, joints } = run(d, { tolerance });
  expect(joints.length).toBeGreaterThan(0);
  expect(joints.filter(({ reason }) => reason)).toEqual([]);
  for (const curves of outlinesOf(result))
    expect(worstJoint(curves, curves.closed), result).toBeLessThan(1e-3);
  const distance = moved(outlinesOf(d).flat(), outlinesOf(result).flat(), tolerance);
  expect(distance).toBeLessThanOrEqual(tolerance);
  expect(run(result, { tolerance })).toEqual({ result, joints: [] });
  return distance;
}

describe("smoothJoints", () => {
  test.each([
    ["two arcs", "M0 10A10 10 0 0 1 10 0A4 4 0 0 1 14 4"],
    ["an S-bend", "M0 0A5 5 0 0 1 10 0A5 5 0 0 0 20 0"],
    ["a line and a free curve", FREE],
    ["a handle of no length", "M0 0H10C10 0 20 0 20 14"],
    ["two handles of no length", "M0 9C0 0 10 0 10 0C10 0 20 0 20 14"],
    ["a handle that rounding made", "M0 0H10C10 1e-15 20 0 20 14"],
    ["quadratics", "M0 0Q5 8 10 0T14 0"],
    ["an ellipse and a line", "M0 0H10A8 3 0 0 1 18 3"],
    ["a line that is drawn as a cubic", "M0 0C0 0 10 0 10 0C16 0 20 4 20 14"],
    ["a kink of a degree", "M0 0.17L10 0C16 0 20 4 20 14"],
    ["a speck in the joint", "M0 0H10l-.001.001C16 0 20 4 20 14"],
    ["a segment of no length in the joint", "M0 0H10h0C16 0 20 4 20 14"],
    ["a pill, across its start", "M0 0H10A4 4 0 0 1 10 8H0A4 4 0 0 1 0 0Z"],
  ])("mends %s, and uses its tolerance", (_, d) => {
    expect(expectSmoothed(d, 0.01)).toBeGreaterThan(0.005);
  });

  test("mends any two cubics that share a tangent", () => {
    const [handle, far] = [between(1, 6), between(-9, 9)];
    forAll(
      { a: handle, b: handle, c: far, d: far, e: far, f: far, power: between(-4, 0) },
      ({ a, b, c, d, e, f, power }) =>
        expectSmoothed(`M-15 ${c}C-9 ${d} ${-a} 0 0 0C${b} 0 9 ${e} 15 ${f}`, 10 ** power),
      10,
    );
  });

  test("bends no line the wrong way, and overshoots by about a sixth", () => {
    const bends = outlinesOf(smoothJoints("M0 0H10A5 5 0 0 1 15 5"))[0].flatMap((curve) =>
      [0, 0.25, 0.5, 0.75, 1].map((t) => 5 * bendOf(curve, t)),
    );
    expect(Math.min(...bends)).toBeGreaterThan(-1e-3);
    expect(Math.max(...bends)).toBeLessThan(1.18);
  });

  test("keeps corners, and the bytes of what has no jump", () => {
    const even = "m30 0a4 4 0 0 1 8 0a4 4 0 0 1-8 0z M0 20l9 0 9 .1";
    const { result, joints } = run(`${FREE}L0 9Z ${even}`);
    expect(joints).toEqual([{ point: { x: 10, y: 0 } }]);
    expect(result.endsWith(even)).toBe(true);
    const cornersOf = (d) =>
      jointsOf(outlinesOf(d)[0], true).flatMap(({ kink, point }) =>
        kink > 0.01 ? [[...point, kink.toFixed(5)]] : [],
      );
    expect(cornersOf(result)).toEqual(cornersOf(`${FREE}L0 9Z`));
  });

  test("shortens a blend that would cross a neighbour", () => {
    const [bend, neighbour] = ["M0 0H10A5 5 0 0 1 15 5", "M9.9 .004H10.1V.02H9.9Z"];
    expect(crossingsIn(outlinesOf(smoothJoints(bend, { tolerance: 0.015 }) + neighbour))).toBe(2);
    expectSmoothed(bend + neighbour, 0.015);
    expect(crossingsIn(outlinesOf(smoothJoints(bend + neighbour, { tolerance: 0.015 })))).toBe(0);
  });

  test("keeps the tolerance at a precision, or reports the joints that it cannot hold", () => {
    const fine = smoothJoints(FREE, { tolerance: 0.02, precision: 3 });
    expect([fine.split("C").length, fine.match(/\.\d{4}/)]).toEqual([5, null]);
    expect(moved(outlinesOf(FREE)[0], outlinesOf(fine)[0], 1)).toBeLessThanOrEqual(0.02);
    expect(smoothJoints(fine, { tolerance: 0.02, precision: 3 })).toBe(fine);
    for (const precision of [0, 2]) {
      expect(run(FREE, { tolerance: 0.02, precision })).toEqual({
        result: FREE,
        joints: [{ point: { x: 10, y: 0 }, reason: "the grid is too coarse for it" }],
      });
    }
  });

  test.each([
    [{ tolerance: 0 }, /tolerance must be finite and positive, not 0/],
    [{ radius: 2 }, /radius has no effect in smoothJoints/],
    [{ degree: 2 }, /degree has no effect/],
    [{ onJoint: 1 }, /onJoint must be a function/],
    [null, /options must be an object/],
  ])("refuses %j", (options, message) => {
    expect(() => smoothJoints("", options)).toThrow(message);
  });
});

describe("harmonizeDocument with blend", () => {
  const HUMP = "M20 0C20 10 15 15 10 15C2 15 0 5 0 0";

  test("adds no node where sliding will do, blends the rest, and settles", () => {
    const svg = `<svg><path d="${HUMP}"/>\n<path d="${FREE}"/>\n<rect width="9" height="9" rx="2"/></svg>`;
    const lines = [];
    const result = harmonizeDocument(svg, { blend: true, onJoint: ({ line }) => lines.push(line) });
    expect(result).toContain(`"${harmonize(HUMP)}"/>\n<path d="${smoothJoints(FREE)}"`);
    expect(lines).toEqual([2, ...Array(8).fill(3)]);
    expect(harmonizeDocument(result, { blend: true })).toBe(result);
  });

  test("refuses a listener that would never be called", () => {
    expect(() => harmonizeDocument("<svg/>", { onJoint() {} })).toThrow(/without blend/);
  });
});
