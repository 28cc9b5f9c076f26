/** The search for a cubic's handles among grid points. */

import type { Arc } from "../../arc/arc.js";
import { type Frame, frameOf } from "../../arc/frame.js";
import { type Bezier, fromControls, handlesOf } from "../../base/bezier.js";
import type { Errors, Point } from "../../base/types.js";
import { opposite } from "../../base/vector.js";
import { errorAlong, LocalCubic } from "../../measure/cubic.js";
import { toLocal } from "../../measure/local.js";
import { snap } from "./snap.js";

/** How many grid steps shorter or longer than ideal a handle may be. */
const REACH = 3;
/** Beyond this the grid is so fine that skipping points loses nothing. */
const MOST_CANDIDATES = 16;

interface HandleSearch {
  /** What the cubic is measured against. */
  arc: Arc;
  /** The cubic's ends. */
  from: Point;
  to: Point;
  /** Ideal cubics. The first gives the tangents, and all together the range of handle lengths. */
  guides: Bezier[];
  grid: number;
  /** The greatest distance from the arc. */
  limit: number;
  minimize: keyof Errors;
  /** A cubic to replace by one that errs by less than `below`. Either of its handles may stay. */
  rival?: { curve: Bezier; below: number; allows(curve: Bezier): boolean };
}

/**
 * The grid points nearest to a tangent, as x0, y0, x1, y1, …: one for each step along its steeper
 * axis. So a horizontal or vertical tangent stays exact, and any other is within half a step.
 */
function candidates(anchor: Point, handles: Point[], grid: number): number[] {
  const [ideal] = handles;
  const steep = Math.abs(ideal.y) > Math.abs(ideal.x);
  const [major, minor] = steep ? [anchor.y, anchor.x] : [anchor.x, anchor.y];
  const [run, rise] = steep ? [ideal.y, ideal.x] : [ideal.x, ideal.y];
  const slope = rise / run || 0;
  const lengths = handles.map(({ x, y }) => Math.abs(steep ? y : x) / grid);
  const least = Math.max(1, Math.round(Math.min(...lengths)) - REACH);
  const most = Math.round(Math.max(...lengths)) + REACH;
  const stride = Math.ceil((most - least + 1) / MOST_CANDIDATES);
  const points: number[] = [];
  for (let i = 0; i <= (most - least) / stride; i++) {
    const along = snap(major + Math.sign(run) * (least + i * stride) * grid, grid);
    const aside = slope * (along - major);
    const across = Math.abs(aside) > 1e-6 * grid ? snap(minor + aside, grid) : minor;
    points.push(steep ? across : along, steep ? along : across);
  }
  return points;
}

/** A good cubic errs most at its ends, in its middle, and about a fifth from each end. */
const PEAKS = [0, 1, 0.5, 0.2, 0.8];
const trial = /* @__PURE__ */ new LocalCubic();

/**
 * A lower bound on the error of each pair of a start and an end handle, row by row. It is Infinity
 * where a pair is out of the question.
 */
function boundsOf(search: HandleSearch, arc: Frame, starts: number[], ends: number[]): number[] {
  const { from, to, limit, minimize } = search;
  const radius = Math.min(arc.rx, Math.abs(arc.ry));
  const local = toLocal(arc, fromControls([from, from, to, to]));
  const [first, second] = [toLocal(arc, starts), toLocal(arc, ends)];
  const bounds: number[] = [];
  for (let i = 0; i < first.length; i += 2) {
    for (let j = 0; j < second.length; j += 2) {
      local[2] = first[i];
      local[3] = first[i + 1];
      local[4] = second[j];
      local[5] = second[j + 1];
      trial.set(local);
      let curvature = 0;
      let distance = radius * trial.radialErrorAt(0.5);
      for (let k = 0; k < PEAKS.length && distance <= limit; k++) {
        curvature = Math.max(curvature, trial.curvatureErrorAt(PEAKS[k]));
        distance = Math.max(distance, radius * trial.radialErrorAt(PEAKS[k]));
      }
      const bound = minimize === "curvatureError" ? curvature : distance;
      bounds.push(distance <= limit && curvature < Infinity ? bound : Infinity);
    }
  }
  return bounds;
}

function indexOfLeast(values: number[]): number {
  let least = 0;
  for (let i = 1; i < values.length; i++) if (values[i] < values[least]) least = i;
  return least;
}

/** Mirror images err alike. The one with wider handles wins, which keeps a circle symmetric. */
const TIE = 1e-6;
const widthOf = (curve: Bezier) => handlesOf(curve).reduce((sum, { x }) => sum + Math.abs(x), 0);

/** The cubic of least error that keeps within the limit, if there is one. Handles may differ. */
export function searchHandles(search: HandleSearch): (Errors & { curve: Bezier }) | undefined {
  const { from, to, grid, limit, minimize, rival } = search;
  const arc = frameOf(search.arc);
  const handles = search.guides.map(handlesOf);
  const leaving = handles.map(([first]) => first);
  const arriving = handles.map(([, last]) => opposite(last));
  const [starts, ends] = [candidates(from, leaving, grid), candidates(to, arriving, grid)];
  if (rival) {
    starts.push(rival.curve[2], rival.curve[3]);
    ends.push(rival.curve[4], rival.curve[5]);
  }

  // Only a few of the pairs are ever measured, so the least bound is picked each time, unsorted.
  const bounds = boundsOf(search, arc, starts, ends);
  let best: (Errors & { curve: Bezier }) | undefined;
  let below = rival?.below ?? Infinity;
  for (let at = indexOfLeast(bounds); bounds[at] < below; at = indexOfLeast(bounds)) {
    bounds[at] = Infinity;
    const [i, j] = [2 * Math.floor((2 * at) / ends.length), (2 * at) % ends.length];
    const curve = [from.x, from.y, starts[i], starts[i + 1], ends[j], ends[j + 1], to.x, to.y];
    if (rival && !rival.allows(curve)) continue;
    const error = errorAlong(minimize, curve, arc);
    if (error >= below) continue;
    if (best && error > best[minimize] * (1 - TIE) && widthOf(curve) <= widthOf(best.curve))
      continue;
    const measured = (kind: keyof Errors) =>
      kind === minimize ? error : errorAlong(kind, curve, arc);
    const distanceError = measured("distanceError");
    if (distanceError > limit) continue;
    best = { curve, distanceError, curvatureError: measured("curvatureError") };
    below = Math.min(below, error * (1 + TIE));
  }
  return best;
}
