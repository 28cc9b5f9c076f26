import type { Arc, Errors, Options } from "@bezarc/core";
import { copyOptions, invalid } from "@bezarc/core/adapter";
import type { PathDataError } from "./scanner.js";

/** An arc that was replaced. Its errors are measured on the numbers as they were written. */
export interface ArcReport extends Errors {
  /** In the absolute coordinates of its path data. */
  arc: Arc;
  /** The number of curves: 0 for an arc that was dropped as empty or written as a line. */
  pieces: number;
}

/** Core's options, and how the curves are written. */
export interface DigitOptions extends Options {
  /**
   * The decimals of new points, from 0 to 20. By default there are enough that rounding breaks no
   * tolerance, adds at most 1e-4 to an arc's curvature error, and leaves no jump of 0.1%.
   */
  precision?: number;
}

/** The same, for functions that read path data. */
export interface PathDataOptions extends DigitOptions {
  /** Takes the error for broken data instead of the caller. The rest then stays as written. */
  onError?: (error: PathDataError) => void;
}

/** The same, for replacing arcs. An arc's own end point keeps its digits, so that nothing moves. */
export interface WriteOptions extends DigitOptions {
  /** Called for each arc. Measuring makes the conversion several times slower. */
  onArc?: (report: ArcReport) => void;
}

/** Throws for what SVG cannot hold. */
export function checkDigits(options: DigitOptions): void {
  const precision = options?.precision;
  if (options?.degree === 4) {
    throw new RangeError("degree must be 2 or 3, not 4: SVG has no command for a quartic curve");
  }
  if (
    precision !== undefined &&
    !(Number.isInteger(precision) && precision >= 0 && precision <= 20)
  ) {
    throw invalid("precision", "a whole number from 0 to 20", precision);
  }
}

/** Adds the caller's `precision` to a copy of the other options, and checks them for SVG. */
export function withDigits<Copy extends Options>(
  copy: Copy,
  { precision }: DigitOptions,
): Copy & DigitOptions {
  const settings: Copy & DigitOptions = copy;
  settings.precision = precision;
  checkDigits(settings);
  return settings;
}

/** The same, with the caller's `onError` too. */
export const withPathOptions = <Copy extends Options>(copy: Copy, given: PathDataOptions) =>
  Object.assign(withDigits(copy, given), { onError: given.onError });

/** A checked copy. */
export function copyWriteOptions(options: WriteOptions): WriteOptions {
  const copy: WriteOptions = withDigits(copyOptions(options), options);
  copy.onArc = options.onArc;
  return copy;
}
