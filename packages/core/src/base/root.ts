/** Every search for a zero. */
import type { Pair, Point } from "./types.js";
import { cross, lengthOf, minus } from "./vector.js";

/** A zero of f between two arguments at which its signs differ, by the Illinois method. */
export function root(f: (x: number) => number, a: number, b: number): number {
  const close = 1e-15 * Math.abs(b - a);
  let [atA, atB] = [f(a), f(b)];
  for (let step = 0; step < 60 && atB !== 0 && atA !== atB; step++) {
    const x = b - (atB * (b - a)) / (atB - atA);
    if (Math.abs(x - b) <= close) return x;
    const atX = f(x);
    // Halving the value at an end that stays keeps the other from creeping.
    if (atX * atB < 0) [a, atA] = [b, atB];
    else atA /= 2;
    [b, atB] = [x, atX];
  }
  return b;
}

/** Where an answer changes. By halving, for what is too steep for a faster method, as a curvature is. */
export function changeBetween(holds: (t: number) => boolean, a: number, b: number): number {
  const first = holds(a);
  for (let step = 0; step < 48; step++) {
    const middle = (a + b) / 2;
    if (holds(middle) === first) a = middle;
    else b = middle;
  }
  return (a + b) / 2;
}

/**
 * Newton's method in one unknown. Gives the first argument that its step moves by no more than
 * `close`, or else the last one tried.
 */
export function newton(next: (x: number) => number, x: number, close: number): number {
  for (let step = 0; step < 24; step++) {
    const better = next(x);
    if (!(Math.abs(better - x) > close)) break;
    x = better;
  }
  return x;
}

/**
 * Three of Newton's steps toward the parameter at which a·t + b·t² + c·t³ is nearest to (x, y).
 * Written out, since fitting strokes and quadratics spends most of its time here.
 */
export function nearestOnCubic(
  a: Point,
  b: Point,
  c: Point,
  x: number,
  y: number,
  t: number,
): number {
  for (let step = 0; step < 3; step++) {
    const missX = t * (a.x + t * (b.x + t * c.x)) - x;
    const missY = t * (a.y + t * (b.y + t * c.y)) - y;
    const dx = a.x + t * (2 * b.x + 3 * t * c.x);
    const dy = a.y + t * (2 * b.y + 3 * t * c.y);
    t = Math.min(Math.max(t - ((missX * dx + missY * dy) / (dx * dx + dy * dy) || 0), 0), 1);
  }
  return t;
}

/** The square of the distance from that cubic at t to (x, y). */
export const squareMiss = (a: Point, b: Point, c: Point, x: number, y: number, t: number): number =>
  (t * (a.x + t * (b.x + t * c.x)) - x) ** 2 + (t * (a.y + t * (b.y + t * c.y)) - y) ** 2;

/** Two curves in the plane, 0 and 1, each with a parameter of its own. */
export interface CurvePair {
  at(curve: number, t: number, step: number): Point;
  /** Where a parameter goes when a step would take it to `next`. NaN ends the search. */
  within?(curve: number, t: number, next: number): number;
  /** About how large the parameters are, if not 1. */
  scale?: number;
  /** How far rounding may move a point. */
  noise: number;
}

/** Newton's method in two unknowns: the parameters near a guess at which two curves meet, which are the last that it looks at. */
export function meet(curves: CurvePair, s: number, t: number): Pair<number> | undefined {
  const { noise, scale = 1, within = (_curve, _t, next) => next } = curves;
  // Short enough to stand for a derivative, and long enough to outlast rounding.
  const nudge = 1e-7 * scale;
  for (let step = 0, last = Infinity; step < 24 && !Number.isNaN(s + t); step++) {
    const a = curves.at(0, s, step);
    const b = curves.at(1, t, step);
    const miss = minus(b, a);
    const size = lengthOf(miss);
    if (size <= 16 * noise || (size <= 1e3 * noise && size > last / 2)) return [s, t];
    last = size;
    const u = minus(a, curves.at(0, s - nudge, step));
    const v = minus(b, curves.at(1, t - nudge, step));
    const rate = nudge / cross(u, v);
    s = within(0, s, s + rate * cross(miss, v));
    t = within(1, t, t + rate * cross(miss, u));
  }
  return undefined;
}
