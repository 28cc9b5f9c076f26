/** From a loop of edges back to the lines, curves and arcs that they were flattened from. */
import { type Arc, centerArc, type Point } from "@bezarc/core";
import { isBezier, type Segment, sliceSegment } from "@bezarc/core/adapter";
import { SCALE } from "./edges.js";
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

function partsOf(loop: Run[], reversed: boolean): Part[] {
  const parts: Part[] = [];
  let part: Part | undefined;
  for (const run of reversed ? loop.toReversed() : loop) {
    const { edges } = run;
    const backward = run.backward !== reversed;
    for (let i = 0; i < edges.length; i++) {
      const { x0, y0, x1, y1, t0, t1, source } = edges[backward ? edges.length - 1 - i : i];
      const { curve } = source;
      const start = backward ? t1 : t0;
      if (!part || !curve || part.curve !== curve || part.t1 !== start) {
        const from = { x: (backward ? x1 : x0) / SCALE, y: (backward ? y1 : y0) / SCALE };
        part = { curve, from, to: { ...from }, t0: start, t1: start, length: 0, sweep: undefined };
        parts.push(part);
      }
      part.to.x = (backward ? x0 : x1) / SCALE;
      part.to.y = (backward ? y0 : y1) / SCALE;
      part.t1 = backward ? t0 : t1;
      part.length += Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2) / SCALE;
    }
  }
  return parts;
}

/**
 * Empty for a loop that is too small or too thin to see.
 * @param joinsArcs Whether arcs of one circle become one arc.
 */
export function trace(loop: Run[], reversed: boolean, joinsArcs: boolean): Traced[] {
  const raw = partsOf(loop, reversed);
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
