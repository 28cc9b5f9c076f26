/** The kinds of three's curves. They go by flags and names, as three's own code does. */
import type { Curve, CurvePath, EllipseCurve, Path, SplineCurve, Vector2, Vector3 } from "three";

export type Vector = Vector2 | Vector3;

/** A 2D path, with what a `Path` and a `Shape` add to it. */
export type AnyPath = CurvePath<Vector2> & { holes?: Path[]; currentPoint?: Vector2 };

/** The control points by three's own names, which differ for a line. */
const CONTROL_NAMES = {
  Line: ["v1", "v2"],
  QuadraticBezier: ["v0", "v1", "v2"],
  CubicBezier: ["v0", "v1", "v2", "v3"],
  QuarticBezier: ["v0", "v1", "v2", "v3", "v4"],
};
const BY_TYPE = new Map(
  Object.entries(CONTROL_NAMES).flatMap(([kind, names]) => [
    [`${kind}Curve`, names],
    [`${kind}Curve3`, names],
  ]),
);

/** Lines count too. */
export const isBezierCurve = (curve: { type: string }): boolean => BY_TYPE.has(curve.type);

export const isEllipse = (curve: unknown): curve is EllipseCurve =>
  (curve as EllipseCurve | undefined)?.isEllipseCurve === true;

export const isSpline = (curve: unknown): curve is SplineCurve =>
  (curve as SplineCurve | undefined)?.isSplineCurve === true;

/** The points that a spline passes through, in the plane or in space. Undefined for any other curve. */
export function knotsOf<V extends Vector>(curve: Curve<V>): V[] | undefined {
  const { points, isCatmullRomCurve3 } = curve as { points?: V[]; isCatmullRomCurve3?: boolean };
  return isSpline(curve) || isCatmullRomCurve3 ? points : undefined;
}

export const isPath = <V extends Vector>(curve: Curve<V>): curve is CurvePath<V> =>
  Array.isArray((curve as CurvePath<V> | undefined)?.curves);

/** The curves of a path, through any paths that were added to it. A single curve is its own. */
export const leavesOf = <V extends Vector>(curve: Curve<V>): Curve<V>[] =>
  isPath(curve) ? curve.curves.flatMap(leavesOf) : [curve];

/** The curve's own vectors, not copies. None for a curve that is no Bézier. */
export const controlsOf = <V extends Vector>(curve: Curve<V>): V[] =>
  (BY_TYPE.get(curve.type) ?? []).map((name) => (curve as unknown as Record<string, V>)[name]);

/** Whether a curve is one point. Its length can hold rounding even so. */
export function isPoint(curve: Curve<Vector>): boolean {
  if (isPath(curve)) return curve.curves.every(isPoint);
  if (!isBezierCurve(curve)) return curve.getLength() === 0;
  const controls = controlsOf(curve) as Vector3[];
  return controls.every((point) => point.equals(controls[0]));
}
