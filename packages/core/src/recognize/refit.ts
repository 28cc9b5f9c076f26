/** Better handles for cubics that are circular arcs already. Their anchors never move. */

import type { Arc } from "../arc/arc.js";
import { type Bezier, control, fromControls, handlesOf, joined, piecesOf } from "../base/bezier.js";
import { invalid } from "../base/check.js";
import type { Beziers, Errors, Options, Point } from "../base/types.js";
import { advance, angleBetween, distance, unit } from "../base/vector.js";
import { approximate } from "../fit/approximate.js";
import { checkOptions } from "../fit/settings.js";
import { solve } from "../fit/solve.js";
import { errorOf, errorsOf, worstOf } from "../measure/measure.js";
import { arcOfCurve } from "./circle-fit.js";
import { findArcs, marginsOf, type RecognizeOptions, tangentNear } from "./recognize.js";

/** Which cubics count as arcs, and what they become. */
export type RefitOptions = Omit<Options, "degree" | "pieces"> & RecognizeOptions;

/** A run of cubics that was found to be an arc and got new handles. */
export interface Refit {
  arc: Arc;
  /** The index of the run's first curve. */
  first: number;
  /** For each curve of the run, what replaces it: one cubic, unless a tolerance needs more. */
  replacements: Beziers[];
  before: Errors;
  after: Errors;
}

/** A change must gain this share of the error, so that a second pass finds nothing to do. */
const LEAST_GAIN = 0.01;

/** Throws what `refitCubics` would throw for these options. */
export function checkRefitOptions(options: RefitOptions): void {
  checkOptions(options);
  marginsOf(options);
  const { degree = 3, pieces } = options as Options;
  if (degree !== 3) throw invalid("degree", "3 in a refit", degree);
  if (pieces !== undefined) throw invalid("pieces", "left out of a refit", pieces);
}

/** The family's cubic between a curve's ends, leaving and arriving along unit tangents. */
export function withTangents(curve: Bezier, [start, end]: Point[], options: RefitOptions): Bezier {
  const [from, to] = [control(curve, 0), control(curve, -1)];
  const sweep = Math.max(Math.abs(angleBetween(start, end)), 1e-9);
  const { points } = solve(sweep, { continuity: options.continuity, minimize: options.minimize });
  const share = distance(control(points, 0), control(points, 1)) / (2 * Math.sin(sweep / 2));
  const handle = share * distance(from, to);
  return fromControls([from, advance(from, start, handle), advance(to, end, -handle), to]);
}

/** Splits a curve if a tolerance demands it, against the arc between its own ends. */
function toTolerance(curve: Bezier, options: RefitOptions): Bezier[] {
  if (options.tolerance === undefined && options.curvatureTolerance === undefined) return [curve];
  const spline = approximate(arcOfCurve(curve), options);
  return spline.pieces > 1 ? piecesOf(spline) : [curve];
}

/** The best new curves for a run, each a list in case it is split, or undefined to leave it. */
function improve(run: Bezier[], arc: Arc, options: RefitOptions): Bezier[][] | undefined {
  const kind = options.minimize === "distance" ? "distanceError" : "curvatureError";
  const error = (curves: Bezier[]) => errorOf(kind, curves, arc);
  const own = run.map((curve) => handlesOf(curve).map(unit));
  // Inside a run, both sides of a joint may turn onto the circle, which keeps it smooth.
  const onCircle = run.map((curve, i) => [
    i === 0 ? own[i][0] : tangentNear(arc, control(curve, 0)),
    i === run.length - 1 ? own[i][1] : tangentNear(arc, control(curve, -1)),
  ]);
  const [kept, turned] = [own, onCircle].map((tangents) =>
    run.map((curve, i) => withTangents(curve, tangents[i], options)),
  );
  const gains = (from: Bezier[], to: Bezier[]) =>
    error(to) <
    (1 - LEAST_GAIN) * error(from) - 1e-9 * (kind === "distanceError" ? arc.radius.x : 1);
  const best = gains(kept, turned) ? turned : kept;

  const split = best.map((curve) => toTolerance(curve, options));
  const { tolerance = Infinity, curvatureTolerance = Infinity } = options;
  const misses = run.some((curve) => {
    const { distanceError, curvatureError } = errorsOf([curve], arcOfCurve(curve));
    return distanceError > tolerance || curvatureError > curvatureTolerance;
  });
  const moved = (a: Bezier, b: Bezier) =>
    a.some((v, i) => Math.abs(v - b[i]) > 1e-9 * arc.radius.x);
  const differs = split.some((curves, i) => curves.length > 1 || moved(curves[0], run[i]));
  // G2 handles are wanted for their joints, not for their error.
  const wanted = misses || options.continuity === 2 || gains(run, split.flat());
  return differs && wanted ? split : undefined;
}

/** New handles shift a run's fitted circle a little, so passes repeat until nothing changes. */
const MOST_PASSES = 8;

/**
 * Finds the circular arcs among cubics and works out their optimal handles. Applying the result
 * and asking again gives nothing.
 * @throws RangeError or TypeError for malformed curves or options.
 */
export function refitCubics(curves: Beziers, options: RefitOptions = {}): Refit[] {
  checkRefitOptions(options);
  if (curves.degree !== 3) throw invalid("curves.degree", "3", curves.degree);
  const original = piecesOf(curves);
  return findArcs(curves, options).flatMap(({ arc, first, count, ...before }) => {
    let groups: Bezier[][] = original.slice(first, first + count).map((curve) => [curve]);
    let passes = 0;
    while (passes < MOST_PASSES) {
      const next = pass(groups, options);
      if (!next) break;
      groups = next;
      passes++;
    }
    if (passes === 0) return [];
    const after = groups.map((group) => errorsOf(group, arc)).reduce(worstOf);
    return [{ arc, first, replacements: groups.map(joined), before, after }];
  });
}

/** One pass over curves that are grouped by the original that they replace. */
function pass(groups: Bezier[][], options: RefitOptions): Bezier[][] | undefined {
  const curves = groups.flat();
  const results = curves.map((curve) => [curve]);
  let changed = false;
  for (const { arc, first, count } of findArcs(joined(curves), options)) {
    const better = improve(curves.slice(first, first + count), arc, options);
    for (const [i, replacement] of better?.entries() ?? []) results[first + i] = replacement;
    changed ||= better !== undefined;
  }
  let at = 0;
  return changed ? groups.map((group) => group.flatMap(() => results[at++])) : undefined;
}
