/** From a loop of edges back to the lines, curves and arcs that they were flattened from. */
import type { Arc } from "../arc/arc.js";
import { centerArc } from "../arc/center-arc.js";
import { TAU, unwrap } from "../base/angle.js";
import type { Point } from "../base/types.js";
import { isBezier, type Segment, sliceSegment } from "../outline/segment.js";
import { type Edge, WHOLE } from "./edges.js";
import type { Lattice } from "./lattice.js";
import { areaInside, type Passage } from "./loops.js";
import { isCircular, type Strand, tidied } from "./tidy.js";

/** Adds a strand for each stretch of a border that follows one segment. */
function addStrands(
  strands: Strand[],
  edges: Edge[],
  backward: boolean,
  { origin, scale }: Lattice,
): void {
  const step = backward ? -1 : 1;
  for (let i = backward ? edges.length - 1 : 0; i >= 0 && i < edges.length; ) {
    const first = edges[i];
    const { source } = first;
    let last = first;
    let length = 0;
    do {
      last = edges[i];
      length += Math.sqrt((last.x1 - last.x0) ** 2 + (last.y1 - last.y0) ** 2);
      i += step;
    } while (i >= 0 && i < edges.length && edges[i].source === source);
    const low = backward ? last : first;
    const high = backward ? first : last;
    const start = { x: origin.x + low.x0 / scale, y: origin.y + low.y0 / scale };
    const end = { x: origin.x + high.x1 / scale, y: origin.y + high.y1 / scale };
    strands.push({
      curve: source.straight ? undefined : source.segment,
      from: backward ? end : start,
      to: backward ? start : end,
      first: source,
      last: source,
      t0: (backward ? high.t1 : low.t0) / WHOLE,
      t1: (backward ? low.t0 : high.t1) / WHOLE,
      length: length / scale,
      sweep: undefined,
    });
  }
}

/**
 * The strands of a loop, each with just its own part of its curve. A crossing lies a little off its
 * curves, so they meet only roughly. Empty for a loop that is too small or too thin to see.
 * @param joinsArcs Whether arcs of one circle become one arc.
 */
export function trace(
  loop: Passage[],
  lattice: Lattice,
  reversed: boolean,
  joinsArcs: boolean,
): Strand[] {
  const { grain } = lattice;
  const raw: Strand[] = [];
  for (const { border, backward } of reversed ? loop.toReversed() : loop) {
    addStrands(raw, border.edges, backward !== reversed, lattice);
  }
  // What is thinner than a grain is a seam between shapes, or a gap left by rounding.
  const perimeter = raw.reduce((sum, { length }) => sum + length, 0);
  const area = areaInside(loop);
  if (
    Math.abs(area) < Math.max(16 * grain ** 2, ((area > 0 ? lattice.hair : grain) * perimeter) / 2)
  )
    return [];

  const strands = tidied(raw, { grain, joinsArcs });
  const [first] = strands;
  if (strands.length === 1 && isCircular(first.curve)) {
    // A whole circle starts at an extreme, where it needs a point anyway.
    const { center, radius, sweep } = first.curve;
    first.sweep = TAU * Math.sign(first.sweep ?? sweep * (first.t1 - first.t0));
    first.curve = centerArc({ center, radius, start: 0, sweep: first.sweep });
    first.from = first.to = first.curve.from;
  } else for (const strand of strands) strand.curve = curveOf(strand);
  return strands;
}

function curveOf({ curve, t0, t1, sweep, from, to }: Strand): Segment | undefined {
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
  const sweep = unwrap(end - start, rough);
  return sweep === 0 ? undefined : centerArc({ center, radius, start, sweep });
}
