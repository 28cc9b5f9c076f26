import { type Arc, checkArc } from "./arc.js";
import { emit } from "./emit.js";
import { piece } from "./piece.js";
import { plan } from "./plan.js";
import { DEFAULTS, resolve } from "./settings.js";
import type { Options, Spline } from "./types.js";

/**
 * The Bézier curves that replace an arc, with their errors.
 *
 * With tolerances, the result has the fewest equal pieces that meet them all. With none, it has one
 * for each 90° (45° for degree 2). The errors are those of the exact curves: rounding their points
 * to doubles adds to them, which shows on arcs that are tiny beside their coordinates.
 * @throws RangeError or TypeError for bad options, or where more than 65,536 pieces are needed.
 */
export function approximate(arc: Arc, options?: Options): Spline {
  checkArc(arc);
  const settings = options === undefined ? DEFAULTS : resolve(options);
  const { degree } = settings;
  plan(arc, settings);
  const points = new Array<number>(2 * (piece.count * degree + 1));
  emit(arc, degree, points, 0);
  const { count: pieces, curvatureError, distanceError } = piece;
  return { degree, pieces, points, curvatureError, distanceError };
}
