/** Changing a path's outline in place. */

import type { Point } from "@bezarc/core";
import type { Bezier, Contour } from "@bezarc/core/adapter";
import { distance, groupBy } from "@bezarc/core/internal";
import { type AnchorTips, newPath, newSegment, nodesOf, updateSegment } from "./draw-contours.js";
import { aside, create, type Scope } from "./scope.js";

/** The pairs of an old anchor's index and a new one's that are at the same point, in order. */
function matches(old: paper.Segment[], nodes: AnchorTips[]): [number, number][] {
  const places = groupBy([...old.keys()], (i) => [old[i].point.x]);
  const pairs: [number, number][] = [];
  let last = -1;
  for (const [j, { point }] of nodes.entries()) {
    const i = places.get(point.x)?.find((place) => place > last && old[place].point.y === point.y);
    if (i === undefined) continue;
    pairs.push([i, j]);
    last = i;
  }
  return pairs;
}

/** Walks on from one node while they come nearer to a point, as far as another. */
function nearest(nodes: AnchorTips[], from: number, last: number, point: Point): number {
  const gap = (j: number) => distance(nodes[j].point, point);
  let j = from;
  while (j < last && gap(j + 1) <= gap(j)) j++;
  return j;
}

/** Paper 0.17 ties a stroke's profile to curves. Each stop keeps its share of the length instead. */
function keepingProfile(path: paper.Path, change: () => void): void {
  const stops = path.strokeProfile ?? [];
  const shares = stops.map(({ offset }) => offset / path.length || 0);
  if (stops.length > 0) path.strokeProfile = null;
  change();
  for (const [i, stop] of stops.entries()) stop.offset = shares[i] * path.length;
  if (stops.length > 0) path.strokeProfile = stops;
}

/**
 * An anchor that stays keeps its Segment, and with it its name, data and selection. The Segment of
 * one that goes moves to a new anchor nearby.
 */
export function redrawPath(scope: Scope, path: paper.Path, contour: Contour<Bezier>): void {
  const old = [...path.segments];
  const nodes = nodesOf(contour);
  // The path is right up to node j, and has old segment i there.
  let [i, j] = [0, 0];
  const insertUpTo = (end: number) => {
    const added = nodes.slice(j, end).map((node) => newSegment(scope, node));
    if (added.length > 0) path.insertSegments(j, added);
    j = end;
  };
  keepingProfile(path, () => {
    path.closed = contour.closed;
    for (const [oldEnd, end] of [...matches(old, nodes), [old.length, nodes.length]]) {
      while (i < oldEnd && j < end) {
        insertUpTo(nearest(nodes, j, end - (oldEnd - i), old[i].point));
        updateSegment(old[i++], nodes[j++]);
      }
      if (i < oldEnd) path.removeSegments(j, j + oldEnd - i);
      i = oldEnd;
      insertUpTo(end);
      if (j < nodes.length) updateSegment(old[i++], nodes[j++]);
    }
  });
}

/**
 * Gives a path the first of some contours, and new paths beside it the others. With none, it is
 * removed. One that is not in a compound path moves into a new one, which takes its place and style.
 */
export function replacePath(
  scope: Scope,
  path: paper.Path,
  contours: Contour<Bezier>[],
): paper.Path[] {
  const [first, ...others] = contours;
  if (!first) {
    path.remove();
    return [];
  }
  redrawPath(scope, path, first);
  if (others.length > 0 && path.parent?.className !== "CompoundPath") {
    const compound = create(scope, scope.CompoundPath, aside(path));
    compound.copyAttributes(path, true);
    if (path.parent) compound.insertAbove(path);
    compound.addChild(path);
    Object.assign(path, { name: null, clipMask: false });
  }
  const added = others.map((contour) => {
    const other = newPath(scope, contour, aside(path));
    other.applyMatrix = path.applyMatrix;
    other.matrix.set(path.matrix.values);
    return other;
  });
  path.parent?.insertChildren(path.index + 1, added);
  return [path, ...added];
}
