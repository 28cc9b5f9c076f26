/** The command that replaces one arc. */

import { approximate, measure } from "@bezarc/core";
import { isFree } from "@bezarc/core/internal";
import { scannedArc } from "./arc.js";
import { decimalsFor } from "./decimals.js";
import { decimalsOf, POWERS_OF_TEN, round } from "./numbers.js";
import type { WriteOptions } from "./options.js";
import type { Rewrite } from "./output.js";
import type { PathScanner } from "./scanner.js";

const ALL_DIGITS = POWERS_OF_TEN.length;

/** Core need not look the default family up again for each arc. */
const isDefault = (o: WriteOptions) =>
  (o.degree ?? o.continuity ?? o.minimize) === undefined && isFree(o);

/** Gives the letter that it wrote, or "" for an empty arc. */
export function writeArc(output: Rewrite, scanner: PathScanner, options: WriteOptions): string {
  const { relative } = scanner;
  const arc = scannedArc(scanner, relative);
  const { kind } = arc;
  if (kind === "empty" || (kind === "straight" && options.pieces === undefined)) {
    options.onArc?.({
      arc: scannedArc(scanner, false),
      pieces: 0,
      curvatureError: 0,
      distanceError: 0,
    });
    if (kind === "empty") return "";
    output.text(relative ? "l" : "L");
    copyEnd(output, scanner);
    return "l";
  }

  const spline = approximate(arc, isDefault(options) ? undefined : options);
  const { degree, pieces, points } = spline;
  const decimals =
    options.precision ?? (kind === "straight" ? ALL_DIGITS : decimalsFor(arc, spline, options));
  const last = points.length - 2;
  for (let i = 2; i < last; i++) points[i] = round(points[i], decimals);
  options.onArc?.({ arc: scannedArc(scanner, false), pieces, ...measure(spline, arc) });

  // Relative points are differences of rounded ones, so that they add up to the arc's own end.
  const letter = degree === 2 ? (relative ? "q" : "Q") : relative ? "c" : "C";
  output.text(letter);
  const endX = points[last];
  const endY = points[last + 1];
  for (let i = last; relative && i > 2 * degree; i -= 2) {
    const joint = i - 2 - ((i - 2) % (2 * degree));
    points[i] -= points[joint];
    points[i + 1] -= points[joint + 1];
  }
  output.numbers(points, 2, last, decimals);
  if (relative && pieces > 1) {
    output.numbers(points, last, last + 1, decimalsOf(endX, decimals));
    output.numbers(points, last + 1, last + 2, decimalsOf(endY, decimals));
  } else {
    copyEnd(output, scanner);
  }
  return letter;
}

function copyEnd(output: Rewrite, { starts, ends }: PathScanner): void {
  output.copyNumber(starts[5], ends[5]);
  output.copyNumber(starts[6], ends[6]);
}
