/** Parts as polylines, close enough to tell what crosses and what lies inside what. */
import { controls } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import { distance } from "../base/vector.js";
import { isBend, type Part } from "../outline/bend.js";
import type { Contour } from "../outline/contour.js";
import {
  areaOf,
  type Box,
  boxIndex,
  boxOf,
  clustersOf,
  encloses,
  holds,
} from "../outline/polygon.js";
import { endOf, flattenSegment, isBezier, pointOnSegment, startOf } from "../outline/segment.js";

/** As a share of a part's own size. */
const FLATNESS = 3e-4;
const BEND_STEPS = 24;

export function traceOf(part: Part, flatness = FLATNESS): Point[] {
  if (isBend(part)) {
    const points: Point[] = [];
    for (let i = 0; i <= BEND_STEPS; i++) points.push(part.pointAt(i / BEND_STEPS));
    return points;
  }
  const [from, to] = [startOf(part), endOf(part)];
  if (isBezier(part) && part.length === 4) return [from, to];
  const size = Math.max(distance(from, to), distance(from, pointOnSegment(part, 0.4)));
  return size > 0 ? flattenSegment(part, flatness * size) : [from, to];
}

/**
 * For each contour, the sign of a turn that is convex in the filled shape. A contour that lies
 * wholly inside an odd number of others is a hole, whichever way it runs.
 */
export function convexSenses(contours: readonly Contour[], holes?: boolean[]): number[] {
  const shapes = contours.map(({ segments }) => {
    const polygon = segments.flatMap((part) => traceOf(part));
    return { polygon, box: boxOf(polygon), area: areaOf(polygon) };
  });
  const near = boxIndex(shapes);
  return shapes.map(({ polygon, box, area }, contour) => {
    const sense = area < 0 ? -1 : 1;
    if (holes) return holes[contour] ? -sense : sense;
    const stride = Math.ceil(polygon.length / 16);
    const samples = polygon.filter((_, i) => i % stride === 0);
    // A hole may touch its outline at a point.
    const inside = (outer: Point[]) =>
      samples.filter((point) => encloses(outer, point)).length >= 0.7 * samples.length;
    const around = near(box).filter(
      (other) =>
        Math.abs(other.area) > Math.abs(area) && holds(other.box, box) && inside(other.polygon),
    );
    return around.length % 2 ? -sense : sense;
  });
}

/** A part of one of a shape's contours. A Bézier is flattened only if another comes near it. */
export class Trace {
  readonly box: Box;
  #points: Point[] | undefined;

  constructor(
    readonly part: Part,
    readonly contour: number,
    private readonly flatness = FLATNESS,
  ) {
    this.box = boxOf(isBezier(part) ? controls(part) : this.points);
  }

  get points(): Point[] {
    this.#points ??= traceOf(this.part, this.flatness);
    return this.#points;
  }
}

/** Whether boxes do more than touch. */
const intrudes = (a: Box, b: Box) =>
  a.left < b.right && b.left < a.right && a.low < b.high && b.low < a.high;

const isClearOf = (box: Box, a: Point, b: Point) =>
  (a.x < box.left && b.x < box.left) ||
  (a.x > box.right && b.x > box.right) ||
  (a.y < box.low && b.y < box.low) ||
  (a.y > box.high && b.y > box.high);

const sideOf = (a: Point, b: Point, p: Point) =>
  (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);

/** Where two polylines cross. Touching is not crossing, and nor is meeting at an end of the first. */
export function crossingsOf(first: Trace, second: Trace): Point[] {
  const found: Point[] = [];
  const { box } = first;
  if (!intrudes(box, second.box)) return found;
  const { points } = first;
  // Most pairs are neighbours, of which only the last few edges come near each other.
  let low = 1;
  let high = points.length - 1;
  while (low <= high && isClearOf(second.box, points[low - 1], points[low])) low++;
  while (low < high && isClearOf(second.box, points[high - 1], points[high])) high--;
  const near = boxOf(points.slice(low - 1, high + 1));
  const noise = 1e-9 * (box.right - box.left + box.high - box.low);
  const others = low <= high ? second.points : [];
  for (let j = 1; j < others.length; j++) {
    const c = others[j - 1];
    const d = others[j];
    if (isClearOf(near, c, d)) continue;
    const margin = noise * distance(c, d);
    for (let i = low, before = sideOf(c, d, points[low - 1]); i <= high; i++) {
      const a = points[i - 1];
      const b = points[i];
      const after = sideOf(c, d, b);
      const apart = before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) > margin;
      if (apart && sideOf(a, b, c) * sideOf(a, b, d) < 0) {
        const t = before / (before - after);
        found.push({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
      }
      before = after;
    }
  }
  return found;
}

/** No corner reaches further beyond its contour's box than this share of it. */
const REACH = 0.05;

/**
 * Does some work on each group of contours that lie near one another, so that its time and memory
 * go by the group and not by the whole drawing.
 * @param work Gets the group's members of any list by contour, and gives a result for each.
 */
export function byClusters<Result>(
  contours: readonly Contour[],
  work: (pick: <T>(list: readonly T[]) => T[]) => Result[],
): Result[] {
  if (contours.length < 8) return work((list) => [...list]);
  const boxes = contours.map(({ segments }) => {
    const { left, right, low, high } = boxOf(segments.flatMap((part) => traceOf(part, REACH / 4)));
    const pad = REACH * Math.max(right - left, high - low, 0);
    return { left: left - pad, right: right + pad, low: low - pad, high: high + pad };
  });
  const results = new Array<Result>(contours.length);
  for (const cluster of clustersOf([boxes])) {
    const done = work((list) => cluster.map((i) => list[i]));
    for (const [k, i] of cluster.entries()) results[i] = done[k];
  }
  return results;
}
