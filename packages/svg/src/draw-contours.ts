/** From contours to path data. */
import type { Arc, Errors } from "@bezarc/core";
import { type Bezier, type Contour, isBezier } from "@bezarc/core/adapter";
import { isLine, roundingAllowance } from "@bezarc/core/internal";
import { decimalsForCurves, exactDecimals } from "./path/decimals.js";
import { round } from "./path/numbers.js";
import type { DigitOptions } from "./path/options.js";
import { letterOf, Output } from "./path/output.js";

/** What the path data that a contour was read from said, and should still say. */
export interface Original {
  /** Its coordinates, which keep their digits. */
  numbers: Set<number>;
  /** The decimals that write all of them. */
  decimals: number;
  /** For each arc, the five numbers before its end point. */
  arcs: Map<Arc, string>;
}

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
  // Looking a number up takes longer than writing it, and its digits rule most out.
  const isOld = (value: number) =>
    original !== undefined &&
    round(value, original.decimals) === value &&
    original.numbers.has(value);
  let size = Math.abs(start.x) + Math.abs(start.y);
  const added: Bezier[] = [];
  for (const curve of segments) {
    if (!isBezier(curve)) continue;
    size = Math.max(size, Math.abs(curve[curve.length - 2]) + Math.abs(curve[curve.length - 1]));
    if (!curve.every(isOld)) added.push(curve);
  }
  const exact = exactDecimals(size);
  const decimals = decimalsForCurves(roundingAllowance(added), exact, contour, options);
  const mayRoundOld = original !== undefined && original.decimals > decimals;
  const output = new Output();
  const write = (letter: string, values: Bezier, first: number) => {
    output.text(letter);
    let done = first;
    for (let i = first; mayRoundOld && i < values.length; i++) {
      if (round(values[i], decimals) === values[i] || !isOld(values[i])) continue;
      output.numbers(values, done, i, decimals);
      output.numbers(values, i, i + 1, exact);
      done = i + 1;
    }
    output.numbers(values, done, values.length, decimals);
  };

  write("M", [start.x, start.y], 0);
  // Z draws the last line, but outlines that are to match must all spell it out.
  const implied = closed && !options.pieces && isLine(segments.at(-1));
  for (const segment of implied ? segments.slice(0, -1) : segments) {
    if (isBezier(segment)) write(letterOf(segment), segment, 2);
    else write(`A${original?.arcs.get(segment)}`, [segment.to.x, segment.to.y], 0);
  }
  if (closed) output.text("Z");
  return output.finish();
}
