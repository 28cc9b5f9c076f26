/** Curves as polylines, close enough to tell what crosses what. */
import type { Point } from "../base/types.js";
import { distance, twiceArea } from "../base/vector.js";
import { isBend, type Part } from "../outline/bend.js";
import { type Box, boxOf, bulgeOf, diagonalOf } from "../outline/box.js";
import { chordOf, flattenSegment } from "../outline/segment.js";

/** As a share of a curve's own size: far below what a default fit strays. */
const POLYLINE_FLATNESS = 5e-5;
const BEND_STEPS = 32;

export interface Polyline extends Box {
  points: Point[];
}

export const polylineThrough = (points: Point[]): Polyline =>
  Object.assign(boxOf(points), { points });

export function pointsOf(part: Part): Point[] {
  if (isBend(part))
    return Array.from({ length: BEND_STEPS + 1 }, (_, i) => part.pointAt(i / BEND_STEPS));
  return flattenSegment(part, POLYLINE_FLATNESS * Math.max(chordOf(part), bulgeOf(part)) || 1);
}

const isClearOf = (box: Box, a: Point, b: Point) =>
  (a.x < box.left && b.x < box.left) ||
  (a.x > box.right && b.x > box.right) ||
  (a.y < box.bottom && b.y < box.bottom) ||
  (a.y > box.top && b.y > box.top);

/** How often the second crosses the first. Touching is not crossing, and nor is meeting at an end. */
export function crossingsOf(first: Polyline, second: Polyline): number {
  const { points } = first;
  // Most pairs are neighbours, of which only the last few edges come near each other.
  let low = 1;
  let high = points.length - 1;
  while (low <= high && isClearOf(second, points[low - 1], points[low])) low++;
  while (low < high && isClearOf(second, points[high - 1], points[high])) high--;
  if (low > high) return 0;
  const near = boxOf(points.slice(low - 1, high + 1));
  const noise = 1e-9 * diagonalOf(first);
  let count = 0;
  for (let j = 1; j < second.points.length; j++) {
    const c = second.points[j - 1];
    const d = second.points[j];
    if (isClearOf(near, c, d)) continue;
    const margin = noise * distance(c, d);
    for (let i = low - 1, last = 0; i <= high; i++) {
      const side = twiceArea(c, d, points[i]);
      if (Math.abs(side) <= margin) continue;
      if (side * last < 0) {
        const [a, b] = [points[i - 1], points[i]];
        const [from, to] = [twiceArea(a, b, c), twiceArea(a, b, d)];
        if (from * to < 0 && Math.min(Math.abs(from), Math.abs(to)) > noise * distance(a, b))
          count++;
      }
      last = side;
    }
  }
  return count;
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
