import type { Bezier } from "./bezier.js";

/** The signed curvature at a curve's start (0) or end (1). Not finite where it has no handle. */
export function curvatureAtEnd(curve: Bezier, end: 0 | 1): number {
  const degree = curve.length / 2 - 1;
  if (degree < 2) return 0;
  const at = end * (curve.length - 6);
  const ax = curve[at + 2] - curve[at];
  const ay = curve[at + 3] - curve[at + 1];
  const bx = curve[at + 4] - curve[at + 2];
  const by = curve[at + 5] - curve[at + 3];
  const square = end ? bx * bx + by * by : ax * ax + ay * ay;
  return ((1 - 1 / degree) * (ax * by - ay * bx)) / square / Math.sqrt(square);
}
