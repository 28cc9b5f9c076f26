/** Core's operations, with what SVG adds to them: coordinates that are written with a few decimals. */
import type { HarmonizeOptions, UniteOptions } from "@bezarc/core";
import type { Contour, Outcome } from "@bezarc/core/adapter";
import {
  type Host,
  harmonizeShape,
  type Operation,
  roundAndFit,
  uniteAndFit,
} from "@bezarc/core/internal";
import { MOST_JUMP } from "../path/decimals.js";
import { round } from "../path/numbers.js";
import type { DigitOptions } from "../path/options.js";

/** @param numbers Those of the source, which keep their digits. */
export type ContourEdit = (contours: Contour[], numbers: Set<number>) => Outcome;

/** How new numbers will be written, if a precision is given. */
export function digitsOf(precision: number | undefined, numbers: Set<number>) {
  if (precision === undefined) return undefined;
  const written = (value: number) => (numbers.has(value) ? value : round(value, precision));
  return { step: 10 ** -precision, round: written };
}

/** The last of a tolerance is left for the digits. */
export const beforeDigits = (tolerance: number | undefined) => tolerance && 0.999 * tolerance;

export const rounding =
  (operation: Operation, { precision }: DigitOptions, host: Host = {}): ContourEdit =>
  (contours, numbers) =>
    roundAndFit(contours, operation, host, digitsOf(precision, numbers));

export const uniting =
  ({ fill = "nonzero", ...options }: UniteOptions): ContourEdit =>
  (contours) =>
    uniteAndFit(contours, options, { fill });

export const harmonizing =
  (options: HarmonizeOptions & DigitOptions): ContourEdit =>
  (contours) => {
    const { precision } = options;
    // What the digits cannot improve is left, so that a second pass changes nothing.
    const least =
      precision === undefined ? { leastJump: MOST_JUMP } : { leastMove: 10 ** -precision };
    const tolerance = beforeDigits(options.tolerance);
    const outcome = harmonizeShape(contours, { tolerance }, least);
    const replacements = outcome.contours.map((contour, i) => [
      contour === contours[i] ? contour : { ...contour, distanceError: tolerance },
    ]);
    return { ...outcome, replacements };
  };
