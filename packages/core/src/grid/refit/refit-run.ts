/** Better handles for the cubics of one arc, as far as its joints allow. */

import type { Frame } from "../../arc/frame.js";
import { type Bezier, control, handlesOf } from "../../base/bezier.js";
import type { Errors } from "../../base/types.js";
import { unit } from "../../base/vector.js";
import { errorAlong, worstAlong } from "../../measure/cubic.js";
import type { Margins } from "../../recognize/recognize.js";
import { type RefitOptions, withTangents } from "../../recognize/refit.js";
import { searchHandles } from "../place/handles.js";
import { LEAST_GAIN } from "../settings.js";
import { arcOfSpans } from "./arcs.js";
import { type ArcCubics, guardOf, keepsInnerJoints } from "./run.js";

/** `margins` say what an arc is, and `grid` where new handles may lie. */
export interface RunOptions extends RefitOptions {
  grid: number;
  margins: Margins;
}

const kindOf = ({ minimize }: RefitOptions): keyof Errors =>
  minimize === "distance" ? "distanceError" : "curvatureError";

/** How far new curves may stray from an arc: by the tolerance, or as far as the old ones do. */
const limitOf = (old: Bezier[], arc: Frame, { grid, tolerance }: RunOptions) =>
  Math.max(tolerance ?? (grid || Infinity), worstAlong("distanceError", old, arc));

/** One of the run's curves, with other handles along its own tangents if those are better. */
function improved(run: ArcCubics, index: number, options: RunOptions, alone: boolean): Bezier {
  const { arc } = run;
  const { grid } = options;
  const [curve, minimize] = [run.curves[index], kindOf(options)];
  const limit = limitOf([curve], arc, options);
  const below = (1 - LEAST_GAIN) * errorAlong(minimize, curve, arc);
  const allows = guardOf(run, index, grid, alone);
  const tangents = handlesOf(curve).map(unit);
  const ideal = withTangents(curve, tangents, options);
  if (grid === 0) {
    const near = errorAlong("distanceError", ideal, arc) <= limit;
    return near && errorAlong(minimize, ideal, arc) < below && allows(ideal) ? ideal : curve;
  }
  const guides = [ideal, withTangents(curve, tangents, { minimize: "distance" })];
  const [from, to] = [control(curve, 0), control(curve, -1)];
  const rival = { curve, below, allows };
  return searchHandles({ arc, from, to, guides, grid, limit, minimize, rival })?.curve ?? curve;
}

function withImproved(run: ArcCubics, options: RunOptions, alone: boolean): ArcCubics {
  const next = { ...run, curves: [...run.curves] };
  for (const i of run.curves.keys()) next.curves[i] = improved(next, i, options, alone);
  return next;
}

/** The run with each curve improved in turn, if it is then a better arc of its own new circle. */
function step(run: ArcCubics, options: RunOptions): ArcCubics | undefined {
  // Curves that change together may open a joint between them, and close it again.
  const together = withImproved(run, options, false);
  const next = keepsInnerJoints(run, together.curves) ? together : withImproved(run, options, true);
  if (next.curves.every((curve, i) => curve === run.curves[i])) return undefined;
  const spans = next.curves.map((curve) => ({ segments: [curve], shape: [curve] }));
  const arc = arcOfSpans(spans, options.margins);
  if (!arc) return undefined;

  const kind = kindOf(options);
  const old = run.curves.map((curve) => errorAlong(kind, curve, run.arc));
  const worst = old.reduce((a, b) => Math.max(a, b));
  const gains = next.curves.every((curve, i) => {
    const most = Math.min((1 - LEAST_GAIN) * worst, curve === run.curves[i] ? Infinity : old[i]);
    return errorAlong(kind, curve, arc) < most - 1e-12;
  });
  return gains ? { ...next, arc } : undefined;
}

/** The run's new curves, or undefined if it gains nothing. */
export function refitRun(run: ArcCubics, options: RunOptions): Bezier[] | undefined {
  let best = step(run, options);
  if (!best) return undefined;
  const limit = limitOf(run.curves, run.arc, options);
  for (let next: ArcCubics | undefined = best; next; next = step(next, options)) best = next;
  // Steps must not carry the curves off with their circle, so the first one bounds them too.
  const { curves, arc } = best;
  const near = [arc, run.arc].every(
    (circle) => worstAlong("distanceError", curves, circle) <= limit,
  );
  return near ? curves : undefined;
}
