import type { CornerRadii } from "@bezarc/core";
import { checkFinite, invalid } from "@bezarc/core/adapter";
import { checkObject, checkShare, fitRoundRect } from "@bezarc/core/internal";
import { decimalsForCurves, exactDecimals } from "../path/decimals.js";
import { checkDigits, type DigitOptions } from "../path/options.js";
import { letterOf, Output } from "../path/output.js";

/** A rectangle with rounded corners. */
export interface RoundRectInit extends DigitOptions {
  /** Of the top left corner: 0 by default. */
  x?: number;
  y?: number;
  width: number;
  height: number;
  /** As in Canvas's `roundRect`. Radii that overlap shrink in proportion, which makes a pill. */
  radius: CornerRadii;
  /** From 0, the default, for plain arcs, to 1 for corners that are all transition. */
  smoothing?: number;
}

/**
 * The path data of a rounded rectangle or a pill, as CSS's `path()` and Path2D take it too.
 * @throws RangeError or TypeError for a number that is not finite, a negative radius or bad options.
 */
export function roundRectPath(rect: RoundRectInit, given?: DigitOptions): string {
  checkObject("rect", rect);
  if (given !== undefined) checkObject("options", given);
  const { x = 0, y = 0, width, height, radius, smoothing = 0 } = rect;
  checkFinite("x", x);
  checkFinite("y", y);
  checkFinite("width", width);
  checkFinite("height", height);
  checkFinite("x + width", x + width);
  checkFinite("y + height", y + height);
  if (radius === undefined) throw invalid("radius", "given", radius);
  checkShare("smoothing", smoothing);
  if ((given as RoundRectInit | undefined)?.smoothing || "cornerSmoothing" in rect) {
    throw new TypeError("smoothing goes beside the radius, under that name");
  }
  const options = given === undefined ? rect : { ...rect, ...given };
  checkDigits(options);
  const { allowance, curves } = fitRoundRect({ x, y, width, height, radius, smoothing }, options);
  const exact = exactDecimals(Math.abs(x) + Math.abs(y) + Math.abs(width) + Math.abs(height));
  const decimals = decimalsForCurves(allowance, exact, {}, options);
  const output = new Output();
  for (const points of curves) {
    output.text(letterOf(points));
    output.numbers(points, points.length > 2 ? 2 : 0, points.length, decimals);
  }
  output.text("Z");
  return output.finish();
}
