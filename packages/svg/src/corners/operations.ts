/** Core's operations, with what SVG adds to them: coordinates that were rounded to a few decimals. */
import type { FilletOptions, HarmonizeOptions, SmoothOptions } from "@bezarc/core";
import {
  type Contour,
  filletAndFit,
  harmonizeContours,
  type Outcome,
  smoothAndFit,
} from "@bezarc/core/adapter";
import { startOf } from "@bezarc/core/internal";
import { MOST_JUMP } from "../path/decimals.js";
import type { DigitOptions } from "../path/options.js";

export type Operation = (contours: Contour[]) => Outcome;

/** Relative coordinates of three decimals miss the start of their subpath by up to five of the last. */
export const SPECK = 0.0055;

export const filleting =
  (options: FilletOptions): Operation =>
  (contours) =>
    filletAndFit(contours, options, { speck: SPECK });

export const smoothing =
  (options: SmoothOptions): Operation =>
  (contours) =>
    smoothAndFit(contours, options, { speck: SPECK });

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
    const moved = results.flatMap(({ segments }, i) =>
      segments.filter((segment, k) => {
        const [now, before] = [startOf(segment), startOf(contours[i].segments[k])];
        return now.x !== before.x || now.y !== before.y;
      }),
    );
    const bounded = results.map((contour, i) =>
      contour === contours[i] ? contour : { ...contour, distanceError: tolerance },
    );
    return { contours: bounded, count: moved.length };
  };

export const inTurn =
  (first: Operation, second: Operation): Operation =>
  (contours) => {
    const halfway = first(contours);
    const done = second(halfway.contours);
    return { contours: done.contours, count: halfway.count + done.count };
  };
