/** The fit of an operation's result, kept from making outlines cross that all but touch. */
import { sizeOf } from "../base/noise.js";
import type { Errors, Options } from "../base/types.js";
import type { Contour } from "../outline/contour.js";
import { fitContour } from "../outline/fit.js";
import { boxIndex, boxOf } from "../outline/polygon.js";
import { endOf } from "../outline/segment.js";
import type { Reshaped } from "./legs.js";
import { byClusters, crossingsOf, type Trace, traceOf } from "./traces.js";

/** As shares of a curve's size and of a contour's: far below what a default fit strays. */
const FLATNESS = 2e-5;
const CLOSE_FIT = 1e-6;

/** For each contour, how often it crosses itself and the others. */
function crossingCounts(contours: readonly Contour[]): number[] {
  const traces: (Trace & { order: number })[] = [];
  for (const [contour, { segments }] of contours.entries()) {
    for (const part of segments) {
      const points = traceOf(part, FLATNESS);
      traces.push({ part, contour, points, box: boxOf(points), order: traces.length });
    }
  }
  const near = boxIndex(traces);
  const counts = contours.map(() => 0);
  for (const trace of traces) {
    for (const other of near(trace.box)) {
      const found = other.order > trace.order ? crossingsOf(trace, other).length : 0;
      counts[trace.contour] += found;
      counts[other.contour] += found;
    }
  }
  return counts;
}

/**
 * `fitContour` for each contour that changed. One whose curves would add a crossing is fitted more
 * closely. If it still adds one, its source is given back, unless it crossed before and has new
 * corners: those cannot help moving the crossings that lie in them.
 */
export function fitApart(
  sources: readonly Contour[],
  results: Reshaped[],
  options: Options,
): (Contour & Partial<Errors>)[] {
  return byClusters(sources, (pick) => fitCluster(pick(sources), pick(results), options));
}

function fitCluster(sources: Contour[], results: Reshaped[], options: Options): Contour[] {
  const fits = results.map((result, i) =>
    result === sources[i] ? sources[i] : fitContour(result, options),
  );
  if (options.pieces || fits.every((fit, i) => fit === sources[i])) return fits;
  let before: number[] | undefined;
  const worse = () =>
    crossingCounts(fits).flatMap((count, i) => {
      if (count === 0 || fits[i] === sources[i]) return [];
      before ??= crossingCounts(sources);
      return count > before[i] ? [i] : [];
    });

  const faulty = worse();
  if (faulty.length === 0) return fits;
  for (const i of faulty) {
    const size = sizeOf(fits[i].segments.map(endOf));
    const tolerance = Math.min(CLOSE_FIT * size, options.tolerance ?? Infinity);
    fits[i] = fitContour(results[i], { ...options, tolerance });
  }
  for (const i of worse()) {
    const filleted = results[i].origins?.some(({ count }) => count === 0);
    if (before?.[i] === 0 || !filleted) fits[i] = sources[i];
  }
  return fits;
}
