import { approximate } from "./approximate.js";
import type { Arc } from "./arc.js";
import { emit } from "./emit.js";
import { piece } from "./piece.js";
import type { Options, Spline } from "./types.js";

/**
 * The cubics that other libraries draw, with handles of 4/3 · tan(sweep / 4), for comparison.
 * @throws RangeError or TypeError as `approximate` does.
 */
export function classicCubics(arc: Arc, { pieces }: Pick<Options, "pieces"> = {}): Spline {
  const spline = approximate(arc, { pieces });
  if (arc.rx === 0) return spline;
  const { c, s } = piece;
  piece.parameter = 4 / (3 * (1 + c));
  emit(arc, 3, spline.points, 0);

  // The curvature errs most at the ends. The squared radius exceeds 1 by at most `excess`.
  const w = (s * s) / (1 + c);
  const excess = w ** 3 / (27 * (1 + c));
  const distanceError = (excess / (Math.sqrt(1 + excess) + 1)) * Math.max(arc.rx, Math.abs(arc.ry));
  return { ...spline, curvatureError: (w * w) / 4, distanceError };
}
