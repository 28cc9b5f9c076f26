/** Cubics for the 2D curves that are neither Béziers nor ellipses. */
import { type Fit, noiseOf, sizeOf, traceCurve } from "@bezarc/core/internal";
import type { Curve, SplineCurve, Vector2 } from "three";
import { isSpline } from "./kinds.js";

/** Without a tolerance, a user's own kind of curve is traced to this share of its size, or to its rounding. */
const TRACED = 1e-6;

/** Each span of a uniform Catmull-Rom spline is a cubic. three repeats the points at the ends. */
function splineCubics({ points }: SplineCurve): number[][] {
  const at = (i: number) => points[Math.min(Math.max(i, 0), points.length - 1)].clone();
  const handle = (i: number, way: number) =>
    at(i).addScaledVector(at(i + way).sub(at(i - way)), 1 / 6);
  return Array.from({ length: Math.max(points.length - 1, 1) }, (_, i) => [
    ...at(i),
    ...handle(i, 1),
    ...handle(i + 1, -1),
    ...at(i + 1),
  ]);
}

/** Exact for a spline, and traced for any other curve. */
export function cubicsOf(curve: Curve<Vector2>, tolerance?: number): Fit {
  if (isSpline(curve)) return { curves: splineCubics(curve), curvatureError: 0, distanceError: 0 };
  const points = curve.getPoints(61);
  const allowed = tolerance ?? Math.max(TRACED * sizeOf(points), 4 * noiseOf(points, false));
  const { cubics, distanceError } = traceCurve((t) => curve.getPoint(t), allowed);
  return { curves: cubics, curvatureError: 0, distanceError };
}
