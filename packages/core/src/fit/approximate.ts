import type { Arc } from "../arc/arc.js";
import { Frame, frameOf } from "../arc/frame.js";
import type { Options, Spline } from "../base/types.js";
import { DEFAULTS, type FitSettings, resolve } from "./settings.js";
import { emitSingleCubic, emitSingleCubicErrors, isSingleCubic } from "./single-cubic.js";
import { splineOf } from "./spline.js";

/**
 * The Bézier curves that replace an arc, with their errors.
 *
 * With tolerances, the result has the fewest equal pieces that meet them all. With none, it has one
 * for each 90° (45° for degree 2). The errors are those of the exact curves: rounding their points
 * to doubles adds to them, which shows on arcs that are tiny beside their coordinates.
 * @throws RangeError or TypeError for bad options, or where more than 65,536 pieces are needed.
 */
export function approximate(arc: Arc, options?: Options): Spline {
  // A getter among the options may call this too, so they are read before `spare` is filled.
  const settings = options === undefined ? DEFAULTS : resolve(options);
  return fit(frameOf(arc, spare), settings);
}

const spare = /* @__PURE__ */ new Frame();

const out = /* @__PURE__ */ new Float64Array(10);

function fit(arc: Frame, settings: FitSettings): Spline {
  if (!(settings.usual && isSingleCubic(arc))) return splineOf(arc, settings);
  emitSingleCubicErrors(arc, out, 8);
  emitSingleCubic(arc, out, 0);
  // V8 makes a literal in place, where an array of unknown length costs a call.
  const points = [out[0], out[1], out[2], out[3], out[4], out[5], out[6], out[7]];
  return { degree: 3, pieces: 1, points, curvatureError: out[8], distanceError: out[9] };
}
