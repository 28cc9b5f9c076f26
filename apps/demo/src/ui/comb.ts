import { type Arc, type Beziers, curvatureComb, errorProfile, type Point } from "@bezarc/core";

export interface Tooth {
  root: Point;
  tip: Point;
}

/** A round magnification at which this error takes up about half a tooth. */
export const gainFor = (error: number): number =>
  [20, 10, 5, 2].find((gain) => gain * error <= 0.5) ?? 1;

/**
 * A comb with its curvature error magnified: a true arc would give teeth of exactly `length`. On a
 * plain comb, a difference of 1% is less than a pixel.
 */
export function magnifiedComb(
  curves: Beziers,
  arc: Arc,
  length: number,
  gain: number,
  steps = 32,
): Tooth[] {
  const errors = errorProfile(curves, arc, steps);
  return curvatureComb(curves, steps).map(({ point, normal }, i) => {
    const stretch = Math.min(Math.max(1 - gain * errors[i].curvatureError, -1), 3);
    const reach = Math.sign(arc.sweep) * length * stretch;
    return { root: point, tip: { x: point.x + normal.x * reach, y: point.y + normal.y * reach } };
  });
}
