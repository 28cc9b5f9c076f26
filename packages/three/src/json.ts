import type * as three from "three";
import { curvatureOf } from "./along.js";
import { ArcPath } from "./arc-path.js";
import type { Vector } from "./kinds.js";
import { PlanePath } from "./plane.js";
import type { QuarticBezierCurve, QuarticBezierCurve3 } from "./quartic.js";
import { reviveCurve } from "./revive-curve.js";

type InPlane =
  | three.LineCurve
  | three.QuadraticBezierCurve
  | three.CubicBezierCurve
  | QuarticBezierCurve
  | three.ArcCurve
  | three.SplineCurve
  | three.Shape;
type InSpace =
  | three.LineCurve3
  | three.QuadraticBezierCurve3
  | three.CubicBezierCurve3
  | QuarticBezierCurve3
  | three.CatmullRomCurve3;

/** Whatever JSON can hold. The kinds are listed so that it can be narrowed or cast to any of them. */
type Restored<V extends Vector> = (
  | three.Curve<V>
  | ArcPath<V>
  | Extract<InPlane | InSpace, three.Curve<V>>
) &
  Pick<ArcPath<V>, "getCurvature">;

/**
 * Restores a curve, a path or a shape from its `toJSON()`, quartics and paths within paths
 * included. three's own loaders look curve types up in a closed table, and fail on ours. The result
 * has `getCurvature`, whatever its kind.
 * @throws TypeError for JSON that is not a curve's, and RangeError for a newer format.
 */
export function curveFromJSON<V extends Vector = three.Vector3>(
  json: three.CurveJSON,
): Restored<V> {
  const curve = reviveCurve(json, (saved) =>
    "currentPoint" in saved ? new PlanePath() : new ArcPath(),
  );
  if (!("getCurvature" in curve)) {
    // Not enumerable, so that the curve still equals the one that was saved.
    const value = (t: number) => curvatureOf(curve, t);
    Object.defineProperty(curve, "getCurvature", { value, writable: true, configurable: true });
  }
  return curve as Restored<V>;
}
