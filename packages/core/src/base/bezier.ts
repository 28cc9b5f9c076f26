/** One Bézier curve of any degree, as its control points x0, y0, x1, y1, …. */
import type { Beziers, Point } from "./types.js";
import { cross, direction, minus } from "./vector.js";

export type Bezier = readonly number[];

export const degreeOf = (curve: Bezier): number => curve.length / 2 - 1;

/** A negative index counts from the end. */
export function control(curve: Bezier, index: number): Point {
  const at = index < 0 ? curve.length + 2 * index : 2 * index;
  return { x: curve[at], y: curve[at + 1] };
}

export function controls(curve: Bezier): Point[] {
  const points: Point[] = [];
  for (let i = 0; i < curve.length; i += 2) points.push({ x: curve[i], y: curve[i + 1] });
  return points;
}

export function fromControls(points: Point[]): number[] {
  const curve: number[] = [];
  for (const { x, y } of points) curve.push(x, y);
  return curve;
}

/** The control points of each curve, as x0, y0, x1, y1, …. */
export function piecesOf({ degree, points }: Beziers): number[][] {
  const pieces: number[][] = [];
  for (let at = 0; at + 2 < points.length; at += 2 * degree) {
    pieces.push(points.slice(at, at + 2 * degree + 2));
  }
  return pieces;
}

/** Curves of one degree, end to end, as one list of points. */
export const joined = (curves: Bezier[]): Beziers => ({
  degree: degreeOf(curves[0]),
  points: curves.flatMap((curve, i) => curve.slice(i === 0 ? 0 : 2)),
});

export function pointOn(curve: Bezier, t: number): Point {
  // Horner's rule in the Bernstein basis.
  const degree = degreeOf(curve);
  let x = curve[0] ?? 0;
  let y = curve[1] ?? 0;
  let weight = 1;
  for (let i = 1; i <= degree; i++) {
    weight *= (t * (degree - i + 1)) / i;
    x = x * (1 - t) + weight * curve[2 * i];
    y = y * (1 - t) + weight * curve[2 * i + 1];
  }
  return { x, y };
}

export function derivative(curve: Bezier): number[] {
  const degree = degreeOf(curve);
  const steps = curve.slice(2);
  for (let i = 0; i < steps.length; i++) steps[i] = degree * (steps[i] - curve[i]);
  return steps;
}

/** Where a curve stands still its curvature is unbounded or undefined, so it is read this near. */
const NUDGE = 1e-6;

/** The velocity and the signed curvature, which is positive when turning from +x toward +y. */
export function motionOf(curve: Bezier): (t: number) => { velocity: Point; curvature: number } {
  const first = derivative(curve);
  const second = derivative(first);
  return (t) => {
    let velocity = pointOn(first, t);
    if (velocity.x === 0 && velocity.y === 0) {
      t += t < 0.5 ? NUDGE : -NUDGE;
      velocity = pointOn(first, t);
    }
    const square = velocity.x * velocity.x + velocity.y * velocity.y;
    const curvature = cross(velocity, pointOn(second, t)) / square / Math.sqrt(square);
    return { velocity, curvature: Number.isNaN(curvature) ? 0 : curvature };
  };
}

/** The part between two parameters, backwards if they fall. */
export function partOf(curve: Bezier, t0: number, t1: number): number[] {
  const degree = degreeOf(curve);
  const part: number[] = [];
  // The blossom, at t0 for some levels of de Casteljau's algorithm and at t1 for the others.
  for (let index = 0; index <= degree; index++) {
    const row = curve.slice();
    for (let level = 0; level < degree; level++) {
      const t = level < index ? t1 : t0;
      for (let i = 0; i < 2 * (degree - level); i++) {
        if (row[i] !== row[i + 2]) row[i] = row[i] * (1 - t) + row[i + 2] * t;
      }
    }
    part.push(row[0], row[1]);
  }
  return part;
}

/** The same quadratic, as a cubic. */
export function raised([x0, y0, x1, y1, x2, y2]: Bezier): number[] {
  const toward = (end: number, middle: number) => end + (2 * (middle - end)) / 3;
  return [x0, y0, toward(x0, x1), toward(y0, y1), toward(x2, x1), toward(y2, y1), x2, y2];
}

export function isPoint(curve: Bezier): boolean {
  for (let i = 2; i < curve.length; i++) if (curve[i] !== curve[i % 2]) return false;
  return true;
}

/** The unit tangent at the start (0) or end (1) of a control polygon. Zero if that is one point. */
export function tangentAlong(points: readonly Point[], end: 0 | 1): Point {
  const anchor = points[end * (points.length - 1)];
  // A handle of no length leaves the direction to the next control point.
  const isApart = ({ x, y }: Point) => x !== anchor.x || y !== anchor.y;
  return end === 0
    ? direction(anchor, points.find(isApart) ?? anchor)
    : direction(points.findLast(isApart) ?? anchor, anchor);
}

/** The handles, both pointing the way the curve runs. */
export const handlesOf = (curve: Bezier): [Point, Point] => [
  minus(control(curve, 1), control(curve, 0)),
  minus(control(curve, -1), control(curve, -2)),
];
