/** Blending the joints of three's paths, in the plane and in space. */
import type { Errors, JointOptions, JointReport } from "@bezarc/core";
import { blendInSpace, blendShape, copyJointOptions, type Piece } from "@bezarc/core/internal";
import type { CatmullRomCurve3, Curve, CurvePath, Vector2, Vector3 } from "three";
import { bendOf, lifted, tangentOf } from "./along.js";
import { isInSpace } from "./check.js";
import {
  type Copied,
  changeCopies,
  isShapePath,
  pathsOf,
  type ThreeOutline,
} from "./copy-paths.js";
import { reshape } from "./corners.js";
import { bezierOf } from "./draw-contours.js";
import { controlsOf, isBezierCurve, isEllipse, knotsOf, leavesOf, type Vector } from "./kinds.js";
import { slackOf } from "./weld.js";

type AnyOutline = ThreeOutline | CurvePath<Vector3>;

/** A spline as the cubics that it is, each found from four of its points. Its knots are joints too. */
function withoutSpline<V extends Vector>(curve: Curve<V>): Curve<V>[] {
  const points = (knotsOf(curve) ?? []) as Vector3[];
  if (points.length < 2) return [curve];
  const { closed } = curve as unknown as CatmullRomCurve3;
  const count = points.length - (closed ? 0 : 1);
  return Array.from({ length: count }, (_, i) => {
    const [b, c] = [1, 2].map((k) => curve.getPoint((i + k / 3) / count) as Vector3);
    const [a, d] = [points[i].clone(), points[(i + 1) % points.length].clone()];
    const handle = (end: Vector3, near: Vector3, far: Vector3, other: Vector3) =>
      end
        .clone()
        .addScaledVector(near.clone().sub(end), 3)
        .addScaledVector(far.clone().sub(end), -3 / 2)
        .addScaledVector(other.clone().sub(end), 1 / 3);
    return bezierOf([a, handle(a, b, c, d), handle(d, c, b, a), d] as V[]);
  });
}

function blendFlatPath(outline: ThreeOutline, { tolerance, onJoint }: JointOptions): Errors {
  const paths = pathsOf(outline);
  for (const path of paths) path.curves = leavesOf(path).flatMap(withoutSpline);
  // A user's own curve is read as many, whose joints are none of the user's.
  const curves = paths.flatMap((path) => path.curves);
  const hasOwn = curves.some((curve) => !isBezierCurve(curve) && !isEllipse(curve));
  const slack = hasOwn ? slackOf(curves) : 0;
  const tell = (joint: JointReport) => {
    const isAt = (curve: Curve<Vector2>) => curve.getPoint(0).distanceTo(joint.point) <= slack;
    if (!hasOwn || !joint.reason || curves.some(isAt)) onJoint?.(joint);
  };
  return reshape(outline, {}, undefined, (contours, host) =>
    blendShape(contours, { tolerance, onJoint: tell }, host),
  );
}

const pieceOf = (curve: Curve<Vector3>): Piece =>
  isBezierCurve(curve)
    ? controlsOf(curve)
    : (t) => ({ point: curve.getPoint(t), ahead: tangentOf(curve, t), bend: bendOf(curve, t) });

function blendSpacePath(path: CurvePath<Vector3>, options: JointOptions): Errors {
  const curves = leavesOf(path).flatMap(withoutSpline);
  const slack = slackOf(curves);
  const meet = (before: Curve<Vector3>, after: Curve<Vector3>) =>
    before.getPoint(1).distanceTo(after.getPoint(0)) <= slack;
  const [first, last] = [curves[0], curves[curves.length - 1]];
  if (path.autoClose && !meet(last, first))
    curves.push(bezierOf([last.getPoint(1), first.getPoint(0)]));

  const runs: Curve<Vector3>[][] = [];
  for (const [i, curve] of curves.entries()) {
    if (i > 0 && meet(curves[i - 1], curve)) runs[runs.length - 1].push(curve);
    else runs.push([curve]);
  }
  let distanceError = 0;
  path.curves = runs.flatMap((run) => {
    const sources = new Map(run.map((curve) => [pieceOf(curve), curve]));
    const result = blendInSpace([...sources.keys()], meet(run[run.length - 1], run[0]), options);
    distanceError = Math.max(distanceError, result.distanceError);
    return result.pieces.map(
      (piece) => sources.get(piece) ?? bezierOf((piece as Vector3[]).map(lifted)),
    );
  });
  return { curvatureError: 0, distanceError };
}

/** Does each in a list on its own. */
export function smoothJoints<P extends AnyOutline>(
  paths: readonly P[],
  options?: JointOptions,
): (P & Errors)[];
/**
 * A copy of a `Path`, a `Shape` with its holes, a `ShapePath` or a `CurvePath` in space, in which
 * every smooth joint is G2. Splines become cubics. The joints of a curve of your own stay.
 * @throws RangeError or TypeError for a number that is not finite, or bad options.
 */
export function smoothJoints<P extends AnyOutline>(path: P, options?: JointOptions): P & Errors;
export function smoothJoints(
  given: AnyOutline | readonly AnyOutline[],
  options: JointOptions = {},
): Copied {
  const settings = copyJointOptions(options);
  return changeCopies(given as ThreeOutline, (copy) =>
    !isShapePath(copy) && isInSpace("path", copy)
      ? blendSpacePath(copy as CurvePath<Vector> as CurvePath<Vector3>, settings)
      : blendFlatPath(copy, settings),
  );
}
