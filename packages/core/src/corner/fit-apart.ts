/** The fit of an operation's result, kept from making outlines cross that all but touch. */
import { sizeOf } from "../base/noise.js";
import type { Errors, Options } from "../base/types.js";
import type { Contour } from "../outline/contour.js";
import { fitContour } from "../outline/fit.js";
import { boxIndex } from "../outline/polygon.js";
import { endOf } from "../outline/segment.js";
import type { Reshaped } from "./legs.js";
import { byClusters, crossingsOf, Trace } from "./traces.js";

/** A contour, with the errors of its curves if it has been through a fit. */
export type Fitted = Contour & Partial<Errors>;

/** As shares of a curve's size and of a contour's: far below what a default fit strays. */
const FLATNESS = 2e-5;
const CLOSE_FIT = 1e-6;

/** For each contour, how often it crosses itself, and how often the others. */
function crossingCounts(contours: readonly Contour[]): { own: number; others: number }[] {
  const traces: Trace[] = [];
  for (const [contour, { segments }] of contours.entries()) {
    for (const part of segments) traces.push(new Trace(part, contour, FLATNESS));
  }
  const near = boxIndex(traces);
  const counts = contours.map(() => ({ own: 0, others: 0 }));
  const done = new Set<Trace>();
  for (const trace of traces) {
    done.add(trace);
    for (const other of near(trace.box)) {
      const found = done.has(other) ? 0 : crossingsOf(trace, other).length;
      const kind = trace.contour === other.contour ? "own" : "others";
      counts[trace.contour][kind] += found;
      counts[other.contour][kind] += found;
    }
  }
  return counts;
}

/**
 * `fitContour` for each contour that changed. One whose curves would add a crossing is fitted more
 * closely. If it still adds one, its source is given back, unless it crossed itself before and has new
 * corners: those cannot help moving the crossings that lie in them.
 */
export function fitApart(
  sources: readonly Fitted[],
  results: Reshaped[],
  options: Options,
): Fitted[] {
  return byClusters(sources, (pick) => fitCluster(pick(sources), pick(results), options));
}

function fitCluster(sources: Fitted[], results: Reshaped[], options: Options): Fitted[] {
  const fits = results.map((result, i) =>
    result === sources[i] ? sources[i] : fitContour(result, options, sources[i]),
  );
  if (options.pieces || fits.every((fit, i) => fit === sources[i])) return fits;
  let before: ReturnType<typeof crossingCounts> | undefined;
  const worse = (strict: boolean) =>
    crossingCounts(fits).flatMap(({ own, others }, i) => {
      if (own + others === 0 || fits[i] === sources[i]) return [];
      before ??= crossingCounts(sources);
      const excused =
        !strict && before[i].own > 0 && results[i].origins?.some(({ count }) => count === 0);
      return others > before[i].others || (own > before[i].own && !excused) ? [i] : [];
    });

  let faulty = worse(true);
  for (const i of faulty) {
    const size = sizeOf(fits[i].segments.map(endOf));
    const tolerance = Math.min(CLOSE_FIT * size, options.tolerance ?? Infinity);
    fits[i] = fitContour(results[i], { ...options, tolerance }, sources[i]);
  }
  while (faulty.length > 0) {
    faulty = worse(false);
    for (const i of faulty) fits[i] = sources[i];
  }
  return fits;
}
