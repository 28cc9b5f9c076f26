import { centerArc } from "../arc/center-arc.js";
import { invalid } from "../base/check.js";
import type { Options, Spline } from "../base/types.js";
import { approximate } from "./approximate.js";
import { checkOptions } from "./settings.js";

/**
 * One piece on the unit circle, from −sweep/2 to sweep/2: the paper's own setting.
 * @param sweep In radians, above 0 and up to π.
 * @throws RangeError for another sweep, or a tolerance that one piece cannot meet.
 */
export function solve(sweep: number, options: Options = {}): Spline {
  if (!(typeof sweep === "number" && sweep > 0 && sweep <= Math.PI)) {
    throw invalid("sweep", "above 0 and at most π", sweep);
  }
  checkOptions(options);
  if ((options.pieces ?? 1) !== 1) throw invalid("pieces", "1 for solve", options.pieces);
  const arc = centerArc({ center: { x: 0, y: 0 }, radius: 1, start: -sweep / 2, sweep });
  return approximate(arc, { ...options, pieces: 1 });
}
