/** From a contour to the shortest path data that is as accurate as `drawContour`'s. */
import type { Errors } from "@bezarc/core";
import type { Bezier, Contour } from "@bezarc/core/adapter";
import { withFewestDigits } from "./path/fewest-digits.js";
import type { DigitOptions } from "./path/options.js";
import { shortestData } from "./path/shortest.js";

/**
 * @param contour Of lines and Béziers alone.
 * @param old The coordinates that were there, which keep their digits.
 * @param stretch How much larger than its own the units of its errors and its tolerance are.
 */
export function drawShortest(
  contour: Contour & Partial<Errors>,
  options: DigitOptions,
  old: Set<number>,
  stretch: number,
): string {
  let { tolerance } = options;
  if (tolerance) {
    const used = contour.distanceError ?? tolerance;
    tolerance = used + (tolerance - used) / stretch;
  }
  return shortestData(withFewestDigits(contour as Contour<Bezier>, { ...options, tolerance }, old));
}
