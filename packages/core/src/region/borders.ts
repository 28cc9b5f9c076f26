/**
 * Lays shapes over one another, and finds the borders between the patches that they make. Any union,
 * hole or area is then a matter of which side of each border counts.
 */
import type { Segment } from "../outline/segment.js";
import { untangle } from "./crossings.js";
import type { Edge } from "./edges.js";
import { edgesOf } from "./flatten.js";
import type { Lattice } from "./lattice.js";
import { Ray, rises, type Windings } from "./ray.js";

/** Edges in a row that nothing meets between their ends, and what lies on each side of them. */
export interface Border<Patch> {
  edges: Edge[];
  left: Patch;
  right: Patch;
  /** What it adds to the area of the patch on its left, and takes from the other. */
  area: number;
  /** The one that follows it in its contour, unless another contour's stands for that. */
  next: Border<Patch> | undefined;
}

/**
 * @param shapes Each is some closed contours.
 * @param patchAt Says what a patch is. The windings that it is given change afterwards.
 */
export function bordersOf<Patch>(
  shapes: Segment[][][],
  lattice: Lattice,
  patchAt: (windings: Windings) => Patch,
): Border<Patch>[] {
  const flat = edgesOf(shapes, lattice);
  if (flat.length === 0) return [];
  const { edges: all, index } = untangle(flat, lattice.leeway);
  const borders: Border<Patch>[] = [];
  const ray = new Ray(index, shapes.length, lattice.leeway);
  const borderOf = (start: number, end: number): Border<Patch> | undefined => {
    const edge = all[start];
    ray.castFrom(edge);
    // Of some edges that coincide, the one that is drawn first stands for them all.
    if (ray.through.length > 1 && ray.through.some((other) => isEarlier(other, edge))) return;
    const near = patchAt(ray);
    ray.stepOver();
    const far = patchAt(ray);
    const edges = all.slice(start, end);
    const isNearLeft = rises(edge);
    const area = twiceAreaOf(edges) / 2 / lattice.scale ** 2;
    return {
      edges,
      left: isNearLeft ? near : far,
      right: isNearLeft ? far : near,
      area,
      next: undefined,
    };
  };

  let opening: Border<Patch> | undefined;
  let previous: Border<Patch> | undefined;
  for (let start = 0, end = 1; start < all.length; start = end++) {
    while (end < all.length && !all[end].atNode) end++;
    const { contour } = all[start].source;
    const border = borderOf(start, end);
    if (start === 0 || all[start - 1].source.contour !== contour) opening = border;
    else if (previous) previous.next = border;
    if (border && (end === all.length || all[end].source.contour !== contour))
      border.next = opening;
    if (border) borders.push(border);
    previous = border;
  }
  return borders;
}

const isEarlier = (a: Edge, b: Edge) =>
  (a.source.contour - b.source.contour || a.source.index - b.source.index || a.t0 - b.t0) < 0;

export function twiceAreaOf(edges: Edge[]): number {
  let twice = 0;
  for (let i = 0; i < edges.length; i++) {
    const { x0, y0, x1, y1 } = edges[i];
    twice += (x0 + x1) * (y1 - y0);
  }
  return twice;
}
