/**
 * Lays shapes over one another, and finds the borders between the patches that they make. Any union,
 * hole or area is then a matter of which side of each border counts.
 */
import type { Segment } from "@bezarc/core/adapter";
import { untangle } from "./crossings.js";
import { type Edge, edgesOf, SCALE } from "./edges.js";
import type { Tree } from "./tree.js";

/** How often each shape winds around a patch, by the shape's index. */
export type Windings = Map<number, number>;

/** A run of edges that nothing meets between its ends, and what lies on each side of it. */
export interface Border<Side> {
  edges: Edge[];
  left: Side;
  right: Side;
  /** What it adds to the area of the patch on its left, and takes from the other. In square units. */
  area: number;
}

/**
 * @param shapes Closed contours in font units.
 * @param sideOf Says what a patch is. The windings that it is given change afterwards.
 */
export function bordersOf<Side>(
  shapes: Segment[][][],
  sideOf: (windings: Windings) => Side,
): Border<Side>[] {
  const tree = untangle(edgesOf(shapes));
  const all = tree.edges;
  const borders: Border<Side>[] = [];
  const windings: Windings = new Map();
  for (let start = 0, end = 1; start < all.length; start = end++) {
    while (end < all.length && !all[end].atNode) end++;
    const edge = all[start];
    const twins: Edge[] = [];
    windings.clear();
    castRay(tree, (edge.x0 + edge.x1) / 2, (edge.y0 + edge.y1) / 2, windings, twins);
    // The first of some edges that coincide stands for them all.
    if (twins[0] !== edge) continue;
    const near = sideOf(windings);
    for (const twin of twins) wind(windings, twin, rises(twin) ? -1 : 1);
    const far = sideOf(windings);
    const edges = all.slice(start, end);
    const [left, right] = rises(edge) ? [near, far] : [far, near];
    borders.push({ edges, left, right, area: areaOf(edges) });
  }
  return borders;
}

/** Whether a point just west of an edge, or just above a level one, is on its left. */
const rises = ({ x0, y0, x1, y1 }: Edge) => y1 > y0 || (y1 === y0 && x1 > x0);

function wind(windings: Windings, { source: { shape } }: Edge, turns: number): void {
  const sum = (windings.get(shape) ?? 0) + turns;
  if (sum === 0) windings.delete(shape);
  else windings.set(shape, sum);
}

/** Counts the edges that a ray passes as it goes west from just above a point, and lists those through it. */
function castRay(tree: Tree, x: number, y: number, windings: Windings, through: Edge[]): void {
  if (tree.left > x || tree.bottom > y || tree.top < y) return;
  if (tree.low && tree.high) {
    castRay(tree.low, x, y, windings, through);
    castRay(tree.high, x, y, windings, through);
    return;
  }
  for (let i = tree.start; i < tree.end; i++) {
    const edge = tree.edges[i];
    const { x0, y0, x1, y1 } = edge;
    if (y0 <= y !== y1 <= y) {
      const side = edge.side(x, y);
      if (side === 0) through.push(edge);
      else if (side < 0 === y1 > y0) wind(windings, edge, y1 > y0 ? -1 : 1);
    } else if (y0 === y && y1 === y && x0 < x !== x1 < x) through.push(edge);
  }
}

function areaOf(edges: Edge[]): number {
  let twice = 0;
  for (const { x0, y0, x1, y1 } of edges) twice += (x0 + x1) * (y1 - y0);
  return twice / 2 / SCALE ** 2;
}
