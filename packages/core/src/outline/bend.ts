import type { Bezier } from "../base/bezier.js";
import type { Errors, Options, Point } from "../base/types.js";
import type { Segment } from "./segment.js";

/** Lines and curves end to end, with the errors of those that stand for something exact. */
export interface Fit extends Errors {
  curves: Bezier[];
}

/** A smooth corner, as far as an outline knows it: a transition, an arc and a transition. */
export interface Bend {
  readonly from: Point;
  readonly to: Point;
  /**
   * @param legs The curvatures that the curves before and after it really have where they meet it,
   * if they were fitted too.
   */
  fit(options: Options, legs?: [before?: number, after?: number]): Fit;
  /** The exact point at a share of its length. */
  pointAt(share: number): Point;
}

/** What a contour is made of once its corners are smooth. */
export type Part = Segment | Bend;

export const isBend = (part: Part): part is Bend => "fit" in part;
