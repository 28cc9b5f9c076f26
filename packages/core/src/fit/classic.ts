import type { Arc } from "../arc/arc.js";
import { frameOf } from "../arc/frame.js";
import type { Options, Spline } from "../base/types.js";
import { plannedPoints } from "./emit.js";
import { piece } from "./piece.js";
import { plan } from "./plan.js";
import { resolve } from "./settings.js";

/**
 * The cubics that other libraries draw, with handles of 4/3 · tan(sweep / 4), for comparison.
 * @throws RangeError or TypeError as `approximate` does.
 */
export function classicCubics(given: Arc, { pieces }: Pick<Options, "pieces"> = {}): Spline {
  const arc = frameOf(given);
  plan(arc, resolve({ pieces }));
  const { c, s } = arc.rx === 0 ? arc : piece;
  piece.parameter = 4 / (3 * (1 + c));

  // The curvature errs most at the ends. The squared radius exceeds 1 by at most `excess`.
  const w = (s * s) / (1 + c);
  const excess = w ** 3 / (27 * (1 + c));
  const distanceError = (excess / (Math.sqrt(1 + excess) + 1)) * Math.max(arc.rx, Math.abs(arc.ry));
  return {
    degree: 3,
    pieces: piece.count,
    points: plannedPoints(arc, 3),
    curvatureError: (w * w) / 4,
    distanceError,
  };
}
