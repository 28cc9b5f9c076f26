import { copyOptions, fitContour, type Stroke } from "@bezarc/core/adapter";
import { checkFlag, eachOutline, uniteAndFit } from "@bezarc/core/internal";
import { drawContour } from "./draw-contours.js";
import { type DigitOptions, withDigits } from "./path/options.js";
import type { PathDataError } from "./path/scanner.js";
import { readContours } from "./read-contours.js";

/** A stroke, how its arcs are fitted, and how they are written. */
export interface OutlineStrokeOptions extends Stroke, DigitOptions {
  /** The greatest distance from the true outline. Without one, arcs are fitted as in `unarc`. */
  tolerance?: number;
  /** Whether overlaps are united, so that either rule fills the outline alike: false by default. */
  unite?: boolean;
  /** Takes the error for broken data instead of the caller. The valid part is then outlined. */
  onError?: (error: PathDataError) => void;
}

/** The share of the tolerance that offsets leave for rounding their numbers. */
const ROUNDING = 0.05;

/**
 * The outline of the stroke along SVG path data, as path data to be filled by the nonzero rule.
 * @throws SyntaxError with an `offset` for broken data, unless there is an `onError`.
 * @throws RangeError or TypeError for bad options, and beyond 100,000 dashes.
 */
export function outlineStroke(d: string, options: OutlineStrokeOptions): string {
  const fit = withDigits(copyOptions(options), options);
  const { width, cap, join, miterLimit, dash, dashOffset, pathLength } = options;
  const { onError, unite = false } = options;
  checkFlag("unite", unite);
  const { tolerance } = fit;
  const stroke = { width, cap, join, miterLimit, dash, dashOffset, pathLength, tolerance };
  const swept = eachOutline(readContours(d, onError), stroke, fit.degree === 2 ? 2 : 3);
  const outlines = unite ? uniteAndFit([...swept], fit, { fill: "nonzero" }).contours : swept;

  const subpaths = Array.from(outlines, (outline) => {
    const { distanceError, ...fitted } = fitContour(outline, fit);
    // The digits have to suit the width too, which may be far less than any segment's length.
    const left = tolerance === undefined ? Infinity : tolerance - distanceError;
    const rounding = Math.min(left, ROUNDING * Math.min(tolerance ?? Infinity, width / 1000));
    return drawContour({ ...fitted, distanceError: 0 }, { ...fit, tolerance: rounding });
  });
  return subpaths.join("");
}
