/** How far rounding may have moved the points of one shape. */
import { DUST } from "./angle.js";
import type { Point } from "./types.js";

type AnyPoint = Point & { z?: number };

/** A few float32 roundings, as a share of the coordinates. */
const SINGLE = 2 ** -22;

/** Whole numbers are float32 values too, but are nearly always meant exactly. */
function isSingle({ x, y, z = 0 }: AnyPoint): boolean {
  const values = [x, y, z];
  return values.every((v) => Math.fround(v) === v) && !values.every(Number.isInteger);
}

/** The diagonal of the box about some points. */
export function sizeOf(points: readonly AnyPoint[]): number {
  const extent = (axis: keyof AnyPoint) => {
    let [low, high] = [Infinity, -Infinity];
    for (const { [axis]: value = 0 } of points) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return Math.max(high - low, 0);
  };
  return Math.hypot(extent("x"), extent("y"), extent("z"));
}

/**
 * The distance below which two points of a shape are one. It goes by the size of the whole shape,
 * since a point at the origin may be the end of a long sum, and is greater for float32 values.
 */
export function noiseOf(points: readonly AnyPoint[]): number {
  const size = sizeOf(points);
  const far = points.reduce((most, { x, y, z = 0 }) => Math.max(most, Math.hypot(x, y, z)), 0);
  const single = points.some(isSingle) ? Math.min(SINGLE * far, 1e-4 * size) : 0;
  return Math.max(single, 1e-12 * size + DUST * far);
}
