/** From core's splines to three's curves. */
import { type Arc, approximate, type Errors, type Options } from "@bezarc/core";
import { piecesOf } from "@bezarc/core/adapter";
import {
  CubicBezierCurve,
  CubicBezierCurve3,
  type Curve,
  LineCurve,
  LineCurve3,
  QuadraticBezierCurve,
  QuadraticBezierCurve3,
  Vector2,
} from "three";
import type { Vector } from "./bezier.js";
import { QuarticBezierCurve, QuarticBezierCurve3 } from "./quartic.js";

export interface Fit<V extends Vector> extends Errors {
  curves: Curve<V>[];
}

/** By degree, from 1. */
const IN_PLANE = [LineCurve, QuadraticBezierCurve, CubicBezierCurve, QuarticBezierCurve];
const IN_SPACE = [LineCurve3, QuadraticBezierCurve3, CubicBezierCurve3, QuarticBezierCurve3];

/** The line or Bézier curve with these control points. */
export function bezierOf<V extends Vector>(points: V[]): Curve<V> {
  const Kind = ("z" in points[0] ? IN_SPACE : IN_PLANE)[points.length - 2];
  return new (Kind as unknown as new (...points: V[]) => Curve<V>)(...points);
}

/** @param place Makes a new vector for a point of the arc's plane. */
export function fit<V extends Vector>(
  arc: Arc,
  place: (x: number, y: number) => V,
  options: Options,
): Fit<V> {
  const spline = approximate(arc, options);
  const asLine = arc.kind === "straight" && options.pieces === undefined;
  const pieces = asLine ? [[arc.from.x, arc.from.y, arc.to.x, arc.to.y]] : piecesOf(spline);
  const curves = pieces.map((numbers) =>
    bezierOf(numbers.flatMap((x, i) => (i % 2 === 0 ? [place(x, numbers[i + 1])] : []))),
  );
  return { curves, curvatureError: spline.curvatureError, distanceError: spline.distanceError };
}

export const inPlane = (x: number, y: number): Vector2 => new Vector2(x, y);
