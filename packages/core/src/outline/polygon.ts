/** Outlines as polygons, for questions of inside and outside. */
import type { Point } from "../base/types.js";
import { cross, minus } from "../base/vector.js";

export interface Box {
  left: number;
  right: number;
  low: number;
  high: number;
}

export function boxOf(points: Point[]): Box {
  const box = { left: Infinity, right: -Infinity, low: Infinity, high: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.low = Math.min(box.low, y);
    box.high = Math.max(box.high, y);
  }
  return box;
}

const overlap = (a: Box, b: Box): boolean =>
  a.left <= b.right && b.left <= a.right && a.low <= b.high && b.low <= a.high;

export const holds = (outer: Box, inner: Box): boolean =>
  outer.left <= inner.left &&
  inner.right <= outer.right &&
  outer.low <= inner.low &&
  inner.high <= outer.high;

/** Positive if it turns from +x toward +y. */
export function areaOf(polygon: Point[]): number {
  let twice = 0;
  for (let i = 2; i < polygon.length; i++) {
    twice += cross(minus(polygon[i - 1], polygon[0]), minus(polygon[i], polygon[0]));
  }
  return twice / 2;
}

/** By the even-odd rule. */
export function encloses(polygon: Point[], { x, y }: Point): boolean {
  let inside = false;
  let a = polygon[polygon.length - 1];
  for (const b of polygon) {
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)) inside = !inside;
    a = b;
  }
  return inside;
}

/** Finds the items whose boxes meet a box, by a tree of halves. */
export function boxIndex<Item extends { box: Box }>(items: Item[]): (box: Box) => Item[] {
  interface Node {
    box: Box;
    items: Item[];
    halves: Node[];
  }
  const build = (some: Item[]): Node => {
    const box = boxOf([]);
    for (const { box: each } of some) {
      box.left = Math.min(box.left, each.left);
      box.right = Math.max(box.right, each.right);
      box.low = Math.min(box.low, each.low);
      box.high = Math.max(box.high, each.high);
    }
    if (some.length <= 48) return { box, items: some, halves: [] };
    const wide = box.right - box.left > box.high - box.low;
    const middleOf = ({ box: each }: Item) =>
      wide ? each.left + each.right : each.low + each.high;
    const sorted = some.toSorted((a, b) => middleOf(a) - middleOf(b));
    const half = sorted.length >> 1;
    return { box, items: [], halves: [build(sorted.slice(0, half)), build(sorted.slice(half))] };
  };
  const tree = build(items);
  return (box) => {
    const found: Item[] = [];
    const visit = (node: Node) => {
      if (!overlap(node.box, box)) return;
      for (const item of node.items) if (overlap(item.box, box)) found.push(item);
      node.halves.forEach(visit);
    };
    visit(tree);
    return found;
  };
}

/** The indices of boxes that meet, directly or through others, in any of some parallel lists. */
export function clustersOf(lists: Box[][]): number[][] {
  const finders = lists.map((boxes) => {
    const near = boxIndex(boxes.map((box, index) => ({ box, index })));
    return (index: number) => near(boxes[index]);
  });
  const seen = new Set<number>();
  return [...lists[0].keys()].flatMap((first) => {
    if (seen.has(first)) return [];
    const cluster = new Set([first]);
    for (const member of cluster) {
      seen.add(member);
      if (cluster.size === lists[0].length) continue;
      for (const near of finders) for (const { index } of near(member)) cluster.add(index);
    }
    return [[...cluster].sort((a, b) => a - b)];
  });
}
