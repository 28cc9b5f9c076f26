/** From curves to edges. */
import type { Point } from "@bezarc/core";
import { flattenSegment, isBezier, type Segment } from "@bezarc/core/adapter";
import { endOf, startOf } from "@bezarc/core/internal";
import { Budget } from "./budget.js";
import { type Edge, edgeTo, type Pen, SCALE, type Source, WHOLE } from "./edges.js";

/** In font units. It bounds how far off a crossing is placed, and nothing else. */
const FLATNESS = 0.2;
/** What lies beyond is pressed flat against these, so that products stay below 2⁵³. */
const [LEFT, RIGHT, BOTTOM, TOP] = [-16_384, 49_152, -16_384, 16_384];
const MOST_COORDINATE = 1e9;

const scaled = (value: number) => Math.round(value * SCALE) | 0;
const clamped = ({ x, y }: Point): Point => ({
  x: Math.min(Math.max(x, LEFT), RIGHT),
  y: Math.min(Math.max(y, BOTTOM), TOP),
});
const isNear = ({ x, y }: Point) => x >= LEFT && x <= RIGHT && y >= BOTTOM && y <= TOP;

/** The edges of closed contours in font units, end to end. A shape is known by its index. */
export function edgesOf(shapes: Segment[][][]): Edge[] {
  const edges: Edge[] = [];
  const budget = new Budget("points");
  let contour = 0;
  for (let shape = 0; shape < shapes.length; shape++) {
    for (const segments of shapes[shape]) {
      addContour(edges, segments, { curve: undefined, shape, contour: contour++ }, budget);
    }
  }
  return edges;
}

/** Each edge starts where the last ended, so the contour is closed whatever rounding does. */
function addContour(edges: Edge[], segments: Segment[], line: Source, budget: Budget): void {
  const first = edges.length;
  const start = clamped(startOf(segments[0]));
  const pen = { edges, x: scaled(start.x), y: scaled(start.y) };
  for (let i = 0; i < segments.length; i++) addSegment(pen, segments[i], line, budget);
  addEdge(pen, start, line, 0, WHOLE);
  if (edges.length > first) edges[first].atNode = true;
}

function addSegment(pen: Pen, segment: Segment, line: Source, budget: Budget): void {
  const isLine = isBezier(segment) && segment.length === 4;
  const points = isLine ? [startOf(segment), endOf(segment)] : flattenSegment(segment, FLATNESS);
  budget.spend(points.length - 1);
  const source = isLine ? line : { curve: segment, shape: line.shape, contour: line.contour };
  const step = WHOLE / (points.length - 1);
  for (let i = 1; i < points.length; i++) {
    if (isNear(points[i - 1]) && isNear(points[i])) {
      addEdge(pen, points[i], source, Math.round((i - 1) * step) | 0, Math.round(i * step) | 0);
    } else addFarEdge(pen, points[i - 1], points[i], line);
  }
}

const addEdge = (pen: Pen, { x, y }: Point, source: Source, t0: number, t1: number) =>
  edgeTo(pen, scaled(x), scaled(y), source, t0, t1);

/** Pressing an edge flat against the bounds changes no winding number inside them. */
function addFarEdge(pen: Pen, from: Point, to: Point, line: Source): void {
  if (!(Math.max(...[from.x, from.y, to.x, to.y].map(Math.abs)) < MOST_COORDINATE)) {
    throw new RangeError("A shape reaches beyond the limit of 1e9 font units");
  }
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const passes = [LEFT, RIGHT]
    .map((x) => (x - from.x) / dx)
    .concat([BOTTOM, TOP].map((y) => (y - from.y) / dy));
  for (const t of [...passes.filter((t) => t > 0 && t < 1).sort((a, b) => a - b), 1]) {
    addEdge(pen, clamped({ x: from.x + t * dx, y: from.y + t * dy }), line, 0, WHOLE);
  }
}
