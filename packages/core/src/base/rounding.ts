/** What "the same point" and "straight on" mean for a shape, whose points have been rounded. */
import { DUST } from "./angle.js";
import type { Point } from "./types.js";

type Points = readonly (Point & { z?: number })[];

/** The diagonal of the box round the points. */
export function sizeOf(points: Points): number {
  const extents = (["x", "y", "z"] as const).map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (const point of points) {
      least = Math.min(least, point[axis] ?? 0);
      most = Math.max(most, point[axis] ?? 0);
    }
    return Math.max(most - least, 0);
  });
  return Math.hypot(...extents);
}

/** How far rounding may have moved any of a shape's points: as float32 if all fit one. */
export function roundingOf(points: Points): number {
  let far = 0;
  let single = true;
  for (const { x, y, z = 0 } of points) {
    far = Math.max(far, Math.hypot(x, y, z));
    single &&= Math.fround(x) === x && Math.fround(y) === y && Math.fround(z) === z;
  }
  // Whole numbers fit a float32 too, so far from the origin a small shape is taken at its word.
  const coarse = single ? Math.min(2 ** -23 * far, 1e-3 * sizeOf(points)) : 0;
  return Math.max(coarse, 4 * DUST * far);
}
