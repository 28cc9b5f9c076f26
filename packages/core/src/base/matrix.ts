import { checkFinite, invalid } from "./check.js";
import type { Matrix, Point } from "./types.js";

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** Throws unless the value holds six finite numbers. */
export function checkMatrix(name: string, matrix: Matrix): void {
  if (typeof matrix !== "object" || matrix === null) throw invalid(name, "six numbers", matrix);
  for (let i = 0; i < 6; i++) checkFinite(`${name}[${i}]`, matrix[i]);
}

/** The image of a point under an affine map. */
export const transformPoint = ({ x, y }: Point, m: Matrix): Point => ({
  x: m[0] * x + m[2] * y + m[4],
  y: m[1] * x + m[3] * y + m[5],
});

/** The map that applies `inner` first and then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const { x, y } = transformPoint({ x: inner[4], y: inner[5] }, outer);
  const [p, q, r, s] = inner;
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, x, y];
}

/** The map that undoes another, which must not flatten the plane. */
export function inverseOf([a, b, c, d, e, f]: Matrix): Matrix {
  const area = a * d - b * c;
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

/** The most by which a map lengthens anything. */
export const stretchOf = ([a, b, c, d]: Matrix): number =>
  (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
