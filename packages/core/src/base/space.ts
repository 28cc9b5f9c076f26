/** Points and vectors in space. */
import type { Point } from "./types.js";

/** A point or a vector in space. */
export interface Point3 extends Point {
  z: number;
}

export const dot3 = (u: Point3, v: Point3): number => u.x * v.x + u.y * v.y + u.z * v.z;

export const cross3 = (u: Point3, v: Point3): Point3 => ({
  x: u.y * v.z - u.z * v.y,
  y: u.z * v.x - u.x * v.z,
  z: u.x * v.y - u.y * v.x,
});

/** The point `factor` times a vector on from another. */
export const advance3 = (from: Point3, along: Point3, factor: number): Point3 => ({
  x: from.x + along.x * factor,
  y: from.y + along.y * factor,
  z: from.z + along.z * factor,
});

export const minus3 = (a: Point3, b: Point3): Point3 => advance3(a, b, -1);

export const length3 = ({ x, y, z }: Point3): number => Math.hypot(x, y, z);

export const distance3 = (a: Point3, b: Point3): number => length3(minus3(a, b));

/** The zero vector stays zero. */
export function unit3(v: Point3): Point3 {
  const length = length3(v) || 1;
  return { x: v.x / length, y: v.y / length, z: v.z / length };
}

export const direction3 = (from: Point3, to: Point3): Point3 => unit3(minus3(to, from));

/** The part of a vector that is square to a unit vector. */
export const across3 = (v: Point3, axis: Point3): Point3 => advance3(v, axis, -dot3(v, axis));

/** The angle between two vectors, from 0 to π. */
export const angle3 = (u: Point3, v: Point3): number =>
  Math.atan2(length3(cross3(u, v)), dot3(u, v));
