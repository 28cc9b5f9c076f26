import type { Arc, Errors, Options, Spline } from "@bezarc/core";
import { POWERS_OF_TEN } from "./numbers.js";
import type { DigitOptions } from "./options.js";

/** What rounding may add to an arc's relative curvature error. */
const ROUNDING_BUDGET = 1e-4;

/** The fewest decimals that keep a spline within the budget and the caller's tolerances. */
export function decimalsFor(arc: Arc, spline: Spline, options: Options): number {
  const { degree, pieces, curvatureError, distanceError } = spline;
  const { tolerance = Infinity, curvatureTolerance = Infinity } = options;
  const { x, y } = arc.radius;
  const sweep = Math.abs(arc.sweep) / pieces;

  // On the unit circle, moving each control point by e changes the curvature by at most about
  // e times this: the first term through the second derivative, the other through the speed.
  const bound = (4 * degree * (degree - 1)) / (sweep * sweep) + (4 * degree) / sweep;
  // A quadratic's own curvature can be far from 1, which scales the change.
  const sensitivity = degree === 2 ? bound * (1 + curvatureError) : bound;
  const budget = Math.min(ROUNDING_BUDGET, curvatureTolerance - curvatureError);
  const allowed = Math.min((budget * Math.min(x, y)) / sensitivity, tolerance - distanceError);
  return decimalsWithin(allowed);
}

/** The fewest decimals that move no point by more than a distance. */
function decimalsWithin(allowed: number): number {
  // Rounding both coordinates moves a point by up to √½ of the last decimal.
  let decimals = 0;
  while (decimals < POWERS_OF_TEN.length && allowed * POWERS_OF_TEN[decimals] < Math.SQRT1_2)
    decimals++;
  return decimals;
}

/** The jump in curvature that rounding may leave at a joint, as a share of the curvature. */
export const MOST_JUMP = 1e-3;
/** Each side of a joint gets less than half of that. */
export const SIDE_OF_JUMP = 4e-4;

/**
 * The `precision`, or the fewest decimals that keep the joints of curves with a `roundingAllowance`
 * and the caller's tolerances. Curves that were not measured may have used all of a
 * tolerance, and then get the `most`.
 */
export function decimalsForCurves(
  allowance: number,
  most: number,
  errors: Partial<Errors>,
  options: DigitOptions,
): number {
  const slack = (tolerance: number | undefined, kind: keyof Errors) =>
    tolerance ? tolerance - (errors[kind] ?? tolerance) : Infinity;
  const share = Math.min(SIDE_OF_JUMP, slack(options.curvatureTolerance, "curvatureError"));
  const allowed = Math.min(slack(options.tolerance, "distanceError"), share * allowance);
  return options.precision ?? Math.min(decimalsWithin(allowed), most);
}

/** The decimals that write coordinates up to a size in full, without the dust of adding them up. */
export const exactDecimals = (size: number): number => decimalsWithin(1e-14 * size);
