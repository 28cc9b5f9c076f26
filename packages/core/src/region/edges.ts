/** Straight edges between whole-numbered points, on which every test is exact. */
import type { Point } from "../base/types.js";
import type { Segment } from "../outline/segment.js";
import type { Stick } from "./tree.js";

/** The segment that some edges were flattened from. */
export interface EdgeSource {
  segment: Segment;
  /** Whether its edges are lines in their own right. */
  straight: boolean;
  shape: number;
  /** Counted through all the shapes. */
  contour: number;
  /** Within its contour. */
  index: number;
}

/** A stretch of a segment between two of its parameters, taken as straight. */
export interface Edge extends Stick {
  source: EdgeSource;
  /** In steps of which a segment has `WHOLE`. */
  t0: number;
  t1: number;
  /** Whether another edge starts at the same point, or this one starts its contour. */
  atNode: boolean;
  /** Where other edges have been found to meet it. */
  cuts: Split[] | undefined;
}

/** A whole point, and how far along an edge it lies. */
export interface Split extends Point {
  share: number;
}

/** Parameters are whole numbers too, since V8 would put each fraction in a box of its own. */
export const WHOLE = 2 ** 28;

/** Draws edges, each on from the end of the last. */
export interface Plotter extends Point {
  edges: Edge[];
}

/** Draws an edge to a whole point, unless the plotter is there already. */
export function edgeTo(
  plotter: Plotter,
  x1: number,
  y1: number,
  source: EdgeSource,
  t0: number,
  t1: number,
) {
  const { x: x0, y: y0 } = plotter;
  if (x0 === x1 && y0 === y1) return;
  plotter.edges.push({
    x0,
    y0,
    x1,
    y1,
    pad: 1,
    fresh: true,
    source,
    t0,
    t1,
    atNode: false,
    cuts: undefined,
  });
  plotter.x = x1;
  plotter.y = y1;
}

/** Positive for a point on an edge's left, with y up. */
export const sideOf = ({ x0, y0, x1, y1 }: Edge, x: number, y: number): number =>
  (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
