/**
 * Better handles, on the grid, for cubics that are circular arcs already. An arc's circle follows
 * its tangents, and so moves with the handles. Each step is therefore judged by finding the arcs
 * again, and must lower an error that is measured so. Such steps cannot go round in a circle.
 */

import type { Arc } from "../../arc/arc.js";
import type { Frame } from "../../arc/frame.js";
import { type Bezier, control, degreeOf, isPoint, joined, piecesOf } from "../../base/bezier.js";
import { checkBeziers, invalid } from "../../base/check.js";
import type { Beziers, Errors } from "../../base/types.js";
import { worstAlong } from "../../measure/cubic.js";
import type { Contour } from "../../outline/contour.js";
import { marginsOf } from "../../recognize/recognize.js";
import { checkRefitOptions, type Refit, type RefitOptions } from "../../recognize/refit.js";
import { arcsOf, type ContourArc } from "./arcs.js";
import { type RunOptions, refitRun } from "./refit-run.js";

/** An arc that got new handles. */
interface GridRefit {
  /** The circle of the new curves. */
  arc: Arc;
  /** Of the contour's segments that draw it. */
  indices: number[];
  /** One for each index. A curve that stays is the same object. */
  curves: Bezier[];
  before: Errors;
  after: Errors;
}

/** The next segment from an index, in steps of 1 or −1, that is more than a point. */
function neighbour({ segments, closed }: Contour<Bezier>, index: number, step: number) {
  for (let away = 1; away < segments.length; away++) {
    const at = index + step * away;
    const segment = closed ? segments.at(at % segments.length) : segments[at];
    if (!segment || !isPoint(segment)) return segment;
  }
  return undefined;
}

const curvesOf = ({ segments }: Contour<Bezier>, { indices }: ContourArc) =>
  indices.map((index) => segments[index]);

/** By the first curve of an arc with no more to gain: its neighbours then, and its curves. */
type Settled = Map<Bezier, (Bezier | undefined)[]>;

/** The contour with these arcs refitted in turn, or the same object if none gains. */
function withRefits(
  contour: Contour<Bezier>,
  arcs: ContourArc[],
  options: RunOptions,
  settled: Settled,
) {
  const next = { ...contour, segments: [...contour.segments] };
  let changed = false;
  for (const found of arcs) {
    const { arc, indices } = found;
    const curves = curvesOf(next, found);
    const before = neighbour(next, indices[0], -1);
    const after = neighbour(next, indices[indices.length - 1], 1);
    const then = settled.get(curves[0]);
    if (then && [before, after, ...curves].every((curve, i) => curve === then[i])) continue;

    const closed = contour.closed && indices.length === contour.segments.length;
    const best = refitRun({ arc, curves, closed, before, after }, options) ?? curves;
    settled.set(best[0], [before, after, ...best]);
    for (const [i, curve] of best.entries()) next.segments[indices[i]] = curve;
    changed ||= best !== curves;
  }
  return changed ? next : contour;
}

const worstErrors = (curves: Bezier[], arc: Frame): Errors => ({
  curvatureError: worstAlong("curvatureError", curves, arc),
  distanceError: worstAlong("distanceError", curves, arc),
});

const keyOf = ({ indices }: ContourArc) => `${indices[0]} ${indices.length}`;

interface State {
  contour: Contour<Bezier>;
  arcs: ContourArc[];
}

/** One pass. New handles that would join or part arcs are left out. */
function pass({ contour, arcs }: State, options: RunOptions, settled: Settled): State | undefined {
  let open = arcs.filter(({ indices }) => degreeOf(contour.segments[indices[0]]) === 3);
  for (;;) {
    const next = withRefits(contour, open, options, settled);
    if (next === contour) return undefined;
    const found = arcsOf(next, options.margins);
    if (found.length === arcs.length && found.every((arc, i) => keyOf(arc) === keyOf(arcs[i]))) {
      return { contour: next, arcs: found };
    }
    const again = new Set(found.map(keyOf));
    const steady = open.filter((arc) => again.has(keyOf(arc)));
    open = steady.length < open.length ? steady : [];
  }
}

/**
 * As `refitCubics`, but none is split, and new handles lie on the grid. No smooth node bends
 * further, and no G2 joint with a curve beyond the arc is broken. Applying the result and asking
 * again gives nothing.
 */
export function refitContour(
  contour: Contour<Bezier>,
  options: RunOptions,
  arcs = arcsOf(contour, options.margins),
): GridRefit[] {
  const settled: Settled = new Map();
  let last: State = { contour, arcs };
  for (let next: State | undefined = last; next; next = pass(next, options, settled)) last = next;
  return last.arcs.flatMap((found, i) => {
    const [old, curves] = [curvesOf(contour, found), curvesOf(last.contour, found)];
    if (curves.every((curve, j) => curve === old[j])) return [];
    const [before, after] = [worstErrors(old, arcs[i].arc), worstErrors(curves, found.arc)];
    return [{ ...found, curves, before, after }];
  });
}

/** `refitContour` for cubics end to end. `grid` is 0 by default. */
export function refitOnGrid(curves: Beziers, options: RefitOptions): Refit[] {
  checkRefitOptions(options);
  checkBeziers("curves", curves);
  if (curves.degree > 3) throw invalid("curves.degree", "at most 3", curves.degree);
  const margins = marginsOf(options);
  const contour = { start: control(curves.points, 0), segments: piecesOf(curves), closed: false };
  return refitContour(contour, { ...options, grid: margins.grid, margins }).map((refit) => {
    const { arc, indices, before, after } = refit;
    const replacements = refit.curves.map((curve) => joined([curve]));
    return { arc, first: indices[0], replacements, before, after };
  });
}
