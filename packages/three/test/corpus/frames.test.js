import { expectNear } from "@bezarc/testing/helpers";
import * as THREE from "three";
import { describe, expect, test } from "vitest";
import { framesAlong } from "../../src/index.ts";
import { shares, v } from "../helpers.js";
import { knot, line, ramp, route, UP } from "../routes.js";

const { PI } = Math;

/** The greatest turn of `up` between neighbours among some hundreds of frames. */
function greatestStep(frames, count = 300) {
  const ups = Array.from({ length: count + 1 }, (_, i) => frames.at(i / count).up);
  return Math.max(...ups.slice(1).map((up, i) => up.angleTo(ups[i])));
}

describe("framesAlong", () => {
  test("frames go by length, with the side to the right", () => {
    const frames = framesAlong(ramp);
    for (const u of shares) {
      const { point, tangent, up, side } = frames.at(u);
      expectNear([...point, ...tangent], [...ramp.getPointAt(u), ...ramp.getTangentAt(u)], 2e-4);
      expectNear([up.length(), up.dot(tangent), side.distanceTo(tangent.cross(up))], [1, 0, 0]);
    }
    expectNear([...framesAlong(line).at(0.5).side], [1, 0, 0]);
    const uneven = new THREE.CubicBezierCurve3(v(0, 0, 0), v(0, 0, 0), v(0, 0, 0), v(8, 0, 0));
    expectNear(framesAlong(uneven).at(0.25).point.x, 2, 1e-9);
  });

  test("with up a ramp stays level, where it would roll without", () => {
    const roll = (frames) => Math.max(...shares.map((u) => Math.abs(frames.at(u).side.y)));
    expect(roll(framesAlong(ramp, { up: v(0, 3, 0) }))).toBeLessThan(1e-12);
    expect(roll(framesAlong(ramp))).toBeGreaterThan(0.7);
  });

  test("bank leans into the turn by the curvature, with no step at a smooth corner", () => {
    const corner = [
      [0, 0, 0],
      [0, 0, -5],
      [5, 0, -5],
    ];
    const path = route(corner);
    const frames = framesAlong(path, { up: UP, bank: 1.5 });
    for (const u of shares) {
      expectNear(Math.asin(-frames.at(u).side.y), Math.atan(1.5 * path.getCurvature(u)), 2e-4);
    }
    expect(greatestStep(frames)).toBeLessThan(0.02);
    const plain = framesAlong(route(corner, { smoothing: 0 }), { up: UP, bank: 1.5 });
    expect(greatestStep(plain)).toBeGreaterThan(0.6);
  });

  test.each([
    [
      "a shaft that turns",
      [
        [0, 0, 0],
        [6, 0, 0],
        [6, 9, 0],
        [6, 9, 6],
      ],
    ],
    [
      "a switchback",
      [
        [0, 0, 0],
        [6, 0, 0],
        [6, 9, 0],
        [0, 9, 0],
      ],
    ],
    [
      "a vertical start",
      [
        [0, 0, 0],
        [0, 9, 0],
        [6, 9, 6],
      ],
    ],
    [
      "a loop",
      [
        [0, 0, 0],
        [9, 0, 0],
        [9, 6, 0.3],
        [3, 6, 0.6],
        [3, 0, 1],
        [12, 0, 1],
      ],
    ],
  ])("%s is passed smoothly, and ends upright", (_, points) => {
    const frames = framesAlong(route(points), { up: UP });
    expect(greatestStep(frames)).toBeLessThan(0.08);
    expectNear([...frames.at(1).up], [0, 1, 0]);
  });

  test("a loop is upside down at its top, and a vertical line has frames", () => {
    const loop = framesAlong(new THREE.ArcCurve(0, 0, 3, -PI / 2, 1.5 * PI), { up: UP });
    expectNear(
      shares.map((u) => loop.at(u).side.z),
      shares.map(() => 1),
      1e-9,
    );
    const shaft = framesAlong(new THREE.LineCurve3(v(0, 0, 0), v(0, 4, 0)), { up: UP });
    expectNear([shaft.at(0.5).up.length(), greatestStep(shaft)], [1, 0]);
  });

  test.each([{}, { up: UP }, { up: v(0, 10, -6), bank: 1 }])(
    "a closed path's close (%#)",
    (how) => {
      const frames = framesAlong(knot, how);
      expect(frames.at(1 - 1e-9).up.distanceTo(frames.at(0).up)).toBeLessThan(1e-6);
      expect(frames.at(-0.75)).toEqual(frames.at(0.25));
      // A jump would not shrink with the step.
      expect(greatestStep(frames, 900)).toBeLessThan(0.4 * greatestStep(frames));
    },
  );
});
