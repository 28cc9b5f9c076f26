/** How many Béziers a transition gets, and how close they come. All is at the spiral's scale. */
import type { Bezier } from "../base/bezier.js";
import type { Errors, Options } from "../base/types.js";
import type { Solver } from "../outline/fit.js";
import { errorFromIdeal } from "./ideal-errors.js";
import { quadraticBetween } from "./pieces.js";
import { type Pose, poseOn, type Spiral } from "./spiral.js";

/** Makes the curves of one degree through some poses at some lengths along a spiral. */
export type Family = (poses: Pose[], cuts: number[]) => Bezier[];

export const quadratics: Family = (poses) =>
  poses.slice(1).map((pose, i) => quadraticBetween(poses[i], pose));

/** What fits a smooth corner: a family of transitions for each degree, and a solver for its arc. */
export type Families = Record<number, Family> & { arc: Solver };

/** By degree, the curvature error that is allowed when there is no tolerance. */
export const USUAL_ERROR = [0, 0, 0.15, 0.0125, 0.00012];

export const isFree = ({ pieces, tolerance, curvatureTolerance }: Options): boolean =>
  (pieces ?? tolerance ?? curvatureTolerance) === undefined;

/** The longest clothoids that one, two, three and four cubics follow to within the usual error. */
const LONGEST = [0, 0.966, 1.385, 2.335, 3.15];

/** A cubic's curvature error falls only as the square of the count, so this is about 1e-7. */
const MOST_PIECES = 1024;

/** Where the pieces meet. Only cubics can hold an inflection, so the others are cut at it. */
function cutsOf({ length, curvature }: Spiral, count: number, degree: number): number[] {
  const cuts: number[] = [];
  for (let i = 0; i <= count; i++) cuts.push((length * i) / count);
  if (curvature < 0 && degree !== 3 && count > 1) {
    const share = curvature / (curvature - 1);
    const nearest = Math.round(share * count);
    if (degree === 2 || nearest % count !== 0) {
      cuts[Math.min(Math.max(nearest, 1), count - 1)] = share * length;
    }
  }
  return cuts;
}

export function transitionError(kind: keyof Errors, spiral: Spiral, curves: Bezier[]): number {
  if (curves.length === 0) return 0;
  const cuts = cutsOf(spiral, curves.length, curves[0].length / 2 - 1);
  const poseAt = (s: number) => poseOn(spiral, s);
  return Math.max(
    ...curves.map((curve, i) => errorFromIdeal(kind, curve, poseAt, cuts[i], cuts[i + 1])),
  );
}

/**
 * The fewest curves that meet the tolerances, or the usual error if there are none.
 * @param ends The curvatures that the curves before and after it really have.
 */
export function fitTransition(
  spiral: Spiral,
  ends: [number, number],
  options: Options,
  family: Family,
): Bezier[] {
  const { degree = 3, pieces, tolerance } = options;
  const { length } = spiral;
  const build = (count: number) => {
    const cuts = cutsOf(spiral, count, degree);
    const poses = cuts.map((s, i) => (i < count ? poseOn(spiral, s) : { ...spiral.end }));
    poses[0].curvature = ends[0];
    poses[count].curvature = ends[1];
    return family(poses, cuts);
  };

  const free = isFree(options);
  const wanted = free ? USUAL_ERROR[degree] : (options.curvatureTolerance ?? Infinity);
  // No count mends what its neighbours are off by.
  const forced = Math.max(Math.abs(ends[0] - spiral.curvature), Math.abs(ends[1] - 1));
  const allowed = degree > 2 && forced > wanted ? 1.05 * forced : wanted;
  const clothoid = degree === 3 && spiral.curvature === 0;
  const attempt = (count: number) => {
    const known = clothoid && count < LONGEST.length;
    // An arc whose curve ends a little flat lets a longer clothoid pass. Far beyond that, the
    // curvature of one or two cubics no longer rises all the way.
    const slack = free ? 1.004 + 17 * forced : 1.6;
    if (known && !pieces && length > slack * LONGEST[count]) return undefined;
    const curves = build(count);
    if (curves.some((curve) => !Number.isFinite(curve.reduce((sum, value) => sum + value))))
      return undefined;
    if (
      known &&
      free &&
      length <= (1 + 9 * forced) * LONGEST[count] &&
      ends[1] <= 1 &&
      forced <= wanted
    )
      return curves;
    const meets = (kind: keyof Errors, limit = Infinity) =>
      limit === Infinity || transitionError(kind, spiral, curves) <= limit;
    return meets("curvatureError", allowed) && meets("distanceError", tolerance)
      ? curves
      : undefined;
  };
  return pieces ? exactly(pieces, attempt) : fewest(attempt);
}

type Attempt = (count: number) => Bezier[] | undefined;

function exactly(pieces: number, attempt: Attempt): Bezier[] {
  const curves = attempt(pieces);
  if (curves) return curves;
  throw new RangeError(`pieces: ${pieces} cannot draw a transition this wide or this closely`);
}

/** Small counts are tried in turn, and large ones by doubling and then halving. */
function fewest(attempt: Attempt): Bezier[] {
  let tooFew = 0;
  let count = 1;
  let best = attempt(count);
  while (!best) {
    if (count === MOST_PIECES) {
      throw new RangeError(
        "A transition needs more than the limit of 1,024 pieces: loosen the tolerance",
      );
    }
    tooFew = count;
    count = count < 8 ? count + 1 : 2 * count;
    best = attempt(count);
  }
  while (best.length - tooFew > 1) {
    count = (best.length + tooFew) >> 1;
    const curves = attempt(count);
    if (curves) best = curves;
    else tooFew = count;
  }
  return best;
}
