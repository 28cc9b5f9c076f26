/** The operations on corners as adapters off a grid use them: with the fit, and until they settle. */
import type { Options } from "../base/types.js";
import { isBend } from "../outline/bend.js";
import { type SmoothContext, type SmoothOptions, smoothContours } from "./ease/smooth.js";
import { type FilletContext, type FilletOptions, filletContours } from "./fillet/fillet.js";
import { type Fitted, fitApart } from "./fit-apart.js";
import type { Reshaped } from "./legs.js";

/** What an operation made of a shape. */
export interface Outcome {
  /** Those that changed are all lines and Béziers. The others are the same objects. */
  contours: Fitted[];
  /** How many corners were treated. */
  count: number;
}

function outcomeOf(
  sources: readonly Fitted[],
  results: Reshaped[],
  options: Options,
  cornersIn: (result: Reshaped) => number,
): Outcome {
  const contours = fitApart(sources, results, options);
  const changed = results.filter((_, i) => contours[i] !== sources[i]);
  return { contours, count: changed.reduce((sum, result) => sum + cornersIn(result), 0) };
}

const filletsIn = ({ origins = [] }: Reshaped) => origins.filter(({ count }) => count === 0).length;
const bendsIn = ({ segments }: Reshaped) => segments.filter(isBend).length;

/**
 * Rounds the sharp corners of a shape's contours.
 * @throws RangeError or TypeError for bad options.
 */
export const filletAndFit = (
  contours: readonly Fitted[],
  options: FilletOptions,
  context?: Omit<FilletContext, "smoothingOf">,
): Outcome => outcomeOf(contours, filletContours(contours, options, context), options, filletsIn);

/** An arc that is eased can let its neighbour be seen as one, so passes repeat until none is. */
const MOST_PASSES = 4;

/**
 * Eases the arcs that meet lines in a shape's contours. A second call changes nothing.
 * @throws RangeError or TypeError for bad options.
 */
export function smoothAndFit(
  given: readonly Fitted[],
  options: SmoothOptions = {},
  context?: Omit<SmoothContext, "smoothingOf">,
): Outcome {
  let outcome = { contours: [...given], count: 0 };
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const results = smoothContours(outcome.contours, options, context);
    const { contours, count } = outcomeOf(outcome.contours, results, options, bendsIn);
    if (count === 0) break;
    outcome = { contours, count: outcome.count + count };
  }
  return outcome;
}
