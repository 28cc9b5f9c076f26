/**
 * TrueType's quadratic splines. Each joint lies halfway between two control points, so a font need
 * not store it. On the grid it may fall on a half step.
 */
import {
  type Bezier,
  control,
  controls,
  fromControls,
  partOf,
  pointOn,
  raised,
} from "../base/bezier.js";
import type { Point } from "../base/types.js";
import { distance, midpoint } from "../base/vector.js";
import { snapPoint } from "./snap.js";

/** The quadratics from one end, by some control points, to the other, all on the grid. */
export function impliedSpline(points: Point[], grid: number): Bezier[] {
  const snapped = points.map((point) => snapPoint(point, grid));
  const last = snapped.length - 1;
  const joint = (i: number) =>
    i === 0 ? snapped[0] : i === last - 1 ? snapped[last] : midpoint(snapped[i], snapped[i + 1]);
  return snapped.slice(1, last).map((point, i) => fromControls([joint(i), point, joint(i + 1)]));
}

const MOST_QUADRATICS = 256;

/** The control point of the quadratic that shares a cubic's start tangent (0) or end tangent (1). */
function quadraticControl(cubic: Bezier, blend: number): Point {
  const [a, b, c, d] = controls(cubic);
  const along = (axis: "x" | "y") =>
    ((3 * b[axis] - a[axis]) * (1 - blend) + (3 * c[axis] - d[axis]) * blend) / 2;
  return { x: along("x"), y: along("y") };
}

/** Quadratics for any cubic, within a tolerance before rounding, and with its end tangents. */
export function cubicToQuadratics(cubic: Bezier, tolerance: number, grid: number): Bezier[] {
  const [from, to] = [control(cubic, 0), control(cubic, -1)];
  const alreadyQuadratic =
    distance(quadraticControl(cubic, 0), quadraticControl(cubic, 1)) <= 1e-6 * tolerance;
  if (alreadyQuadratic) return impliedSpline([from, quadraticControl(cubic, 0.5), to], grid);

  for (let count = 2; ; count += Math.ceil(count / 8)) {
    const parts = Array.from({ length: count }, (_, i) =>
      partOf(cubic, i / count, (i + 1) / count),
    );
    const points = [from, ...parts.map((part, i) => quadraticControl(part, i / (count - 1))), to];
    const close = impliedSpline(points, 0).every((quadratic, i) => {
      const difference = raised(quadratic).map((value, j) => value - parts[i][j]);
      return [0, 0.2, 0.35, 0.5, 0.65, 0.8].every((t) => {
        const { x, y } = pointOn(difference, t);
        return x * x + y * y <= tolerance * tolerance;
      });
    });
    if (close || count >= MOST_QUADRATICS) return impliedSpline(points, grid);
  }
}
