/** Parts as polylines, close enough to tell what crosses and what lies inside what. */
import type { Point } from "../base/types.js";
import { distance } from "../base/vector.js";
import { isBend, type Part } from "../outline/bend.js";
import type { Contour } from "../outline/contour.js";
import { areaOf, boxIndex, boxOf, encloses, holds } from "../outline/polygon.js";
import { endOf, flattenSegment, pointOnSegment, startOf } from "../outline/segment.js";

/** As a share of a part's own size. */
const FLATNESS = 3e-4;
const BEND_STEPS = 24;

export function traceOf(part: Part): Point[] {
  if (isBend(part)) {
    return Array.from({ length: BEND_STEPS + 1 }, (_, i) => part.pointAt(i / BEND_STEPS));
  }
  const [from, to] = [startOf(part), endOf(part)];
  const size = Math.max(distance(from, to), distance(from, pointOnSegment(part, 0.4)));
  return size > 0 ? flattenSegment(part, FLATNESS * size) : [from, to];
}

/**
 * For each contour, the sign of a turn that is convex in the filled shape. A contour that lies
 * wholly inside an odd number of others is a hole, whichever way it runs.
 */
export function convexSenses(contours: readonly Contour[], holes?: boolean[]): number[] {
  const shapes = contours.map(({ segments }) => {
    const polygon = segments.flatMap(traceOf);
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
