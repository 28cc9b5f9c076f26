/** Points, tangents and curvature along any of three's curves, and along paths within paths. */
import type { Point } from "@bezarc/core";
import { curvature3, curvatureFrom, evaluate3, heading3 } from "@bezarc/core/internal";
import { type Curve, type CurvePath, type EllipseCurve, Vector3 } from "three";
import { sweepOf } from "./ellipse.js";
import { controlsOf, isBezierCurve, isEllipse, isPath, isPoint, type Vector } from "./kinds.js";

/** The parameter on the curve that `locate` last gave. Kept here, to save an object. */
const local = { t: 0.5 };
const heading = /* @__PURE__ */ new Vector3();

/** The curve at a share t of a path's length. Curves that are one point give way to the others. */
function locate<V extends Vector>(path: CurvePath<V>, t: number): Curve<V> {
  const { curves } = path;
  if (curves.length === 0) throw new RangeError("The path is empty: it has no curves");
  const ends = path.getCurveLengths();
  const last = ends.length - 1;
  const length = Math.min(Math.max(t, 0), 1) * ends[last];
  let index = 0;
  for (let high = last; index < high; ) {
    const middle = (index + high) >> 1;
    if (ends[middle] >= length) high = middle;
    else index = middle + 1;
  }
  while (index < last && isStill(curves, ends, index)) index++;
  while (index > 0 && isStill(curves, ends, index)) index--;

  const start = index > 0 ? ends[index - 1] : 0;
  const share = Math.min(Math.max((length - start) / (ends[index] - start) || 0, 0), 1);
  const curve = curves[index];
  const isEven = share === 0 || share === 1 || isPath(curve);
  local.t = isEven ? share : curve.getUtoTmapping(share, null as never);
  return curve;
}

/** The test of length comes first only because it is quicker. */
const isStill = (curves: Curve<Vector>[], ends: number[], index: number): boolean =>
  ends[index] - (index > 0 ? ends[index - 1] : 0) <= 1e-6 * ends[ends.length - 1] &&
  isPoint(curves[index]);

/** On a path t is a share of the length, and on any other curve it is the parameter. */
export function pointOf<V extends Vector>(curve: Curve<V>, t: number, target?: V): V {
  return isPath(curve) ? pointOf(locate(curve, t), local.t, target) : curve.getPoint(t, target);
}

/** Exact on lines, Béziers and ellipses. Like three's, it is zero on a curve that is one point. */
export function tangentOf<V extends Vector>(curve: Curve<V>, t: number, target?: V): V {
  if (isPath(curve)) return tangentOf(locate(curve, t), local.t, target);
  if (isBezierCurve(curve)) heading3(controlsOf(curve), t, heading);
  else if (isEllipse(curve)) heading.copy(ellipseMotion(curve, t)[0]);
  else return curve.getTangent(t, target);
  return (target ?? curve.getPoint(0)).copy(heading.normalize()) as V;
}

/** Exact on lines, Béziers and ellipses, and signed in 2D. */
export function curvatureOf(curve: Curve<Vector>, t: number): number {
  if (isPath(curve)) return curvatureOf(locate(curve, t), local.t);
  if (isBezierCurve(curve)) return curvature3(controlsOf(curve), t);
  const [velocity, acceleration] = motionOf(curve, t);
  return curvatureFrom(velocity, acceleration, !("z" in curve.getPoint(t)));
}

/** The curvature of a single curve, as a vector toward its centre. It is zero at a standstill. */
export function bendOf(curve: Curve<Vector>, t: number): Vector3 {
  const [velocity, acceleration] = motionOf(curve, t);
  const square = velocity.lengthSq();
  return square > 0 ? acceleration.projectOnPlane(velocity).divideScalar(square) : velocity;
}

/** The velocity and the acceleration of a single curve. */
function motionOf(curve: Curve<Vector>, t: number): Vector3[] {
  if (isBezierCurve(curve)) return bezierMotion(controlsOf(curve), t);
  return isEllipse(curve) ? ellipseMotion(curve, t) : sampledMotion(curve, t);
}

const bezierMotion = (controls: Vector[], t: number): Vector3[] =>
  [1, 2].map((order) =>
    order < controls.length ? lifted(evaluate3(controls, t, order, heading)) : new Vector3(),
  );

/** The first two derivatives by the angle. */
function ellipseMotion(curve: EllipseCurve, t: number): Vector3[] {
  const { aStartAngle, xRadius, yRadius, aRotation } = curve;
  const sweep = sweepOf(curve);
  const [cos, sin] = [Math.cos(aStartAngle + t * sweep), Math.sin(aStartAngle + t * sweep)];
  return [
    new Vector3(-xRadius * sin, yRadius * cos, 0).multiplyScalar(Math.sign(sweep)),
    new Vector3(-xRadius * cos, -yRadius * sin, 0),
  ].map((vector) => vector.applyAxisAngle(new Vector3(0, 0, 1), aRotation));
}

/** The step of three's own differences. */
const STEP = 1e-4;

/** The first two differences, which stand for derivatives. */
function sampledMotion(curve: Curve<Vector>, t: number): Vector3[] {
  const middle = Math.min(Math.max(t, STEP), 1 - STEP);
  const [before, here, after] = [-STEP, 0, STEP].map((step) =>
    lifted(curve.getPoint(middle + step)),
  );
  return [after.clone().sub(before).divideScalar(2), after.sub(here).add(before.sub(here))];
}

/** A new vector in space. One of the plane gets z = 0. */
export const lifted = ({ x, y, z = 0 }: Point & { z?: number }): Vector3 => new Vector3(x, y, z);
