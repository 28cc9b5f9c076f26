/** From core's arcs and contours to three's curves. */
import type { Arc, Errors, Options } from "@bezarc/core";
import { type Bezier, type Contour, isBezier, worstOf } from "@bezarc/core/adapter";
import { type Fit, fitArc, type Plane } from "@bezarc/core/internal";
import {
  CubicBezierCurve,
  CubicBezierCurve3,
  type Curve,
  type EllipseCurve,
  LineCurve,
  LineCurve3,
  QuadraticBezierCurve,
  QuadraticBezierCurve3,
  Vector2,
  Vector3,
} from "three";
import { ellipseFit, orPoint } from "./ellipse.js";
import { type AnyPath, isPath, leavesOf, type Vector } from "./kinds.js";
import { QuarticBezierCurve, QuarticBezierCurve3 } from "./quartic.js";
import type { PathReading } from "./read-contours.js";

/** Curves, and their errors. */
export interface Curves<V extends Vector> extends Errors {
  curves: Curve<V>[];
}

/** Makes a new vector for a point of a plane. */
type Placer<V> = (x: number, y: number) => V;

export const inPlane: Placer<Vector2> = (x, y) => new Vector2(x, y);

export const onPlane =
  (plane: Plane): Placer<Vector3> =>
  (x, y) =>
    new Vector3().copy(plane(x, y));

/** A path's errors, which are 0 unless it came from this package. */
export function errorsOf(path: object | undefined): Errors {
  const { curvatureError = 0, distanceError = 0 } = (path ?? {}) as Partial<Errors>;
  return { curvatureError, distanceError };
}

/** The worst errors of a path and of the paths that were added to it. */
export const errorsWithin = (curve: Curve<Vector>): Errors =>
  (isPath(curve) ? curve.curves.map(errorsWithin) : []).reduce(worstOf, errorsOf(curve));

export const exactly = <V extends Vector>(curves: Curve<V>[]): Curves<V> => ({
  curves,
  ...errorsOf({}),
});

/** Several fits, end to end. */
export const joinCurves = <V extends Vector>(fits: Curves<V>[]): Curves<V> => ({
  curves: fits.flatMap(({ curves }) => curves),
  ...fits.reduce<Errors>(worstOf, errorsOf({})),
});

/** By degree, from 1. */
const IN_PLANE = [LineCurve, QuadraticBezierCurve, CubicBezierCurve, QuarticBezierCurve];
const IN_SPACE = [LineCurve3, QuadraticBezierCurve3, CubicBezierCurve3, QuarticBezierCurve3];

/** The line or Bézier curve with these control points. */
export function bezierOf<V extends Vector>(points: V[]): Curve<V> {
  const Kind = ("z" in points[0] ? IN_SPACE : IN_PLANE)[points.length - 2];
  return new (Kind as unknown as new (...points: V[]) => Curve<V>)(...points);
}

const drawBezier = <V extends Vector>(numbers: Bezier, place: Placer<V>): Curve<V> =>
  bezierOf(numbers.flatMap((x, i) => (i % 2 === 0 ? [place(x, numbers[i + 1])] : [])));

export const drawFit = <V extends Vector>(fit: Fit, place: Placer<V>): Curves<V> => ({
  curves: fit.curves.map((curve) => drawBezier(curve, place)),
  ...errorsOf(fit),
});

export const drawArc = <V extends Vector>(
  arc: Arc,
  place: Placer<V>,
  options: Options,
): Curves<V> => drawFit(orPoint(fitArc(arc, options), arc.from), place);

export const drawEllipse = (curve: EllipseCurve, options: Options): Curves<Vector2> =>
  drawFit(ellipseFit(curve, options), inPlane);

/**
 * Gives a path new curves for contours that came from reading it. A curve that core cannot read or
 * did not fit stays as it was, and so does a gap, if their segments are all still there.
 */
export function drawContours(
  path: AnyPath,
  contours: Contour[],
  sources: PathReading["sources"],
): void {
  const segments = contours.flatMap((contour) => contour.segments);
  const curves: Curve<Vector2>[] = [];
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    const source = sources.get(segment);
    if (source && !source.curve) continue;
    const own = segments.slice(i, i + (source?.count ?? 0));
    const isWhole =
      own.length === source?.count && own.every((each) => sources.get(each) === source);
    if (source?.curve && isWhole && (source.foreign || !isBezier(segment))) {
      curves.push(source.curve);
      i += source.count - 1;
    } else {
      curves.push(drawBezier(segment as Bezier, inPlane));
    }
  }
  setCurves(path, curves);
}

/** Puts new curves into a path. If it was to be drawn on from its end, it still is. */
export function setCurves(path: AnyPath, curves: Curve<Vector2>[]): void {
  const end = () => leavesOf(path).at(-1)?.getPoint(1);
  const before = end();
  path.curves = curves;
  if (before && path.currentPoint?.equals(before)) path.currentPoint.copy(end() ?? before);
}
