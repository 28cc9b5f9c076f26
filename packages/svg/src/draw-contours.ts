/** From contours to path data. */
import type { Arc, Errors } from "@bezarc/core";
import { type Bezier, type Contour, isBezier } from "@bezarc/core/adapter";
import { decimalsForCurves, exactDecimals } from "./path/decimals.js";
import type { DigitOptions } from "./path/options.js";
import { Output } from "./path/output.js";

/** What the path data that a contour was read from said, and should still say. */
export interface Original {
  /** Its coordinates, which keep their digits. */
  numbers: Set<number>;
  /** For each arc, the five numbers before its end point. */
  arcs: Map<Arc, string>;
}

const LETTERS = ["", "L", "Q", "C"];

/**
 * One subpath in absolute commands, with the `precision` asked for, or else with the decimals that
 * keep its curvature and its tolerances. It can hold only arcs that the original had.
 */
export function drawContour(
  contour: Contour & Partial<Errors> & { typical?: Bezier[] },
  options: DigitOptions,
  original?: Original,
): string {
  const { start, segments, closed } = contour;
  const curves = contour.typical ?? segments.filter(isBezier);
  const exact = exactDecimals(start, curves);
  const isNew = (curve: Bezier) => curve.some((value) => !original?.numbers.has(value));
  const decimals =
    options.precision ??
    Math.min(decimalsForCurves(original ? curves.filter(isNew) : curves, contour, options), exact);
  const output = new Output();
  const write = (values: Bezier, first: number) => {
    if (!original) return output.numbers(values, first, values.length, decimals);
    for (let i = first; i < values.length; i++) {
      output.numbers(values, i, i + 1, original.numbers.has(values[i]) ? exact : decimals);
    }
  };

  output.text("M");
  write([start.x, start.y], 0);
  // Z draws the last line, but outlines that are to match must all spell it out.
  const last = segments.at(-1);
  const implied = closed && !options.pieces && last && isBezier(last) && last.length === 4;
  for (const segment of implied ? segments.slice(0, -1) : segments) {
    if (isBezier(segment)) {
      output.text(LETTERS[segment.length / 2 - 1]);
      write(segment, 2);
    } else {
      output.text(`A${original?.arcs.get(segment)}`);
      write([segment.to.x, segment.to.y], 0);
    }
  }
  if (closed) output.text("Z");
  return output.finish();
}
