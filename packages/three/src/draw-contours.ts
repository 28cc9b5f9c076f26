/** From core's arcs and Béziers to three's curves. */
import { type Arc, approximate, centerArc, type Errors, type Options } from "@bezarc/core";
import { type Bezier, type Plane, piecesOf, worstOf } from "@bezarc/core/adapter";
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
import { centerFormOf, ellipseSegments } from "./ellipse.js";
import type { Vector } from "./kinds.js";
import { QuarticBezierCurve, QuarticBezierCurve3 } from "./quartic.js";

/** Curves, and their errors. */
export interface Fit<V extends Vector> extends Errors {
  curves: Curve<V>[];
}

/** Makes a new vector for a point of a plane. */
type Place<V> = (x: number, y: number) => V;

export const inPlane: Place<Vector2> = (x, y) => new Vector2(x, y);

export const onPlane =
  (plane: Plane): Place<Vector3> =>
  (x, y) =>
    new Vector3().copy(plane(x, y));

/** A path's errors, which are 0 unless it came from this package. */
export function errorsOf(path: object | undefined): Errors {
  const { curvatureError = 0, distanceError = 0 } = (path ?? {}) as Partial<Errors>;
  return { curvatureError, distanceError };
}

export const exactly = <V extends Vector>(curves: Curve<V>[]): Fit<V> => ({
  curves,
  ...errorsOf({}),
});

/** Several fits, end to end. */
export const joinFits = <V extends Vector>(fits: Fit<V>[]): Fit<V> => ({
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

export const drawBezier = <V extends Vector>(numbers: Bezier, place: Place<V>): Curve<V> =>
  bezierOf(numbers.flatMap((x, i) => (i % 2 === 0 ? [place(x, numbers[i + 1])] : [])));

/** A straight or empty arc is one line, unless `pieces` asks for the curves that others get. */
export function drawArc<V extends Vector>(arc: Arc, place: Place<V>, options: Options): Fit<V> {
  const spline = approximate(arc, options);
  const { from, to } = arc;
  let pieces = piecesOf(spline);
  if (arc.sweep === 0 && options.pieces === undefined) {
    pieces = [[from.x, from.y, to.x, to.y]];
  } else if (pieces.length === 0) {
    const point = Array.from({ length: spline.degree + 1 }, () => [from.x, from.y]).flat();
    pieces = Array(options.pieces).fill(point);
  }
  return { curves: pieces.map((piece) => drawBezier(piece, place)), ...errorsOf(spline) };
}

export function drawEllipse(curve: EllipseCurve, options: Options): Fit<Vector2> {
  const form = centerFormOf(curve);
  const { center, radius, rotation } = form;
  const isFlat = (radius.x === 0) !== (radius.y === 0);
  if (!isFlat) return drawArc(centerArc(form), inPlane, options);
  if (options.pieces === undefined) {
    return exactly(ellipseSegments(curve).map((line) => drawBezier(line as Bezier, inPlane)));
  }

  // The curves of a circle, pressed flat, run to and fro as the ellipse does.
  const size = radius.x + radius.y;
  const circle = centerArc({ ...form, radius: size, rotation: 0 });
  const press = (x: number, y: number) =>
    new Vector2(radius.x ? x : center.x, radius.y ? y : center.y).rotateAround(center, rotation);
  return drawArc(circle, press, options);
}
