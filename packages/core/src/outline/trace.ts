/** Cubics for a curve that is known only by its points. */
import { type Bezier, fromControls, pointOn } from "../base/bezier.js";
import { MOST_PIECES } from "../base/check.js";
import type { Point } from "../base/types.js";
import { advance, distance, minus } from "../base/vector.js";

/** Where a cubic is compared with the curve. They are uneven, so that no wave hides between them. */
const TRACE_PROBES = [0.11, 0.27, 0.38, 0.5, 0.64, 0.76, 0.91];
/** The step of the differences that stand for derivatives. */
const TRACE_STEP = 1e-6;

/**
 * Cubics that take the curve's points and velocities at their ends, halved until they are within a
 * tolerance of it at the probes, and the greatest distance found there.
 * @throws RangeError where more than 65,536 are needed.
 */
export function traceCurve(
  at: (t: number) => Point,
  tolerance: number,
): { cubics: Bezier[]; distanceError: number } {
  const cubics: Bezier[] = [];
  let distanceError = 0;
  const handle = (t: number, reach: number) => {
    const step = Math.min(TRACE_STEP, Math.abs(reach));
    const [before, after] = [Math.max(t - step, 0), Math.min(t + step, 1)];
    return advance(at(t), minus(at(after), at(before)), reach / (after - before));
  };
  const trace = (t0: number, t1: number) => {
    const span = t1 - t0;
    const cubic = fromControls([at(t0), handle(t0, span / 3), handle(t1, -span / 3), at(t1)]);
    const error = Math.max(
      ...TRACE_PROBES.map((t) => distance(pointOn(cubic, t), at(t0 + t * span))),
    );
    if (error > tolerance && span > 1e-12) {
      trace(t0, t0 + span / 2);
      trace(t0 + span / 2, t1);
    } else if (cubics.length === MOST_PIECES) {
      throw new RangeError(
        "The curve needs more than the limit of 65,536 pieces: loosen the tolerance",
      );
    } else {
      cubics.push(cubic);
      distanceError = Math.max(distanceError, error);
    }
  };
  trace(0, 1);
  return { cubics, distanceError };
}
