/** From contours to path data. */
import type { Arc, Errors } from "@bezarc/core";
import { type Bezier, type Contour, endOf, isBezier } from "@bezarc/core/adapter";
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
  contour: Contour & Partial<Errors>,
  options: DigitOptions,
  original?: Original,
): string {
  const { start, segments, closed } = contour;
  const curves = segments.filter(isBezier) as Bezier[];
  const exact = exactDecimals(start, curves);
  const decimals =
    options.precision ?? Math.min(decimalsForCurves(curves, contour, options), exact);
  const output = new Output();
  const write = (value: number) =>
    output.number(value, original?.numbers.has(value) ? exact : decimals);

  output.text("M");
  write(start.x);
  write(start.y);
  // Z draws the last line, but outlines that are to match must all spell it out.
  const last = segments.at(-1);
  const implied = closed && !options.pieces && last && isBezier(last) && last.length === 4;
  for (const segment of implied ? segments.slice(0, -1) : segments) {
    if (isBezier(segment)) {
      output.text(LETTERS[segment.length / 2 - 1]);
      for (let i = 2; i < segment.length; i++) write(segment[i]);
    } else {
      output.text(`A${original?.arcs.get(segment)}`);
      write(endOf(segment).x);
      write(endOf(segment).y);
    }
  }
  if (closed) output.text("Z");
  return output.finish();
}
