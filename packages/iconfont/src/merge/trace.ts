/** From a loop of edges back to the lines, curves and arcs that they were flattened from. */
import { type Arc, centerArc, type Point } from "@bezarc/core";
import { isBezier, type Segment, sliceSegment } from "@bezarc/core/adapter";
import { type Edge, SCALE, WHOLE } from "./edges.js";
import type { Run } from "./loops.js";
import { isCircular, type Part, tidied } from "./parts.js";

/** One segment of an outline, which ends where the next starts. */
export interface Traced {
  /** A crossing lies a little off its curves, so both of them are fitted to this one point. */
  from: Point;
  /** Undefined for a line. */
  curve: Segment | undefined;
}

/** In font units. Anything thinner is a seam between shapes, or a gap left by rounding. */
const SEAM = 0.25;

/** Adds a part for each stretch of a run that follows one segment. */
function addParts(parts: Part[], edges: Edge[], backward: boolean): void {
  const step = backward ? -1 : 1;
  for (let i = backward ? edges.length - 1 : 0; i >= 0 && i < edges.length; ) {
    const first = edges[i];
    const { curve } = first.source;
    let last = first;
    let length = 0;
    do {
      last = edges[i];
      length += Math.sqrt((last.x1 - last.x0) ** 2 + (last.y1 - last.y0) ** 2);
      i += step;
    } while (curve && i >= 0 && i < edges.length && edges[i].source === first.source);
    const low = backward ? last : first;
    const high = backward ? first : last;
    const start = { x: low.x0 / SCALE, y: low.y0 / SCALE };
    const end = { x: high.x1 / SCALE, y: high.y1 / SCALE };
    parts.push({
      curve,
      from: backward ? end : start,
      to: backward ? start : end,
      t0: (backward ? high.t1 : low.t0) / WHOLE,
      t1: (backward ? low.t0 : high.t1) / WHOLE,
      length: length / SCALE,
      sweep: undefined,
    });
  }
}

/**
 * Empty for a loop that is too small or too thin to see.
 * @param joinsArcs Whether arcs of one circle become one arc.
 */
export function trace(loop: Run[], reversed: boolean, joinsArcs: boolean): Traced[] {
  const raw: Part[] = [];
  for (const { edges, backward } of reversed ? loop.toReversed() : loop) {
    addParts(raw, edges, backward !== reversed);
  }
  const perimeter = raw.reduce((sum, { length }) => sum + length, 0);
  const area = Math.abs(loop.reduce((sum, run) => sum + run.area, 0));
  if (area < Math.max(1, (SEAM * perimeter) / 2)) return [];

  const parts = tidied(raw, joinsArcs);
  const [first] = parts;
  if (parts.length === 1 && isCircular(first.curve)) {
    // A whole circle starts at an extreme, where it needs a point anyway.
    const { center, radius, sweep } = first.curve;
    const turn = 2 * Math.PI * Math.sign(first.sweep ?? sweep * (first.t1 - first.t0));
    const circle = centerArc({ center, radius, start: 0, sweep: turn });
    return [{ from: circle.from, curve: circle }];
  }
  return parts.map((part) => ({ from: part.from, curve: curveOf(part) }));
}

function curveOf({ curve, t0, t1, sweep, from, to }: Part): Segment | undefined {
  if (!curve || (t0 === 0 && t1 === 1 && sweep === undefined)) return curve;
  if (isBezier(curve) || sweep === undefined)
    return t0 === t1 ? undefined : sliceSegment(curve, t0, t1);
  return arcBetween(curve, from, to, sweep);
}

/** The arc of a circle from toward one point to toward another, whose sweep is roughly known. */
function arcBetween(
  { center, radius }: Arc,
  from: Point,
  to: Point,
  rough: number,
): Segment | undefined {
  const [start, end] = [from, to].map(({ x, y }) => Math.atan2(y - center.y, x - center.x));
  const sweep = end - start + 2 * Math.PI * Math.round((rough - end + start) / (2 * Math.PI));
  return sweep === 0 ? undefined : centerArc({ center, radius, start, sweep });
}
