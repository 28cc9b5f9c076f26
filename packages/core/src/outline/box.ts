/** Upright boxes, and how far a segment can lie from its chord. */
import { controls } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import { advance, distance, dot, minus } from "../base/vector.js";
import type { Contour } from "./contour.js";
import { isBezier, pointOnSegment, type Segment } from "./segment.js";

/** With y up. */
export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export function boxOf(points: readonly Point[]): Box {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return { left, right, bottom, top };
}

export const padded = ({ left, right, bottom, top }: Box, pad: number): Box => ({
  left: left - pad,
  right: right + pad,
  bottom: bottom - pad,
  top: top + pad,
});

export const diagonalOf = ({ left, right, bottom, top }: Box): number =>
  Math.hypot(right - left, top - bottom);

export const holds = (outer: Box, inner: Box): boolean =>
  outer.left <= inner.left &&
  inner.right <= outer.right &&
  outer.bottom <= inner.bottom &&
  inner.top <= outer.top;

export const boxesMeet = (a: Box, b: Box): boolean =>
  a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;

/** A Bézier's control points, or points along an arc, which strays from their hull by a twelfth of its radius. */
export function hullPointsOf(segments: readonly Segment[]): Point[] {
  const points: Point[] = [];
  for (const segment of segments) {
    if (isBezier(segment)) {
      for (let i = 0; i < segment.length; i += 2) points.push({ x: segment[i], y: segment[i + 1] });
    } else {
      const steps = 1 + Math.ceil(Math.min(Math.abs(segment.sweep), 2 * Math.PI) / (Math.PI / 4));
      for (let i = 0; i <= steps; i++) points.push(pointOnSegment(segment, i / steps));
    }
  }
  return points;
}

export const boxOfContours = (contours: Contour[]): Box =>
  boxOf(hullPointsOf(contours.flatMap(({ segments }) => segments)));

export function distanceToLine(point: Point, from: Point, to: Point): number {
  const along = minus(to, from);
  const share = Math.min(Math.max(dot(minus(point, from), along) / dot(along, along) || 0, 0), 1);
  return distance(point, advance(from, along, share));
}

/** A bound on a segment's distance from the line between its ends. */
export function bulgeOf(segment: Segment): number {
  if (!isBezier(segment)) {
    const { radius, sweep } = segment;
    const quarter = Math.min(Math.abs(sweep), 2 * Math.PI) / 4;
    return 2 * Math.max(radius.x, radius.y) * Math.sin(quarter) ** 2;
  }
  if (segment.length === 4) return 0;
  const points = controls(segment);
  let bulge = 0;
  for (let i = 1; i < points.length - 1; i++) {
    bulge = Math.max(bulge, distanceToLine(points[i], points[0], points[points.length - 1]));
  }
  return bulge;
}
