/** Core's operations, with what SVG adds to them: coordinates that were rounded to a few decimals. */
import type { Errors, FilletOptions, HarmonizeOptions, SmoothOptions } from "@bezarc/core";
import {
  type Contour,
  filletContours,
  fitApart,
  harmonizeContours,
  isBend,
  type Reshaped,
  smoothContours,
  startOf,
} from "@bezarc/core/adapter";
import { MOST_JUMP } from "../path/decimals.js";
import type { DigitOptions } from "../path/options.js";

export interface Outcome {
  /** Those that did not change are the same objects. */
  contours: (Contour & Partial<Errors>)[];
  /** How many corners or nodes were treated. */
  count: number;
}

export type Operation = (contours: Contour[]) => Outcome;

/** Relative coordinates of three decimals miss the start of their subpath by up to five of the last. */
export const SPECK = 0.0055;

const total = (counts: number[]) => counts.reduce((sum, count) => sum + count, 0);

/** Fits what an operation made, and counts the corners in the contours that stay changed. */
function fitted(
  before: Contour[],
  after: Reshaped[],
  options: DigitOptions,
  cornersIn: (contour: Reshaped) => number,
): Outcome {
  const contours = fitApart(before, after, options);
  return {
    contours,
    count: total(after.map((each, i) => (contours[i] === before[i] ? 0 : cornersIn(each)))),
  };
}

export const filleting =
  (options: FilletOptions): Operation =>
  (contours) => {
    const results = filletContours(contours, options, { speck: SPECK });
    return fitted(
      contours,
      results,
      options,
      ({ origins = [] }) => origins.filter(({ count }) => count === 0).length,
    );
  };

/** An arc that is eased can let its neighbour be seen as one, so passes repeat until none is. */
const MOST_PASSES = 4;

export const smoothing =
  (options: SmoothOptions): Operation =>
  (given) => {
    let [contours, count] = [given, 0];
    for (let pass = 0, made = 1; pass < MOST_PASSES && made > 0; pass++) {
      const results = smoothContours(contours, options, { speck: SPECK });
      ({ contours, count: made } = fitted(
        contours,
        results,
        options,
        ({ segments }) => segments.filter(isBend).length,
      ));
      count += made;
    }
    return { contours, count };
  };

export const harmonizing =
  (options: HarmonizeOptions & DigitOptions): Operation =>
  (contours) => {
    const { precision } = options;
    // What the digits cannot improve is left, so that a second pass changes nothing.
    const least =
      precision === undefined ? { leastJump: MOST_JUMP } : { leastMove: 10 ** -precision };
    // The last of a tolerance is left for the digits.
    const tolerance = options.tolerance && 0.999 * options.tolerance;
    const results = harmonizeContours(contours, { tolerance }, least);
    const moved = results.map(({ segments }, i) =>
      segments.filter((segment, k) => {
        const [now, before] = [startOf(segment), startOf(contours[i].segments[k])];
        return now.x !== before.x || now.y !== before.y;
      }),
    );
    const bounded = results.map((contour, i) =>
      contour === contours[i] ? contour : { ...contour, distanceError: tolerance },
    );
    return { contours: bounded, count: total(moved.map(({ length }) => length)) };
  };

export const inTurn =
  (first: Operation, second: Operation): Operation =>
  (contours) => {
    const halfway = first(contours);
    const done = second(halfway.contours);
    return { contours: done.contours, count: halfway.count + done.count };
  };
