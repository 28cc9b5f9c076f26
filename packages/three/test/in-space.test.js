import { expectNear } from "@bezarc/testing/helpers";
import { errorsOf } from "@bezarc/testing/oracle";
import * as THREE from "three";
import { expect, test } from "vitest";
import { ArcPath, arcCurve, curveFromJSON, inSpace, QuarticBezierCurve } from "../src/index.ts";
import {
  controls,
  expectFinite,
  expectJoined,
  shares,
  types,
  v,
  viaText,
  Wave,
} from "./helpers.js";

const { PI } = Math;
const matrix = new THREE.Matrix4()
  .makeRotationX(1)
  .scale(v(3, 3, 50))
  .setPosition(1, 2, 3);
const placed = (point) => v(point.x, point.y, 0).applyMatrix4(matrix).toArray();
const zigzag = [v(0, 0), v(1, 2), v(3, -1), v(4, 4), v(6, 0)];

test.each([
  ["a line", new THREE.LineCurve(v(0, 0), v(1, 2)), 1e-12],
  ["a quadratic", new THREE.QuadraticBezierCurve(...zigzag), 1e-9],
  ["a quartic", new QuarticBezierCurve(...zigzag), 1e-9],
  ["a spline", new THREE.SplineCurve(zigzag), 0.01],
  ["an ellipse", new THREE.EllipseCurve(1, 1, 3, 2, 1, 5, true, 0.5), 0.02],
  ["an arc of no sweep", new THREE.ArcCurve(1, 1, 3, 1, 1), 1e-12],
  ["one of our paths", arcCurve(new THREE.ArcCurve(0, 0, 2)), 1e-9],
  ["a user's own curve", new Wave(1), 0.01],
  [
    "a mixed path",
    new THREE.Path(zigzag).absarc(7, 0, 1, PI, 0).splineThru([v(9, 3), v(5, 6)]),
    0.02,
  ],
])("%s goes into space, and does all that a path there does", (_, curve, tolerance) => {
  const before = viaText(curve);
  const path = inSpace(curve, matrix);
  expect(viaText(curve)).toEqual(before);
  expect(path).toBeInstanceOf(ArcPath);
  expectJoined(path);
  // A path's getPoint goes by length already, and its getPointAt cuts corners.
  const at = (t) => (curve.curves ? curve.getPoint(t) : curve.getPointAt(t));
  for (const t of shares) expectNear(path.getPointAt(t).toArray(), placed(at(t)), tolerance);
  expect(Number.isFinite(curveFromJSON(viaText(path)).applyMatrix4(matrix).getCurvature(0.4))).toBe(
    true,
  );
  const profile = new THREE.Shape(zigzag.slice(0, 3));
  expectFinite(new THREE.ExtrudeGeometry(profile, { extrudePath: path, steps: 9 }));
});

test("a spline's cubics are its own spans", () => {
  const spline = new THREE.SplineCurve(zigzag);
  for (const [i, cubic] of inSpace(spline, matrix).curves.entries()) {
    expectNear(cubic.getPoint(0.3).toArray(), placed(spline.getPoint((i + 0.3) / 4)));
  }
});

test("a tolerance and the errors hold after the matrix", () => {
  const scale = new THREE.Matrix4().makeScale(100, 100, 1e6);
  const path = inSpace(new THREE.ArcCurve(0, 0, 1), scale, { tolerance: 1e-3 });
  const { distance, curvature } = errorsOf(path.curves.map(controls), { rx: 100 });
  expect(distance).toBeLessThan(1e-3);
  expectNear([path.distanceError, path.curvatureError], [distance, curvature], 1e-8);
  expect(inSpace(arcCurve(new THREE.ArcCurve()), scale).distanceError).toBeCloseTo(0.09035, 4);

  const wave = inSpace(new Wave(1), undefined, { tolerance: 1e-4 });
  const gaps = wave.getPoints(20).map(({ x, y }) => Math.abs(y - Math.sin((PI * x) / 2)));
  expect(Math.max(...gaps)).toBeLessThanOrEqual(wave.distanceError * 1.01);
  expect(wave.distanceError).toBeLessThanOrEqual(1e-4);
});

test("a path that closes itself gets its last line", () => {
  const path = Object.assign(new THREE.Path(zigzag), { autoClose: true });
  expect(types(inSpace(path))).toBe("LLLLL");
  expectJoined(inSpace(path), true);
});

test.each([
  [() => inSpace(null), /path must be a curve/],
  [() => inSpace(new THREE.Path()), /empty/],
  [() => inSpace(new THREE.LineCurve3()), /2D/],
  [() => inSpace(new THREE.ArcCurve(0, 0, Number.NaN)), /xRadius .* NaN/],
  [() => inSpace(new Wave(Infinity)), /finite/],
  [() => inSpace(new Wave(1), new THREE.Matrix3()), /Matrix4/],
  [() => inSpace(new Wave(1), new THREE.PerspectiveCamera().projectionMatrix), /affine/],
])("bad input gets a clear error (%#)", (call, message) => {
  expect(call).toThrow(message);
});

test.each([
  ["one point", 0.1, 0],
  ["a speck far from the origin", 1e6 + 0.1, 1e-5],
])("a curve of one's own that is %s is traced, as closely as its rounding allows", (_, x, size) => {
  const curve = new THREE.Curve();
  curve.getPoint = (t) => v(x + size * t, 0.7 + size * t ** 4);
  const path = inSpace(curve);
  expect(path.distanceError).toBeLessThan(1e-8);
  expectNear(path.getPoint(1).toArray(), [x + size, 0.7 + size, 0], 1e-9);
});
