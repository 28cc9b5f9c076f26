/** The text that replaces one arc command. */
import { approximate, measure } from "@bezarc/core";
import { scannedArc } from "./arc.js";
import { decimalsFor } from "./decimals.js";
import { decimalsOf, print, round, spaced } from "./numbers.js";
import type { WriteOptions } from "./options.js";
import type { PathScanner } from "./scanner.js";

const EXACT = { pieces: 0, curvatureError: 0, distanceError: 0 };
const ALL_DIGITS = Infinity;

/** A command with its numbers, or nothing for an empty arc. */
export function writeArc(d: string, scanner: PathScanner, options: WriteOptions): string {
  const { relative, starts, ends } = scanner;
  const arc = scannedArc(scanner, relative);
  const endX = d.slice(starts[5], ends[5]);
  const endY = spaced(d.slice(starts[6], ends[6]));
  const { kind } = arc;
  if (kind === "empty" || (kind === "straight" && options.pieces === undefined)) {
    options.onArc?.(EXACT);
    return kind === "empty" ? "" : (relative ? "l" : "L") + endX + endY;
  }

  const spline = approximate(arc, options);
  const { degree, pieces, points } = spline;
  const decimals =
    options.precision ?? (kind === "straight" ? ALL_DIGITS : decimalsFor(arc, spline, options));
  const last = points.length - 2;
  for (let i = 2; i < last; i++) points[i] = round(points[i], decimals);
  options.onArc?.({ pieces, ...measure(spline, arc) });

  // Relative points are differences of rounded ones, so that they add up to the arc's own end.
  let text = degree === 2 ? (relative ? "q" : "Q") : relative ? "c" : "C";
  let x = 0;
  let y = 0;
  for (let i = 2; i < last; i += 2) {
    const first = print(points[i] - x, decimals);
    text += (i === 2 ? first : spaced(first)) + spaced(print(points[i + 1] - y, decimals));
    if (relative && i % (2 * degree) === 0) {
      x = points[i];
      y = points[i + 1];
    }
  }
  if (!relative || pieces === 1) return text + spaced(endX) + endY;
  return (
    text +
    spaced(print(points[last] - x, decimalsOf(points[last], decimals))) +
    spaced(print(points[last + 1] - y, decimalsOf(points[last + 1], decimals)))
  );
}
