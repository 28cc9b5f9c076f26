/** The search for a cubic's handles among grid points. */
import { type Arc, frameOf } from "./arc.js";
import { type Bezier, control, fromControls, handlesOf } from "./bezier.js";
import { snap } from "./grid.js";
import { toLocal } from "./local.js";
import { errorOf } from "./measure.js";
import type { Errors, Point } from "./types.js";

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
function roughErrors([x0, y0, x1, y1, x2, y2, x3, y3]: Bezier, radius: number): Errors {
  // The power basis: p = p0 + c·t + b·t² + a·t³.
  const [cx, bx, ax] = [3 * (x1 - x0), 3 * (x2 - 2 * x1 + x0), x3 - x0 + 3 * (x1 - x2)];
  const [cy, by, ay] = [3 * (y1 - y0), 3 * (y2 - 2 * y1 + y0), y3 - y0 + 3 * (y1 - y2)];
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
  const [localEnds, local1, local2] = [[from, to], starts, ends].map((points) =>
    toLocal(arc, fromControls(points)),
  );
  const [x0, y0, x3, y3] = localEnds;
  const ranked: { bound: number; start: Point; end: Point }[] = [];
  for (const [i, start] of starts.entries()) {
    for (const [j, end] of ends.entries()) {
      const [a, b] = [control(local1, i), control(local2, j)];
      const rough = roughErrors([x0, y0, a.x, a.y, b.x, b.y, x3, y3], radius);
      if (rough.distanceError <= limit && rough.curvatureError < Infinity) {
        ranked.push({ bound: rough[minimize], start, end });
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
