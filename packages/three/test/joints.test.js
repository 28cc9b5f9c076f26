import { between, forAll } from "@bezarc/testing/helpers";
import { moved, worstJoint } from "@bezarc/testing/joints";
import * as THREE from "three";
import { expect, test } from "vitest";
import { curveFromJSON, inSpace, smoothJoints } from "../src/index.ts";
import {
  card,
  controls,
  disc,
  expectJoined,
  types,
  v,
  viaText,
  Wave,
  withHoles,
} from "./helpers.js";

const curvesOf = (path) => path.curves.map((curve) => controls(curve).map((point) => [...point]));
const pathOf = (...curves) => Object.assign(new THREE.CurvePath(), { curves });
const polylineOf = (curve) =>
  curve.getPoints(400).flatMap((point, i, all) => (i > 0 ? [[[...all[i - 1]], [...point]]] : []));

function expectSettled(path, closed) {
  expectJoined(path, closed);
  expect(worstJoint(curvesOf(path), closed)).toBeLessThan(1e-8);
  expect(curvesOf(smoothJoints(path))).toEqual(curvesOf(path));
}

test("a shape is copied with no jump, and a hole that has none keeps its arc", () => {
  const shape = withHoles(card(1), disc(2, 2, 0.5));
  const before = viaText(shape);
  const result = smoothJoints(shape, { tolerance: 0.002 });
  expectSettled(result, true);
  expect([result.type, types(result.holes[0]), viaText(shape)]).toEqual(["Shape", "E", before]);
  expect(result.distanceError).toBeGreaterThan(0.001);
  expect(result.distanceError).toBeLessThanOrEqual(0.002);
});

test("in space, curves that bend in different planes are blended within the tolerance", () => {
  const [handle, far] = [between(0, 5), between(-6, 6)];
  forAll(
    { a: between(1, 5), b: handle, c: far, d: far, e: far, power: between(-4, -1) },
    ({ a, b, c, d, e, power }) => {
      const turn = new THREE.Euler(c, d, e);
      const [p, q, r, s, ...rest] = [
        [-12, c, d],
        [-8, 3, e],
        [-a, 0, 0],
        [0, 0, 0],
        [b < 1 ? 0 : b, 0, 0],
        [8, b < 1 ? 0 : d, b < 1 ? 0 : 4],
        [12, e, c],
      ].map((point) => v(...point).applyEuler(turn));
      const path = pathOf(
        new THREE.CubicBezierCurve3(p, q, r, s),
        new THREE.CubicBezierCurve3(s, ...rest),
      );
      const result = smoothJoints(path, { tolerance: 10 ** power });
      expectSettled(result);
      expect(moved(curvesOf(path), curvesOf(result), 1)).toBeLessThanOrEqual(result.distanceError);
      expect(result.distanceError).toBeLessThanOrEqual(10 ** power);
    },
    6,
  );
});

test("a closed path in space is blended across its start, and survives JSON", () => {
  const result = smoothJoints(inSpace(card(1), new THREE.Matrix4().makeRotationX(1)));
  expectSettled(result, true);
  expect(curvesOf(curveFromJSON(viaText(result)))).toEqual(curvesOf(result));
});

test.each([
  new THREE.SplineCurve([v(0, 0), v(4, 3), v(6, 0), v(12, 2)]),
  new THREE.CatmullRomCurve3([v(0, 0, 0), v(4, 3, 1), v(6, 0, 5), v(1, -4, 2)], true),
])("the knots of a $type are joints too", (spline) => {
  const result = smoothJoints(pathOf(spline), { tolerance: 0.01 });
  expectSettled(result, spline.closed);
  expect(moved(polylineOf(spline), curvesOf(result), 0.02, 1)).toBeLessThan(0.011);
});

test("a curve of the user's own stays, and its joint is reported", () => {
  class Helix extends THREE.Curve {
    getPoint = (t, target = v(0, 0, 0)) => target.set(Math.sin(t), 1 - Math.cos(t), t);
  }
  for (const path of [
    pathOf(new THREE.QuadraticBezierCurve(v(-4, 0), v(-2, -Math.PI), v(0, 0)), new Wave(1)),
    pathOf(new THREE.LineCurve3(v(-1, 0, -1), v(0, 0, 0)), new Helix()),
  ]) {
    const joints = [];
    const result = smoothJoints(path, { onJoint: (joint) => joints.push(joint) });
    expect(result.curves[1]).toBe(path.curves[1]);
    expect(joints).toMatchObject([{ point: { x: 0, y: 0 }, reason: "its point must stay" }]);
  }
});
