import type { Errors, Options } from "@bezarc/core";
import { sizeOf, traceCurve, worstOf } from "@bezarc/core/adapter";
import { type Curve, Matrix4, type SplineCurve, type Vector2, type Vector3 } from "three";
import { lifted } from "./along.js";
import { type ArcPath, pathOf } from "./arc-path.js";
import { dimensionsOf } from "./check.js";
import {
  bezierOf,
  drawBezier,
  errorsOf,
  exactly,
  type Fit,
  inPlane,
  joinFits,
} from "./draw-contours.js";
import { controlsOf, isBezierCurve, isEllipse, isPath, isSpline, leavesOf } from "./kinds.js";
import { checkAffine, stretchOf } from "./matrix.js";
import { readOptions } from "./options.js";
import { replaceEllipses } from "./replace-arcs.js";
import { slackOf, weld } from "./weld.js";

/** Without a tolerance, a user's own kind of curve is traced to this share of its size. */
const TRACED = 1e-6;

/**
 * A 2D curve or path as a 3D path, in the plane z = 0 or placed by a matrix. Lines, Béziers and
 * splines carry over exactly, ellipses are fitted, and other curves are traced with cubics. A
 * `Shape` gives its outline: its holes are paths of their own.
 * @param options For the ellipses. A tolerance holds after the matrix, and for traced curves too.
 * @throws RangeError or TypeError for a curve that is not 2D, a number that is not finite, a matrix
 * that is not affine, or bad options.
 */
export function inSpace(
  path: Curve<Vector2>,
  matrix = new Matrix4(),
  options: Options = {},
): ArcPath<Vector3> {
  const settings = readOptions(options);
  if (dimensionsOf("path", path) !== 2)
    throw new TypeError("path must be a 2D curve: this one is in space already");
  checkAffine(matrix);
  const stretch = stretchOf(matrix, 2);
  if (settings.tolerance && stretch > 0) settings.tolerance /= stretch;

  const fit = joinFits(leavesOf(path).map((curve) => withoutSplines(curve, settings.tolerance)));
  const flat = replaceEllipses(fit.curves, settings);
  // The ends of a path that closes itself may be apart by rounding, or by a whole line.
  const slack = slackOf(flat.curves);
  const [end, start] = [
    flat.curves[flat.curves.length - 1].getPoint(1),
    flat.curves[0].getPoint(0),
  ];
  if (isPath(path) && path.autoClose && end.distanceTo(start) > slack)
    flat.curves.push(bezierOf([end, start]));
  weld(flat.curves, () => true, slack);

  const { curvatureError, distanceError } = [fit, flat].reduce(worstOf, errorsWithin(path));
  const curves = flat.curves.map((curve) =>
    bezierOf(controlsOf(curve).map((point) => lifted(point).applyMatrix4(matrix))),
  );
  return pathOf({ curves, curvatureError, distanceError: distanceError * stretch });
}

const errorsWithin = (curve: Curve<Vector2>): Errors =>
  (isPath(curve) ? curve.curves.map(errorsWithin) : []).reduce(worstOf, errorsOf(curve));

/** Ellipses as they are, and new Béziers for any other curve. */
function withoutSplines(curve: Curve<Vector2>, tolerance: number | undefined): Fit<Vector2> {
  if (isEllipse(curve)) return exactly([curve]);
  if (isBezierCurve(curve))
    return exactly([bezierOf(controlsOf(curve).map((point) => point.clone()))]);
  if (isSpline(curve)) return exactly(splineCubics(curve));
  const allowed = tolerance ?? TRACED * sizeOf(curve.getPoints(64));
  const { cubics, distanceError } = traceCurve((t) => curve.getPoint(t), allowed);
  return { ...exactly(cubics.map((cubic) => drawBezier(cubic, inPlane))), distanceError };
}

/** Each span of a uniform Catmull-Rom spline is a cubic. three repeats the points at the ends. */
function splineCubics({ points }: SplineCurve): Curve<Vector2>[] {
  const at = (i: number) => points[Math.min(Math.max(i, 0), points.length - 1)].clone();
  const handle = (i: number, way: number) =>
    at(i).addScaledVector(at(i + way).sub(at(i - way)), 1 / 6);
  return Array.from({ length: Math.max(points.length - 1, 1) }, (_, i) =>
    bezierOf([at(i), handle(i, 1), handle(i + 1, -1), at(i + 1)]),
  );
}
