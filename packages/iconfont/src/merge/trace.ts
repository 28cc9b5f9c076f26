/** Draws a merged polygon with the lines, curves and arcs that it was flattened from. */
import type { Pen, Point } from "@bezarc/core";
import { type Segment, sliceSegment } from "@bezarc/core/adapter";
import { areaOf, type Polygon, SCALE } from "./polygons.js";
import type { Sources, Stretch } from "./sources.js";

/** Edges in a row that follow one curve, or one line. In font units. */
interface Part {
  from: Point;
  to: Point;
  length: number;
  stretch: Stretch | undefined;
}

/** In font units. Anything shorter or thinner is a seam between shapes, or a gap left by rounding. */
const SPECK = 0.25;

function continues(before: Part, after: Part): boolean {
  const { stretch: a } = before;
  const { stretch: b } = after;
  if (a && b) {
    return a.segment === b.segment && Math.abs(a.t1 - b.t0) < 1e-4 && a.t1 > a.t0 === b.t1 > b.t0;
  }
  const detour =
    before.length +
    after.length -
    Math.hypot(after.to.x - before.from.x, after.to.y - before.from.y);
  return !a && !b && detour < 1e-8;
}

function extend(before: Part, after: Part): void {
  before.to = after.to;
  before.length += after.length;
  if (before.stretch && after.stretch) before.stretch.t1 = after.stretch.t1;
}

function partsOf(polygon: Polygon, sources: Sources): Part[] {
  const parts: Part[] = [];
  const points = polygon.map(({ x, y }) => ({ x: x / SCALE, y: y / SCALE }));
  for (let i = 0; i < polygon.length; i++) {
    const next = (i + 1) % polygon.length;
    const from = points[i];
    const to = points[next];
    const last = parts.at(-1);
    const stretch = sources.find(polygon[i], polygon[next], last?.stretch?.segment);
    const part = { from, to, stretch, length: Math.hypot(to.x - from.x, to.y - from.y) };
    if (last && continues(last, part)) extend(last, part);
    else parts.push(part);
  }
  // The polygon may start in the middle of a curve.
  const last = parts[parts.length - 1];
  if (parts.length > 1 && continues(last, parts[0])) extend(last, parts.shift() as Part);
  return parts;
}

const isArc = (segment: Segment) => "sweep" in segment;

export function trace(polygon: Polygon, sources: Sources, pen: Pen): void {
  const parts = partsOf(polygon, sources);
  const perimeter = parts.reduce((sum, { length }) => sum + length, 0);
  if (areaOf([polygon]) < Math.max(1, (SPECK * perimeter) / 2)) return;

  const kept = parts.filter(({ length }) => length >= SPECK);
  const segments = (kept.length > 1 ? kept : parts).map(({ from, to, stretch }) =>
    stretch ? sliceSegment(stretch.segment, stretch.t0, stretch.t1) : [from.x, from.y, to.x, to.y],
  );
  // Neighbours must agree on their joint, or rounding could part them. An arc's own end wins.
  const joints = segments.map((segment, i) => {
    const before = segments.at(i - 1) ?? segment;
    if (isArc(segment)) return segment.from;
    return isArc(before) ? before.to : { x: segment[0], y: segment[1] };
  });

  pen.moveTo(joints[0].x, joints[0].y);
  for (const [i, segment] of segments.entries()) {
    const { x, y } = joints[i + 1] ?? joints[0];
    if (isArc(segment)) pen.addArc(segment);
    else if (segment.length === 8)
      pen.bezierCurveTo(segment[2], segment[3], segment[4], segment[5], x, y);
    else if (segment.length === 6) pen.quadraticCurveTo(segment[2], segment[3], x, y);
    else if (i < segments.length - 1) pen.lineTo(x, y);
  }
  pen.closePath();
}
