/** Better handles for cubics that are circular arcs already. Their anchors never move. */

import type { Arc } from "../arc/arc.js";
import { angleOf } from "../arc/frame.js";
import { motionAt, pointAt } from "../arc/split.js";
import { DUST } from "../base/angle.js";
import { type Bezier, control, fromControls, handlesOf } from "../base/bezier.js";
import { invalid } from "../base/check.js";
import type { Beziers, Errors, Options, Point } from "../base/types.js";
import { advance, angleBetween, distance, leftOf, unit } from "../base/vector.js";
import { approximate } from "../fit/approximate.js";
import { checkOptions } from "../fit/settings.js";
import { solve } from "../fit/solve.js";
import { errorOf } from "../measure/measure.js";
import { arcOfCurve } from "./circle-fit.js";
import { marginsOf, type RecognizeOptions, tangentNear } from "./recognize.js";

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
const LEAST_REFIT_GAIN = 0.01;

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

/**
 * Cuts a curve into equal parts of the arc between its ends. Its tangents may both be off that arc
 * by a small angle, and must stay. So the joints lie on a slight S that leaves and arrives along them.
 */
function divided(curve: Bezier, count: number, options: RefitOptions): Bezier[] {
  const arc = arcOfCurve(curve);
  const [first, last] = handlesOf(curve).map(unit);
  const skew = angleBetween(motionAt(arc, 0).velocity, first);
  const joints = [{ point: arc.from, tangent: first }];
  for (let i = 1; i < count; i++) {
    const t = i / count;
    const along = unit(motionAt(arc, t).velocity);
    const across = leftOf(along);
    const offset = skew * arc.rx * angleOf(arc) * t * (1 - t) * (1 - 2 * t);
    const slope = skew * (1 - 6 * t * (1 - t));
    joints.push({
      point: advance(pointAt(arc, t * angleOf(arc)), across, offset),
      tangent: unit(advance(along, across, slope)),
    });
  }
  joints.push({ point: arc.to, tangent: last });
  return joints.slice(1).map((to, i) => {
    const from = joints[i];
    return withTangents(fromControls([from.point, to.point]), [from.tangent, to.tangent], options);
  });
}

/** The share of a tolerance that curves use: over 1 where they miss it, and 0 if there is none. */
function strain(curves: Bezier[], arc: Arc, options: RefitOptions): number {
  const share = (kind: keyof Errors, limit?: number) =>
    limit === undefined ? 0 : errorOf(kind, curves, arc) / limit;
  return Math.max(
    share("distanceError", options.tolerance),
    share("curvatureError", options.curvatureTolerance),
  );
}

/**
 * Splits a curve if a tolerance demands it. Anchors and tangents that are off the arc use up some
 * of the tolerance, which more pieces can make up for. If they use it all, the curve gets only as
 * many as an exact arc would.
 */
function toTolerance(curve: Bezier, arc: Arc, options: RefitOptions): Bezier[] {
  if (strain([curve], arc, options) <= 1) return [curve];
  const { pieces } = approximate(arcOfCurve(curve), options);
  const counts = new Set([pieces, pieces + 1, Math.ceil(1.5 * pieces), 2 * pieces]);
  const attempts = [...counts].map((count) => divided(curve, count, options));
  return attempts.find((curves) => strain(curves, arc, options) <= 1) ?? attempts[0];
}

/** The best new curves for a run, each a list in case it is split, or undefined to leave it. */
export function improve(run: Bezier[], arc: Arc, options: RefitOptions): Bezier[][] | undefined {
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
    (1 - LEAST_REFIT_GAIN) * error(from) - 1e-9 * (kind === "distanceError" ? arc.radius.x : 1);
  const [best, other] = gains(kept, turned) ? [turned, kept] : [kept, turned];

  const fitted = (curves: Bezier[]) => {
    const split = curves.map((curve) => toTolerance(curve, arc, options));
    return { split, used: strain(split.flat(), arc, options) };
  };
  const first = fitted(best);
  const second = first.used > 1 ? fitted(other) : first;
  const { split, used } = second.used < 0.9 * first.used ? second : first;
  const moved = (a: Bezier, b: Bezier) =>
    a.some((v, i) => Math.abs(v - b[i]) > 1e-9 * arc.radius.x + 4 * DUST * Math.abs(v));
  if (split.every((curves, i) => curves.length === 1 && !moved(curves[0], run[i])))
    return undefined;
  if (strain(run, arc, options) > 1) return split;
  // G2 handles are wanted for their joints, not for their error.
  const wanted = options.continuity === 2 || gains(run, split.flat());
  return wanted && used <= 1 ? split : undefined;
}
