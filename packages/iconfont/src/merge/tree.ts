/** Nested boxes around runs of edges. Neighbours in a contour lie close, so nothing is sorted. */
import type { Edge } from "./edges.js";

/** The edges from `start` up to `end`, and their box. */
export interface Tree {
  start: number;
  end: number;
  left: number;
  right: number;
  bottom: number;
  top: number;
  /** Whether any of them is. */
  fresh: boolean;
  /** Bits for the ways that some edge fails to head: right, left, up and down. */
  ways: number;
  /** Its halves, unless it is a leaf. */
  low: Tree | undefined;
  high: Tree | undefined;
}

/** So few edges are quicker to go through than to divide. */
const LEAF = 8;

export function treeOf(edges: Edge[], start: number, end: number): Tree {
  if (end - start <= LEAF) return leafOf(edges, start, end);
  const low = treeOf(edges, start, (start + end) >> 1);
  const high = treeOf(edges, low.end, end);
  return {
    start,
    end,
    left: Math.min(low.left, high.left),
    right: Math.max(low.right, high.right),
    bottom: Math.min(low.bottom, high.bottom),
    top: Math.max(low.top, high.top),
    fresh: low.fresh || high.fresh,
    ways: low.ways | high.ways,
    low,
    high,
  };
}

function leafOf(edges: Edge[], start: number, end: number): Tree {
  let left = edges[start].x0;
  let right = left;
  let bottom = edges[start].y0;
  let top = bottom;
  let fresh = false;
  let ways = 0;
  for (let i = start; i < end; i++) {
    const { x0, y0, x1, y1 } = edges[i];
    left = Math.min(left, x0, x1);
    right = Math.max(right, x0, x1);
    bottom = Math.min(bottom, y0, y1);
    top = Math.max(top, y0, y1);
    fresh ||= edges[i].fresh;
    ways |= (x1 <= x0 ? 1 : 0) | (x1 >= x0 ? 2 : 0) | (y1 <= y0 ? 4 : 0) | (y1 >= y0 ? 8 : 0);
  }
  return { start, end, left, right, bottom, top, fresh, ways, low: undefined, high: undefined };
}

/** Whether it is one run that keeps heading one way, and so cannot meet itself. */
export const isMonotone = ({ start, end, ways }: Tree, edges: Edge[]): boolean =>
  ways !== 0b1111 && edges[start].source.contour === edges[end - 1].source.contour;
