/**
 * Lays shapes over one another, and finds the borders between the patches that they make. Any union,
 * hole or area is then a matter of which side of each border counts.
 */
import type { Segment } from "@bezarc/core/adapter";
import { untangle } from "./crossings.js";
import { type Edge, SCALE } from "./edges.js";
import { edgesOf } from "./flatten.js";
import { Ray, rises, type Windings } from "./ray.js";

/** A run of edges that nothing meets between its ends, and what lies on each side of it. */
export interface Border<Side> {
  edges: Edge[];
  left: Side;
  right: Side;
  /** What it adds to the area of the patch on its left, and takes from the other. In square units. */
  area: number;
}

/**
 * @param shapes Closed contours in font units, at least one of them with some length.
 * @param patchAt Says what a patch is. The windings that it is given change afterwards.
 */
export function bordersOf<Side>(
  shapes: Segment[][][],
  patchAt: (windings: Windings) => Side,
): Border<Side>[] {
  const { edges: all, tree } = untangle(edgesOf(shapes));
  const borders: Border<Side>[] = [];
  const ray = new Ray(all, shapes.length);
  for (let start = 0, end = 1; start < all.length; start = end++) {
    while (end < all.length && !all[end].atNode) end++;
    const edge = all[start];
    ray.castFrom(edge, tree);
    // The first of some edges that coincide stands for them all.
    if (ray.through[0] !== edge) continue;
    const near = patchAt(ray);
    ray.stepOver();
    const far = patchAt(ray);
    const edges = all.slice(start, end);
    const isNearLeft = rises(edge);
    borders.push({
      edges,
      left: isNearLeft ? near : far,
      right: isNearLeft ? far : near,
      area: areaOf(edges),
    });
  }
  return borders;
}

function areaOf(edges: Edge[]): number {
  let twice = 0;
  for (let i = 0; i < edges.length; i++) {
    const { x0, y0, x1, y1 } = edges[i];
    twice += (x0 + x1) * (y1 - y0);
  }
  return twice / 2 / SCALE ** 2;
}
