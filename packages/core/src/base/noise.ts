/** How far rounding may have moved the points of one shape. */
import { DUST } from "./angle.js";
import type { Point } from "./types.js";

type AnyPoint = Point & { z?: number };

/** As a share of the lengths that it was worked out from, what rounding leaves of a line that is used up. */
export const USED_UP = 1e-11;

/** A few float32 roundings, as a share of the coordinates. */
const SINGLE = 2 ** -22;

/** Whole numbers are float32 values too, but are nearly always meant exactly. */
function isSingle({ x, y, z = 0 }: AnyPoint): boolean {
  const fits = Math.fround(x) === x && Math.fround(y) === y && Math.fround(z) === z;
  return fits && !(Number.isInteger(x) && Number.isInteger(y) && Number.isInteger(z));
}

/** The diagonal of the box about some points. */
export function sizeOf(points: readonly AnyPoint[]): number {
  if (points.length === 0) return 0;
  let [left, low, near] = [Infinity, Infinity, Infinity];
  let [right, high, far] = [-Infinity, -Infinity, -Infinity];
  for (const { x, y, z = 0 } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    low = Math.min(low, y);
    high = Math.max(high, y);
    near = Math.min(near, z);
    far = Math.max(far, z);
  }
  return Math.hypot(right - left, high - low, far - near);
}

/**
 * The distance below which two points of a shape are one. It goes by the size of the whole shape,
 * since a point at the origin may be the end of a long sum, and is greater for float32 values.
 */
export function noiseOf(points: readonly AnyPoint[], mayBeSingle = true): number {
  const size = sizeOf(points);
  const far = points.reduce(
    (most, { x, y, z = 0 }) => Math.max(most, Math.abs(x), Math.abs(y), Math.abs(z)),
    0,
  );
  const single = mayBeSingle && points.some(isSingle) ? Math.min(SINGLE * far, 1e-4 * size) : 0;
  return Math.max(single, 1e-12 * size + DUST * far);
}
