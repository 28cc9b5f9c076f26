import { type Real, real, root } from "./real.js";

/** Coefficients, the constant first. */
export type Polynomial = Real[];

export const polynomial = (...coefficients: (Real | number)[]): Polynomial =>
  coefficients.map((a) => real(a));

export const evaluate = (p: Polynomial, x: Real): Real =>
  p.reduceRight((sum, a) => sum.times(x).plus(a));

export const scale = (p: Polynomial, factor: Real | number): Polynomial =>
  p.map((a) => a.times(factor));

export const add = (p: Polynomial, q: Polynomial): Polynomial =>
  p.length < q.length ? add(q, p) : p.map((a, i) => a.plus(q[i] ?? 0));

export const subtract = (p: Polynomial, q: Polynomial): Polynomial => add(p, scale(q, -1));

export const derivative = (p: Polynomial): Polynomial => p.slice(1).map((a, i) => a.times(i + 1));

export function multiply(p: Polynomial, q: Polynomial): Polynomial {
  const product = Array.from({ length: p.length + q.length - 1 }, () => real(0));
  for (const [i, a] of p.entries()) {
    for (const [j, b] of q.entries()) {
      if (!a.isZero() && !b.isZero()) product[i + j] = product[i + j].plus(a.times(b));
    }
  }
  return product;
}

/** The even part of p(t), as a polynomial in t². */
export const inSquare = (p: Polynomial): Polynomial => p.filter((_, i) => i % 2 === 0);

const GRID = Array.from({ length: 12 }, (_, i) => real(i).times(0.09));

/** The zeros in (0, 0.99), in order. Those of the error functions lie far apart. */
export function zeros(p: Polynomial): Real[] {
  const f = (x: Real) => evaluate(p, x);
  const negative = GRID.map((x) => f(x).isNeg());
  return GRID.flatMap((x, i) =>
    i > 0 && negative[i] !== negative[i - 1] ? [root(f, GRID[i - 1], x)] : [],
  );
}
