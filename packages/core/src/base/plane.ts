/** Planes in space. What is fitted in a plane's own coordinates is then placed. */
import {
  across3,
  advance3,
  direction3,
  distance3,
  dot3,
  length3,
  minus3,
  type Point3,
  unit3,
} from "./space.js";
import type { Point } from "./types.js";

/** Gives the point in space for a plane's coordinates. */
export type Plane = (x: number, y: number) => Point3;

/** The plane with this origin and these unit axes. */
export const planeAt =
  (origin: Point3, u: Point3, v: Point3): Plane =>
  (x, y) =>
    advance3(advance3(origin, u, x), v, y);

/**
 * The plane of three points, with `from` at its origin and `to` on its x axis, and the other two
 * in its coordinates. Both ends are placed bit for bit.
 */
export function planeThrough(
  from: Point3,
  other: Point3,
  to: Point3,
): { plane: Plane; other: Point; to: Point } {
  const chord = distance3(from, to);
  const u = direction3(from, to);
  const offset = minus3(other, from);
  const height = across3(offset, u);
  // Of a small height, much is rounding that lies along the chord.
  const inner = planeAt(from, u, unit3(across3(height, u)));
  return {
    plane: (x, y) => (x === chord && y === 0 ? to : inner(x, y)),
    other: { x: dot3(offset, u), y: length3(height) },
    to: { x: chord, y: 0 },
  };
}
