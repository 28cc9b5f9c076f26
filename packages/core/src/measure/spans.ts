import { type Bezier, controls, derivative, partOf, pointOn } from "../base/bezier.js";
import { maximum } from "../base/maximum.js";
import { distance, lengthOf } from "../base/vector.js";

/** At a cusp the curvature has no bound, and this is how near to one it is read. */
const NARROWEST = 2 ** -24;

/**
 * The greatest value of some measure along a curve. Its peaks are as narrow as the curve's dips in
 * speed, so it is searched apart on spans over which the velocity changes by less than itself.
 */
export function maximumAlong(curve: Bezier, f: (t: number) => number): number {
  const search = (velocity: Bezier, t0: number, t1: number): number => {
    const middle = pointOn(velocity, 0.5);
    const limit = 0.85 * lengthOf(middle);
    if (t1 - t0 <= NARROWEST || !controls(velocity).some((v) => distance(v, middle) > limit)) {
      return maximum((t) => f(t0 + t * (t1 - t0)));
    }
    const half = (t0 + t1) / 2;
    return Math.max(
      search(partOf(velocity, 0, 0.5), t0, half),
      search(partOf(velocity, 0.5, 1), half, t1),
    );
  };
  return search(derivative(curve), 0, 1);
}
