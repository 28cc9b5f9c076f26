/** A Bézier curve in space, up to degree 4, evaluated as two plane ones: (x, y) and (z, 0). */
import { pointOn } from "./bezier.js";
import type { Point3 } from "./space.js";
import type { Point } from "./types.js";

/** Control points. Those without z lie in the plane. */
type Controls = readonly (Point & { z?: number })[];

/** Work space by degree, since these functions run in render loops. 0.5 keeps the arrays doubles. */
const work = () => [2, 4, 6, 8, 10].map((length) => Array.from({ length }, () => 0.5));
const IN_XY = /* @__PURE__ */ work();
const IN_Z = /* @__PURE__ */ work();
const first = { x: 0.5, y: 0.5, z: 0.5 };
const second = { x: 0.5, y: 0.5, z: 0.5 };

/** Writes the derivative of a plane curve into the work space of the degree below. */
function differentiate(curves: number[][], degree: number): void {
  const from = curves[degree];
  const to = curves[degree - 1];
  for (let i = 0; i < to.length; i++) to[i] = degree * (from[i + 2] - from[i]);
}

/** Writes into `out` the point at t, or the derivative of some order up to the degree. */
export function evaluate3(points: Controls, t: number, order: number, out: Point3): Point3 {
  let degree = points.length - 1;
  for (let i = 0; i <= degree; i++) {
    IN_XY[degree][2 * i] = points[i].x;
    IN_XY[degree][2 * i + 1] = points[i].y;
    IN_Z[degree][2 * i] = points[i].z ?? 0;
  }
  for (let done = 0; done < order; done++, degree--) {
    differentiate(IN_XY, degree);
    differentiate(IN_Z, degree);
  }
  const { x, y } = pointOn(IN_XY[degree], t);
  out.x = x;
  out.y = y;
  out.z = pointOn(IN_Z[degree], t).x;
  return out;
}

/** Writes into `out` a vector of any length along the curve. It is zero if the curve is one point. */
export function heading3(points: Controls, t: number, out: Point3): Point3 {
  // Where the curve stands still, the first derivative that does not vanish gives its direction.
  for (let order = 1; order < points.length; order++) {
    evaluate3(points, t, order, out);
    if (out.x === 0 && out.y === 0 && out.z === 0) continue;
    if (t === 1 && order % 2 === 0) Object.assign(out, { x: -out.x, y: -out.y, z: -out.z });
    break;
  }
  return out;
}

/** The curvature for a velocity and an acceleration: 0 at a standstill, and signed on request. */
export function curvatureFrom(v: Point3, a: Point3, signed: boolean): number {
  const square = v.x * v.x + v.y * v.y + v.z * v.z;
  if (square === 0) return 0;
  const x = (v.y * a.z - v.z * a.y) / square;
  const y = (v.z * a.x - v.x * a.z) / square;
  const z = (v.x * a.y - v.y * a.x) / square;
  return (signed ? z : Math.sqrt(x * x + y * y + z * z)) / Math.sqrt(square);
}

/** In the plane, the curvature is positive where the curve turns from +x toward +y. */
export function curvature3(points: Controls, t: number): number {
  if (points.length < 3) return 0;
  evaluate3(points, t, 1, first);
  evaluate3(points, t, 2, second);
  return curvatureFrom(first, second, points[0].z === undefined);
}
