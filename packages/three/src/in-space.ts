import type { Options } from "@bezarc/core";
import { copyOptions, worstOf } from "@bezarc/core/adapter";
import { type Curve, Matrix4, type Vector2, type Vector3 } from "three";
import { lifted } from "./along.js";
import { type ArcPath, pathOf } from "./arc-path.js";
import { dimensionsOf } from "./check.js";
import { cubicsOf } from "./cubics.js";
import {
  bezierOf,
  type Curves,
  drawFit,
  errorsWithin,
  exactly,
  inPlane,
  joinCurves,
} from "./draw-contours.js";
import { controlsOf, isBezierCurve, isEllipse, isPath, leavesOf } from "./kinds.js";
import { checkAffine, stretchOf } from "./matrix.js";
import { replaceEllipses } from "./replace-arcs.js";
import { slackOf, weld } from "./weld.js";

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
  const settings = copyOptions(options);
  if (dimensionsOf("path", path) !== 2)
    throw new TypeError("path must be a 2D curve: this one is in space already");
  checkAffine(matrix);
  const stretch = stretchOf(matrix, 2);
  if (settings.tolerance && stretch > 0) settings.tolerance /= stretch;

  const fit = joinCurves(leavesOf(path).map((curve) => withoutSplines(curve, settings.tolerance)));
  const flat = replaceEllipses(fit.curves, settings);
  // The ends of a path that closes itself may be apart by rounding, or by a whole line.
  const slack = slackOf(flat.curves);
  const start = flat.curves[0].getPoint(0);
  const end = flat.curves[flat.curves.length - 1].getPoint(1);
  if (isPath(path) && path.autoClose && end.distanceTo(start) > slack)
    flat.curves.push(bezierOf([end, start]));
  weld(flat.curves, () => true, slack);

  const { curvatureError, distanceError } = [fit, flat].reduce(worstOf, errorsWithin(path));
  const curves = flat.curves.map((curve) =>
    bezierOf(controlsOf(curve).map((point) => lifted(point).applyMatrix4(matrix))),
  );
  return pathOf({ curves, curvatureError, distanceError: distanceError * stretch });
}

/** Ellipses as they are, and new Béziers for any other curve. */
function withoutSplines(curve: Curve<Vector2>, tolerance: number | undefined): Curves<Vector2> {
  if (isEllipse(curve)) return exactly([curve]);
  if (isBezierCurve(curve))
    return exactly([bezierOf(controlsOf(curve).map((point) => point.clone()))]);
  return drawFit(cubicsOf(curve, tolerance), inPlane);
}
