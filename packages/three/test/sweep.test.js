import { expectNear, expectRelative } from "@bezarc/testing/helpers";
import { extentOf, faultsOf, valuesOf } from "@bezarc/testing/mesh";
import * as THREE from "three";
import { describe, expect, test } from "vitest";
import { framesAlong, sweepAlong, tubeAlong } from "../src/index.ts";
import { rectangle, shares, v, withHoles } from "./helpers.js";
import { knot, line, plank, ramp, route, UP } from "./routes.js";

test("a ramp's frames stay level, and lean into its bends by the curvature", () => {
  const level = framesAlong(ramp, { up: UP });
  for (const u of shares) expectNear(level.at(u).side.y, 0);
  const bend = route([
    [0, 0, 0],
    [0, 0, -5],
    [5, 0, -5],
  ]);
  const { side } = framesAlong(bend, { up: UP, bank: 2 }).at(0.5);
  expectNear(Math.asin(-side.y), Math.atan(2 * bend.getCurvature(0.5)), 1e-4);
});

test("a closed path's own frames close, so three's extrusion has no seam", () => {
  const { normals, tangents } = knot.computeFrenetFrames(200, false);
  expect(normals[200]).toEqual(normals[0]);
  for (const [i, normal] of normals.slice(1).entries()) {
    const carry = new THREE.Quaternion().setFromUnitVectors(tangents[i], tangents[i + 1]);
    expect(normals[i].clone().applyQuaternion(carry).angleTo(normal)).toBeLessThan(0.03);
  }
  const { position } = new THREE.ExtrudeGeometry(plank, { extrudePath: knot, steps: 20 })
    .attributes;
  const atSeam = valuesOf(position).filter((p) => v(...p).distanceTo(knot.getPoint(0)) < 0.52);
  expect(new Set(atSeam.map((point) => point.map((value) => value.toFixed(4)).join())).size).toBe(
    4,
  );
});

describe("sweepAlong", () => {
  test("a picture frame has mitres", () => {
    const corners = [
      [0, 0, 0],
      [4, 0, 0],
      [4, 3, 0],
      [0, 3, 0],
    ];
    const frame = sweepAlong(route(corners, { radius: 0, closed: true }), plank);
    expect([faultsOf(frame), frame.index.count / 3]).toEqual([{}, 32]);
    expectNear(extentOf(frame).volume, 0.2 * 14, 1e-5);
  });

  test("a hollow profile lies along side and up, with two rings on a line, and caps", () => {
    const profile = withHoles(rectangle(1, 0, 3, 2), rectangle(2, 0.5, 1, 1));
    const bar = sweepAlong(line, profile, { up: UP });
    bar.computeBoundingBox();
    expect([...bar.boundingBox.min, ...bar.boundingBox.max]).toEqual([1, 0, -10, 4, 2, 0]);
    expect([faultsOf(bar), bar.groups.map(({ count }) => count / 3)]).toEqual([{}, [16, 8, 8]]);
    expectNear(extentOf(bar).volume, 50, 1e-9);
    expect(faultsOf(sweepAlong(line, profile, { caps: false })).open.count).toBe(16);
  });
});

test("a tube's caps close it", () => {
  const tube = tubeAlong(ramp, { radius: 0.3, tolerance: 0.03, caps: true });
  expect([faultsOf(tube), tube.groups.length]).toEqual([{}, 3]);
  expectRelative(extentOf(tube).volume, 2 * Math.SQRT2 * 0.09 * ramp.getLength(), 0.02);
  const loop = tubeAlong(knot, { radius: 0.3, tolerance: 0.03, caps: true });
  expect([faultsOf(loop), loop.groups]).toEqual([{}, []]);
});

test.each([
  [() => framesAlong(new THREE.CurvePath()), /empty/],
  [() => framesAlong(line, { up: v(0, 0, 0) }), /up must have a direction/],
  [() => framesAlong(line, { up: [0, 1, 0] }), /up.x .* undefined/],
  [() => framesAlong(line, { bank: Number.NaN }), /bank .* NaN/],
  [() => framesAlong(line).at(1.5), /u .* 1.5/],
  [() => sweepAlong(line), /profile/],
  [() => sweepAlong(line, new THREE.Shape()), /profile must enclose an area/],
  [() => sweepAlong(line, plank, { scale: (u) => 0.5 - u }), /scale\(0.50.*negative/],
  [() => sweepAlong(line, plank, { scale: 0 }), /scale must be above 0/],
  [() => sweepAlong(knot, plank, { scale: (u) => 1 + u }), /both ends .* 1 and 2/],
  [() => sweepAlong(line, plank, { scale: 1e40 }), /size of the sweep .* limits/],
  [() => sweepAlong(line, plank, { caps: 1 }), /caps .* 1/],
  [() => sweepAlong(ramp, plank, { tolerance: 1e-14 }), /65,536 rings/],
  [() => tubeAlong(line, { radius: 1, caps: "yes" }), /caps .* "yes"/],
])("bad input gets a clear error (%#)", (call, message) => {
  expect(call).toThrow(message);
});
