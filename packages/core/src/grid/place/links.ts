/** Outlines as a font stores them. */

import { type Bezier, controls, fromControls, tangentAlong } from "../../base/bezier.js";
import type { Point } from "../../base/types.js";
import { advance, midpoint, minus } from "../../base/vector.js";
import { impliedSpline } from "./implied.js";
import { snapPoint } from "./snap.js";

/** Where a point should be. A coordinate that is held is final, on the grid or off it. */
export interface Spot extends Point {
  holdsX?: boolean;
  holdsY?: boolean;
  /** Whether it is a node that was there, and may be sharp. */
  old?: boolean;
}

/** A line, a cubic, or quadratics with implied joints: its ends, with its control points between. */
export interface Link {
  points: Spot[];
  cubic: boolean;
}

/** With every field set, all spots have one shape, which V8 reads much faster than many. */
const spotAt = ({ x, y }: Point): Spot => ({ x, y, holdsX: false, holdsY: false, old: false });

export const linkOf = (curve: Bezier): Link => ({
  points: controls(curve).map(spotAt),
  cubic: curve.length === 8,
});

export const splineLink = (points: Point[]): Link => ({ points: points.map(spotAt), cubic: false });

export const lastOf = ({ points }: Link): Spot => points[points.length - 1];

export const curvesOfLink = ({ points, cubic }: Link): Bezier[] =>
  cubic || points.length === 2 ? [fromControls(points)] : impliedSpline(points, 0);

/** The unit tangent at the start (0) or end (1). */
export const tangentOf = ({ points }: Link, end: 0 | 1): Point => tangentAlong(points, end);

export const isPointLink = ({ points }: Link): boolean =>
  points.every(({ x, y }) => x === points[0].x && y === points[0].y);

/** The same line or curve, with a handle of its own at each end. */
export function withHandles(points: Point[], grid: number): Point[] {
  if (points.length > 3) return points;
  const [from, to] = [points[0], points[points.length - 1]];
  const handleAt = (end: Point, other: Point) =>
    snapPoint(
      points.length > 2 ? midpoint(end, points[1]) : advance(end, minus(other, end), 1 / 3),
      grid,
    );
  return [from, handleAt(from, to), handleAt(to, from), to];
}
