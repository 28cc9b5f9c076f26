import type { Arc, Errors, Options } from "@bezarc/core";
import { checkOptions, invalid } from "@bezarc/core/adapter";

/** An arc that was replaced. Its errors are measured on the numbers as they were written. */
export interface ArcReport extends Errors {
  /** In the absolute coordinates of its path data. */
  arc: Arc;
  /** The number of curves: 0 for an arc that was dropped as empty or written as a line. */
  pieces: number;
}

/** Core's options, and how the curves are written. */
export interface WriteOptions extends Options {
  /**
   * The decimals of new points, from 0 to 20. An arc's own end point keeps its digits, so that
   * nothing after it moves. By default each arc gets enough decimals that rounding adds at most
   * 1e-4 to its curvature error and breaks no tolerance.
   */
  precision?: number;
  /** Called for each arc. Measuring makes the conversion several times slower. */
  onArc?: (report: ArcReport) => void;
}

export function checkWriteOptions(options: WriteOptions): void {
  if (options?.degree === 4) {
    throw new RangeError("degree must be 2 or 3, not 4: SVG has no command for a quartic curve");
  }
  checkOptions(options);
  const { precision = 0 } = options;
  if (!(Number.isInteger(precision) && precision >= 0 && precision <= 20)) {
    throw invalid("precision", "a whole number from 0 to 20", precision);
  }
}
