/** Exact derivatives of Bézier curves in 2D and 3D, without allocation. */
import { type Curve, type Vector2, Vector3 } from "three";

export type Vector = Vector2 | Vector3;

const BINOMIALS = [[1], [1, 1], [1, 2, 1], [1, 3, 3, 1], [1, 4, 6, 4, 1]];

/** The control points by three's own names, which differ for a line. */
const NAMES = {
  Line: ["v1", "v2"],
  QuadraticBezier: ["v0", "v1", "v2"],
  CubicBezier: ["v0", "v1", "v2", "v3"],
  QuarticBezier: ["v0", "v1", "v2", "v3", "v4"],
};
const BY_TYPE = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) => [
    [`${kind}Curve`, names],
    [`${kind}Curve3`, names],
  ]),
);

export const isBezier = (curve: { type: string }): boolean => BY_TYPE.has(curve.type);

const control = <V>(curve: object, name: string): V => (curve as Record<string, V>)[name];

/** The curve's own vectors, not copies. None for a curve that is no Bézier. */
export const controlsOf = <V extends Vector>(curve: Curve<V>): V[] =>
  (BY_TYPE.get(curve.type) ?? []).map((name) => control<V>(curve, name));

const work = /* @__PURE__ */ [0, 1, 2, 3, 4].map(() => new Vector3());
const first = /* @__PURE__ */ new Vector3();
const second = /* @__PURE__ */ new Vector3();

/** The point at t, or the derivative of some order there. */
function evaluate(curve: { type: string }, t: number, order: number, out: Vector3): Vector3 {
  const names = BY_TYPE.get(curve.type) ?? [];
  let degree = names.length - 1;
  for (let i = 0; i <= degree; i++) {
    const point = control<Vector>(curve, names[i]);
    work[i].set(point.x, point.y, "z" in point ? point.z : 0);
  }
  for (let done = 0; done < order; done++, degree--) {
    for (let i = 0; i < degree; i++) work[i].sub(work[i + 1]).multiplyScalar(-degree);
  }
  out.set(0, 0, 0);
  for (let i = 0; i <= degree; i++) {
    out.addScaledVector(work[i], BINOMIALS[degree][i] * t ** i * (1 - t) ** (degree - i));
  }
  return out;
}

export function bezierPoint<V extends Vector>(curve: Curve<V>, t: number, target: V): V {
  target.copy(evaluate(curve, t, 0, first));
  return target;
}

export function bezierTangent<V extends Vector>(curve: Curve<V>, t: number, target: V): V {
  // Where the curve stands still, the first derivative that does not vanish gives its direction.
  let order = 1;
  while (evaluate(curve, t, order, first).lengthSq() === 0 && order < 4) order++;
  target.copy(first.normalize().multiplyScalar(t === 1 && order % 2 === 0 ? -1 : 1));
  return target;
}

/** Signed in 2D. It is 0 where the curve stands still. */
export function bezierCurvature(curve: { type: string }, t: number): number {
  const speed = evaluate(curve, t, 1, first).length();
  const normal = first.cross(evaluate(curve, t, 2, second));
  return speed === 0 ? 0 : (curve.type.endsWith("3") ? normal.length() : normal.z) / speed ** 3;
}
