import type { Bezier } from "../base/bezier.js";
import { curvatureAtEnd } from "../base/end.js";

/**
 * How far some curves' points may move for each unit of relative change in the curvature at their ends,
 * to first order. A nearly straight end is judged by the other, and a line by its direction.
 */
export const roundingAllowance = (curves: Bezier[]): number =>
  curves.reduce((least, curve) => Math.min(least, allowanceOf(curve)), Infinity);

function allowanceOf(curve: Bezier): number {
  const last = curve.length - 2;
  const span = (from: number, to: number) =>
    Math.sqrt((curve[to] - curve[from]) ** 2 + (curve[to + 1] - curve[from + 1]) ** 2);
  let allowance = span(0, last) / 40 || Infinity;
  const first = Math.abs(curvatureAtEnd(curve, 0));
  const second = Math.abs(curvatureAtEnd(curve, 1));
  for (let end = 0; end < 2; end++) {
    const own = end ? second : first;
    const other = end ? first : second;
    const curvature = own < other / 4 ? other : own;
    if (!(curvature > 0 && curvature < Infinity)) continue;
    const handle = end ? span(last - 2, last) : span(0, 2);
    const next = end ? span(last - 4, last - 2) : span(2, 4);
    // The third point moves off the tangent, the tangent turns, and the handle changes its length.
    const sensitivity =
      ((4 / 3) * (1 + next / handle)) / (curvature * handle * handle) + 4 / handle;
    allowance = Math.min(allowance, 1 / sensitivity);
  }
  return allowance;
}
