import type { Arc, Options, Spline } from "@bezarc/core";
import { POWERS_OF_TEN } from "./numbers.js";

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

  // Rounding both coordinates moves a point by up to √½ of the last decimal.
  let decimals = 0;
  while (decimals < POWERS_OF_TEN.length && allowed * POWERS_OF_TEN[decimals] < Math.SQRT1_2)
    decimals++;
  return decimals;
}
