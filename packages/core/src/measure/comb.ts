import { motionOf, piecesOf, pointOn } from "../base/bezier.js";
import { checkBeziers, checkCount } from "../base/check.js";
import type { Beziers, Point } from "../base/types.js";
import { rightOf, unit } from "../base/vector.js";

/** A tooth of a curvature comb. Its tip is at point + scale · curvature · normal. */
export interface CombTooth {
  point: Point;
  /** The unit tangent, turned a quarter from +y toward +x: outward where curvature is positive. */
  normal: Point;
  /** Positive where the curve turns from +x toward +y. */
  curvature: number;
}

/**
 * Samples for a curvature comb. A joint is sampled from both sides, so that a jump shows.
 * @param steps Each curve gives `steps + 1` teeth, evenly spread in its parameter.
 */
export function curvatureComb(curves: Beziers, steps = 16): CombTooth[] {
  checkBeziers("curves", curves);
  checkCount("steps", steps);
  return piecesOf(curves).flatMap((curve) => {
    const motion = motionOf(curve);
    return Array.from({ length: steps + 1 }, (_, i) => {
      const { velocity, curvature } = motion(i / steps);
      const normal = unit(rightOf(velocity));
      return { point: pointOn(curve, i / steps), normal, curvature };
    });
  });
}

/** The signed curvature at the start of `after`, less that at the end of `before`. */
export function curvatureJump(before: Beziers, after: Beziers): number {
  checkBeziers("before", before);
  checkBeziers("after", after);
  const last = before.points.slice(-2 * (before.degree + 1));
  const first = after.points.slice(0, 2 * (after.degree + 1));
  return motionOf(first)(0).curvature - motionOf(last)(1).curvature;
}
