/** The search for a cubic's handles among grid points. */
import type { Arc } from "../arc/arc.js";
import { frameOf } from "../arc/frame.js";
import { type Bezier, controls, fromControls, handlesOf } from "../base/bezier.js";
import type { Errors, Point } from "../base/types.js";
import { toLocal } from "../measure/local.js";
import { errorOf } from "../measure/measure.js";
import { snap } from "./snap.js";

/** How many grid steps shorter or longer than ideal a handle may be. */
const REACH = 3;
/** Beyond this the grid is so fine that skipping points loses nothing. */
const MOST_CANDIDATES = 16;

export interface HandleSearch {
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
}

/**
 * The grid points nearest to a tangent, one for each step along its steeper axis. So a horizontal or
 * vertical tangent stays exact, and any other is missed by half a step at most.
 */
function candidates(anchor: Point, handles: Point[], grid: number): Point[] {
  const [ideal] = handles;
  const [major, minor] =
    Math.abs(ideal.x) >= Math.abs(ideal.y) ? (["x", "y"] as const) : (["y", "x"] as const);
  const slope = ideal[minor] / ideal[major] || 0;
  const lengths = handles.map((handle) => Math.abs(handle[major]) / grid);
  const least = Math.max(1, Math.round(Math.min(...lengths)) - REACH);
  const most = Math.round(Math.max(...lengths)) + REACH;
  const stride = Math.ceil((most - least + 1) / MOST_CANDIDATES);
  return Array.from({ length: Math.floor((most - least) / stride) + 1 }, (_, i) => {
    const point = { ...anchor };
    point[major] = snap(
      anchor[major] + Math.sign(ideal[major]) * (least + i * stride) * grid,
      grid,
    );
    const rise = slope * (point[major] - anchor[major]);
    if (Math.abs(rise) > 1e-6 * grid) point[minor] = snap(anchor[minor] + rise, grid);
    return point;
  });
}

const SAMPLES = 10;

/** Lower bounds on a cubic's errors, from a few samples in local coordinates. */
function roughErrors(p0: Point, p1: Point, p2: Point, p3: Point, radius: number): Errors {
  const { x: x0, y: y0 } = p0;
  // The power basis: p = p0 + c·t + b·t² + a·t³.
  const cx = 3 * (p1.x - x0);
  const cy = 3 * (p1.y - y0);
  const bx = 3 * (p2.x - p1.x) - cx;
  const by = 3 * (p2.y - p1.y) - cy;
  const ax = p3.x - x0 - bx - cx;
  const ay = p3.y - y0 - by - cy;
  let curvatureError = 0;
  let radial = 0;
  for (let i = 0; i <= SAMPLES; i++) {
    const t = i / SAMPLES;
    const x = 1 + x0 + t * (cx + t * (bx + t * ax));
    const y = y0 + t * (cy + t * (by + t * ay));
    const dx = cx + t * (2 * bx + 3 * t * ax);
    const dy = cy + t * (2 * by + 3 * t * ay);
    const square = dx * dx + dy * dy;
    const cross = dx * (2 * by + 6 * t * ay) - dy * (2 * bx + 6 * t * ax);
    curvatureError = Math.max(curvatureError, Math.abs(1 - cross / (square * Math.sqrt(square))));
    radial = Math.max(radial, Math.abs(Math.sqrt(x * x + y * y) - 1));
  }
  return { curvatureError, distanceError: radial * radius };
}

/** Mirror images err alike. The one with wider handles wins, which keeps a circle symmetric. */
const TIE = 1e-6;
const widthOf = (curve: Bezier) => handlesOf(curve).reduce((sum, { x }) => sum + Math.abs(x), 0);

/** The cubic of least error that keeps within the limit, if there is one. Handles may differ. */
export function searchHandles(search: HandleSearch): (Errors & { curve: Bezier }) | undefined {
  const { from, to, grid, limit, minimize } = search;
  const arc = frameOf(search.arc);
  const handles = search.guides.map(handlesOf);
  const starts = candidates(
    from,
    handles.map(([first]) => first),
    grid,
  );
  const ends = candidates(
    to,
    handles.map(([, { x, y }]) => ({ x: -x, y: -y })),
    grid,
  );

  const radius = Math.min(arc.rx, Math.abs(arc.ry));
  const [[p0, p3], local1, local2] = [[from, to], starts, ends].map((points) =>
    controls(toLocal(arc, fromControls(points))),
  );
  const ranked: { bound: number; start: Point; end: Point }[] = [];
  for (let i = 0; i < starts.length; i++) {
    for (let j = 0; j < ends.length; j++) {
      const rough = roughErrors(p0, local1[i], local2[j], p3, radius);
      if (rough.distanceError <= limit && rough.curvatureError < Infinity) {
        ranked.push({ bound: rough[minimize], start: starts[i], end: ends[j] });
      }
    }
  }

  let best: (Errors & { curve: Bezier }) | undefined;
  for (const { bound, start, end } of ranked.sort((a, b) => a.bound - b.bound)) {
    if (best && bound > best[minimize] * (1 + TIE)) break;
    const curve = fromControls([from, start, end, to]);
    const distanceError = errorOf("distanceError", [curve], arc);
    if (distanceError > limit) continue;
    const found = { curve, distanceError, curvatureError: errorOf("curvatureError", [curve], arc) };
    const lead = best ? 1 - found[minimize] / best[minimize] : 1;
    if (lead > TIE || (best && lead > -TIE && widthOf(curve) > widthOf(best.curve))) best = found;
  }
  return best;
}
