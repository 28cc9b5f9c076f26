/** Curves as straight edges between whole-numbered points, on which every test is exact. */
import type { Point } from "@bezarc/core";
import { flattenSegment, type Segment } from "@bezarc/core/adapter";

/** Edge coordinates per font unit. */
export const SCALE = 1024;

/** In font units. It bounds how far off a crossing is placed, and nothing else. */
const FLATNESS = 0.15;
/** What lies beyond is pressed flat against these, so that products stay below 2⁵³. */
const [LEFT, RIGHT, BOTTOM, TOP] = [-16_384, 49_152, -16_384, 16_384];
const MOST_EDGES = 500_000;
const MOST_COORDINATE = 1e9;

/** A stretch of a segment between two of its parameters, taken as straight. */
export class Edge {
  /** Whether another edge starts at the same point, or this one starts its contour. */
  atNode = false;
  /** Whether it has yet to be tested against the others. */
  fresh = true;
  /** Where other edges have been found to meet it. */
  cuts: Point[] | undefined = undefined;

  constructor(
    readonly x0: number,
    readonly y0: number,
    readonly x1: number,
    readonly y1: number,
    readonly source: Source,
    readonly t0: number,
    readonly t1: number,
  ) {}

  /** Positive for a point on its left, with y up. */
  side(x: number, y: number): number {
    return (this.x1 - this.x0) * (y - this.y0) - (this.y1 - this.y0) * (x - this.x0);
  }
}

export interface Source {
  /** Undefined for a line. */
  curve: Segment | undefined;
  shape: number;
  contour: number;
}

const scaled = (value: number) => Math.round(value * SCALE) | 0;
const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);
const isNear = ({ x, y }: Point) => x >= LEFT && x <= RIGHT && y >= BOTTOM && y <= TOP;

/** The edges of closed contours in font units, end to end. A shape is known by its index. */
export function edgesOf(shapes: Segment[][][]): Edge[] {
  const edges: Edge[] = [];
  let contour = 0;
  for (let shape = 0; shape < shapes.length; shape++) {
    for (const segments of shapes[shape]) {
      const first = edges.length;
      for (const segment of segments) addSegment(edges, segment, shape, contour);
      if (edges.length > first) {
        edges[first].atNode = true;
        reach(edges, edges[first].x0, edges[first].y0);
      }
      contour++;
    }
  }
  return edges;
}

/** Bridges the gap that rounding may leave between segments. */
function reach(edges: Edge[], x: number, y: number): void {
  const { x1, y1, source } = edges[edges.length - 1];
  if (x1 !== x || y1 !== y)
    edges.push(new Edge(x1, y1, x, y, { ...source, curve: undefined }, 0, 1));
}

function addSegment(edges: Edge[], segment: Segment, shape: number, contour: number): void {
  const points = flattenSegment(segment, FLATNESS);
  const steps = points.length - 1;
  const isLine = Array.isArray(segment) && segment.length === 4;
  const source = { curve: isLine ? undefined : segment, shape, contour };
  for (let i = 0; i < steps; i++) {
    const from = points[i];
    const to = points[i + 1];
    if (isNear(from) && isNear(to)) addEdge(edges, from, to, source, i / steps, (i + 1) / steps);
    else addFarEdge(edges, from, to, { ...source, curve: undefined });
  }
  if (edges.length > MOST_EDGES) {
    throw new RangeError("The outlines flatten beyond the limit of 500,000 points");
  }
}

function addEdge(edges: Edge[], from: Point, to: Point, source: Source, t0: number, t1: number) {
  const edge = new Edge(scaled(from.x), scaled(from.y), scaled(to.x), scaled(to.y), source, t0, t1);
  if (edge.x0 === edge.x1 && edge.y0 === edge.y1) return;
  if (edges.length > 0 && edges[edges.length - 1].source.contour === source.contour) {
    reach(edges, edge.x0, edge.y0);
  }
  edges.push(edge);
}

/** Pressing an edge flat against the bounds changes no winding number inside them. */
function addFarEdge(edges: Edge[], from: Point, to: Point, source: Source): void {
  if (![from.x, from.y, to.x, to.y].every((value) => Math.abs(value) < MOST_COORDINATE)) {
    throw new RangeError("A shape reaches beyond the limit of 1e9 font units");
  }
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const passes = [
    (LEFT - from.x) / dx,
    (RIGHT - from.x) / dx,
    (BOTTOM - from.y) / dy,
    (TOP - from.y) / dy,
  ];
  const shares = [0, ...passes.filter((t) => t > 0 && t < 1).sort((a, b) => a - b), 1];
  const points = shares.map((t) => ({
    x: clamp(from.x + t * dx, LEFT, RIGHT),
    y: clamp(from.y + t * dy, BOTTOM, TOP),
  }));
  for (let i = 1; i < points.length; i++) addEdge(edges, points[i - 1], points[i], source, 0, 1);
}
