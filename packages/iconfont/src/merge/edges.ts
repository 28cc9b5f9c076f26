/** Straight edges between whole-numbered points, on which every test is exact. */
import type { Point } from "@bezarc/core";
import type { Segment } from "@bezarc/core/adapter";

/** Edge coordinates per font unit. */
export const SCALE = 1024;

/** A stretch of a segment between two of its parameters, taken as straight. */
export interface Edge {
  x0: number;
  y0: number;
  x1: number;
  y1: number;
  source: Source;
  /** In steps of which a segment has `WHOLE`. */
  t0: number;
  t1: number;
  /** Whether another edge starts at the same point, or this one starts its contour. */
  atNode: boolean;
  /** Whether it has yet to be tested against the others. */
  fresh: boolean;
  /** Where other edges have been found to meet it. */
  cuts: Cut[] | undefined;
}

/** A whole point, and how far along an edge it lies. */
export interface Cut extends Point {
  share: number;
}

/** Parameters are whole numbers too, since V8 would put each fraction in a box of its own. */
export const WHOLE = 2 ** 28;

/** Draws edges, each on from the end of the last. */
export interface Pen extends Point {
  edges: Edge[];
}

/** Draws an edge to a whole point, unless the pen is there already. */
export function edgeTo(pen: Pen, x1: number, y1: number, source: Source, t0: number, t1: number) {
  const { x: x0, y: y0 } = pen;
  if (x0 === x1 && y0 === y1) return;
  pen.edges.push({ x0, y0, x1, y1, source, t0, t1, atNode: false, fresh: true, cuts: undefined });
  pen.x = x1;
  pen.y = y1;
}

/** Positive for a point on an edge's left, with y up. */
export const sideOf = ({ x0, y0, x1, y1 }: Edge, x: number, y: number): number =>
  (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);

export interface Source {
  /** Undefined for a line. */
  curve: Segment | undefined;
  shape: number;
  contour: number;
}
