/**
 * The paper's curves and their signed errors.
 *
 * The arc is the unit circle from −φ to φ, with c = cos φ and s = sin φ. A curve p(t) runs over
 * −1 ≤ t ≤ 1 and is symmetric about the x axis, so its errors are functions of t².
 */
import {
  add,
  derivative,
  evaluate,
  inSquare,
  multiply,
  type Polynomial,
  polynomial,
  scale,
  subtract,
  zeros,
} from "./polynomial.js";
import { Real, real } from "./real.js";

export interface Curve {
  x: Polynomial;
  y: Polynomial;
}

/** A signed error wherever it can be greatest. */
interface Extremes {
  /** At t = 0. */
  middle: Real;
  /** At the local extrema between 0 and 1, in order. */
  inner: Real[];
  /** At t = 1. */
  end: Real;
}

const ONE = real(1);
const FALLING = polynomial(0.5, -0.5);
const RISING = polynomial(0.5, 0.5);

/** De Casteljau's algorithm with t left open. */
function bezier(controls: Real[]): Polynomial {
  let row = controls.map((b) => [b]);
  while (row.length > 1) {
    const above = row;
    row = above.slice(1).map((p, i) => add(multiply(FALLING, above[i]), multiply(RISING, p)));
  }
  return row[0];
}

/** Completes the control points below the x axis, and the one on it if any, by reflection. */
function symmetric(lower: [Real, Real][], apex: Real[]): Curve {
  const upper = lower.toReversed();
  const x = bezier([...lower.map(([x]) => x), ...apex, ...upper.map(([x]) => x)]);
  const y = bezier([
    ...lower.map(([, y]) => y),
    ...apex.map(() => real(0)),
    ...upper.map(([, y]) => y.neg()),
  ]);
  // Rounding leaves traces in the terms that symmetry cancels.
  const keep = (p: Polynomial, parity: number) => p.map((a, i) => (i % 2 === parity ? a : real(0)));
  return { x: keep(x, 0), y: keep(y, 1) };
}

export const sine = (c: Real): Real => ONE.minus(c.times(c)).sqrt();

/** The start, and the control point at d·s along its tangent. */
function startWithHandle(c: Real, d: Real): [Real, Real][] {
  const s = sine(c);
  return [
    [c, s.neg()],
    [c.plus(d.times(s).times(s)), d.times(c).minus(1).times(s)],
  ];
}

/** The G0 quadratic whose middle control point is (d, 0). */
export const quadratic = (c: Real, d: Real): Curve => symmetric([[c, sine(c).neg()]], [d]);

/** The G1 cubic with handles of length d·s. */
export const cubic = (c: Real, d: Real): Curve => symmetric(startWithHandle(c, d), []);

/** The G2 quartic whose middle control point lies m·s² beyond the chord. */
export function quartic(c: Real, m: Real): Curve {
  const d = ONE.minus(c.times(m)).times(3).sqrt().div(2);
  return symmetric(startWithHandle(c, d), [c.plus(ONE.minus(c.times(c)).times(m))]);
}

function extremes(error: (square: Real) => Real, slope: Polynomial): Extremes {
  return { middle: error(real(0)), inner: zeros(slope).map(error), end: error(ONE) };
}

/** e = 1 − κ, where κ = f / √g³. */
export function curvatureError({ x, y }: Curve): Extremes {
  const [dx, dy] = [derivative(x), derivative(y)];
  const f = inSquare(subtract(multiply(dx, derivative(dy)), multiply(dy, derivative(dx))));
  const g = inSquare(add(multiply(dx, dx), multiply(dy, dy)));
  return extremes(
    (square) => ONE.minus(evaluate(f, square).div(evaluate(g, square).pow(3).sqrt())),
    subtract(multiply(derivative(f), g), scale(multiply(f, derivative(g)), 1.5)),
  );
}

/** ‖p‖ − 1. */
export function distanceError({ x, y }: Curve): Extremes {
  const norm = inSquare(add(multiply(x, x), multiply(y, y)));
  return extremes((square) => evaluate(norm, square).sqrt().minus(1), derivative(norm));
}

const values = (e: Extremes): Real[] => [e.middle, ...e.inner, e.end];

/** The greatest absolute error. */
export const worst = (e: Extremes): Real => Real.max(...values(e).map((v) => v.abs()));

/** Zero where the error swings equally far both ways. */
export const imbalance = (e: Extremes): Real => Real.max(...values(e)).plus(Real.min(...values(e)));

/** Names the place of the greatest error, which has a kink in c wherever that place changes. */
export function placeOfWorst(e: Extremes): string {
  const size = worst(e);
  if (e.middle.abs().eq(size)) return `middle ${e.middle.s}`;
  if (e.end.abs().eq(size)) return `end ${e.end.s}`;
  return `inner ${imbalance(e).s}`;
}
