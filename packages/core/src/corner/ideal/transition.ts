/** How many Béziers a transition gets, and how close they come. All is at the spiral's scale. */
import type { Bezier } from "../../base/bezier.js";
import type { Errors, Options, Pair } from "../../base/types.js";
import { isFree } from "../../fit/settings.js";
import type { Solver } from "../../outline/fit.js";
import { errorFromIdeal } from "./ideal-errors.js";
import { quadraticBetween } from "./pieces.js";
import { type Pose, poseOn, type Spiral } from "./spiral.js";

/** Makes the curves of one degree through poses at equal steps along a spiral. It may move those. */
export interface TransitionFamily {
  (poses: Pose[], spiral: Spiral): Bezier[];
  /** Whether so many surely cannot keep a curvature error. */
  areTooFew?: (spiral: Spiral, count: number, allowed: number) => boolean;
  /** Tells quickly whether they keep a curvature error, where it can. */
  glance?: (spiral: Spiral, curves: Bezier[], allowed: number) => boolean | undefined;
}

export const quadratics = (poses: Pose[]): Bezier[] =>
  poses.slice(1).map((pose, i) => quadraticBetween(poses[i], pose));

/** What fits a smooth corner: a family of transitions for each degree, and a solver for its arc. */
export type Families = Record<number, TransitionFamily> & { arc: Solver };

/** By degree, the curvature error that is allowed when there is no tolerance. */
export const USUAL_ERROR = [0, 0, 0.15, 0.0125, 0.00012];

/**
 * The longest clothoids that one to four cubics follow to within the usual error, each as a
 * polynomial in how flat the arc's curve ends. They are empirical, and right to within `DOUBT`.
 */
const LONGEST = [
  [0.9694, 10.46, -95],
  [1.3867, 23.68, -168],
  [2.3424, 31.85, -395],
  [3.42, 46, -650],
];
const DOUBT = 0.001;

/** A cubic's curvature error falls only as the square of the count, so this is about 1e-7. */
const MOST_CURVES = 1024;

export function transitionError(kind: keyof Errors, spiral: Spiral, curves: Bezier[]): number {
  const step = spiral.length / curves.length;
  const poseAt = (s: number) => poseOn(spiral, s);
  return Math.max(
    0,
    ...curves.map((curve, i) => errorFromIdeal(kind, curve, poseAt, i * step, (i + 1) * step)),
  );
}

/**
 * The fewest curves that meet the tolerances, or the usual error if there are none.
 * @param ends The curvatures that the curves before and after it really have.
 */
export function fitTransition(
  spiral: Spiral,
  ends: Pair<number>,
  options: Options,
  family: TransitionFamily,
): Bezier[] {
  const { degree = 3, pieces, tolerance } = options;
  const { length } = spiral;
  if (length === 0) return [];
  const free = isFree(options);
  const wanted = free ? USUAL_ERROR[degree] : (options.curvatureTolerance ?? Infinity);
  // No count mends what its neighbours are off by.
  const forced = Math.max(Math.abs(ends[0] - spiral.curvature), Math.abs(ends[1] - 1));
  const allowed = degree > 2 && forced > wanted ? 1.05 * forced : wanted;
  const isCharted = free && ends[1] <= 1 && forced <= wanted;
  const attempt = (count: number) => {
    const terms = degree === 3 && spiral.curvature === 0 && !pieces && LONGEST[count - 1];
    // Far beyond these lengths, the curvature of one or two cubics no longer rises all the way.
    const longest =
      terms && (isCharted ? terms[0] + forced * (terms[1] + forced * terms[2]) : 1.6 * terms[0]);
    if ((longest && length > longest + DOUBT) || family.areTooFew?.(spiral, count, allowed))
      return undefined;
    const poses = [{ x: 0, y: 0, angle: 0, cos: 1, sin: 0, curvature: ends[0] }];
    for (let i = 1; i < count; i++) poses.push(poseOn(spiral, (length * i) / count));
    const { x, y, angle, cos, sin } = spiral.end;
    poses.push({ x, y, angle, cos, sin, curvature: ends[1] });
    const curves = family(poses, spiral);
    if (!curves.every(isWhole)) return undefined;
    if (longest && isCharted && length < longest - DOUBT) return curves;
    const meets = (kind: keyof Errors, limit = Infinity) =>
      limit === Infinity || transitionError(kind, spiral, curves) <= limit;
    return (family.glance?.(spiral, curves, allowed) ?? meets("curvatureError", allowed)) &&
      meets("distanceError", tolerance)
      ? curves
      : undefined;
  };
  const curves = pieces ? attempt(pieces) : fewest(attempt);
  if (curves) return curves;
  throw new RangeError(
    pieces
      ? `pieces: ${pieces} cannot draw a transition this wide or this closely`
      : "A transition needs more than the limit of 1,024 pieces: loosen the tolerance",
  );
}

/** `every` would box each number. */
function isWhole(curve: Bezier): boolean {
  for (let i = 0; i < curve.length; i++) if (!Number.isFinite(curve[i])) return false;
  return true;
}

/** Small counts are tried in turn, and large ones by doubling and then halving. */
function fewest(attempt: (count: number) => Bezier[] | undefined): Bezier[] | undefined {
  let tooFew = 0;
  let best: Bezier[] | undefined;
  while (best ? best.length - tooFew > 1 : tooFew < MOST_CURVES) {
    const count = best ? (best.length + tooFew) >> 1 : tooFew < 8 ? tooFew + 1 : 2 * tooFew;
    const curves = attempt(count);
    if (curves) best = curves;
    else tooFew = count;
  }
  return best;
}
