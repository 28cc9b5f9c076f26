import { root } from "../base/root.js";

/** The coefficients, the constant first. */
export type Polynomial = number[];

export const slopeOf = (p: Polynomial): Polynomial => p.slice(1).map((value, i) => value * (i + 1));

/** p·q + factor·r·s, of which the first product has no lower degree than the second. */
export function sumOfProducts(
  p: Polynomial,
  q: Polynomial,
  factor: number,
  r: Polynomial,
  s: Polynomial,
): Polynomial {
  const sum: Polynomial = new Array(p.length + q.length - 1).fill(0);
  for (let i = 0; i < p.length; i++) {
    for (let j = 0; j < q.length; j++) sum[i + j] += p[i] * q[j];
  }
  for (let i = 0; i < r.length; i++) {
    for (let j = 0; j < s.length; j++) sum[i + j] += factor * r[i] * s[j];
  }
  return sum;
}

/** The sign changes between 0 and 1, in order. There is at most one between two of the slope's. */
export function rootsOf(p: Polynomial): number[] {
  if (p.length < 2) return [];
  const at = (t: number) => {
    let value = 0;
    for (let i = p.length - 1; i >= 0; i--) value = value * t + p[i];
    return value;
  };
  const roots: number[] = [];
  let from = 0;
  for (const to of [...rootsOf(slopeOf(p)), 1]) {
    if (at(from) < 0 !== at(to) < 0) roots.push(root(at, from, to));
    from = to;
  }
  return roots;
}
