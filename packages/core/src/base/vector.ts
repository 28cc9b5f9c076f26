import type { Point } from "./types.js";

export const dot = (u: Point, v: Point): number => u.x * v.x + u.y * v.y;

export const cross = (u: Point, v: Point): number => u.x * v.y - u.y * v.x;

export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

export const opposite = ({ x, y }: Point): Point => ({ x: -x, y: -y });

/** Math.hypot is ten times as slow, and is needed only where a square would leave the range. */
function hypot(x: number, y: number): number {
  const square = x * x + y * y;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y);
}

export const distance = (a: Point, b: Point): number => hypot(b.x - a.x, b.y - a.y);

/** The zero vector stays zero. */
export function unit({ x, y }: Point): Point {
  const length = hypot(x, y) || 1;
  return { x: x / length, y: y / length };
}

export const direction = (from: Point, to: Point): Point => unit(minus(to, from));

/** The point `length` along a unit vector. */
export const advance = (from: Point, along: Point, length: number): Point => ({
  x: from.x + along.x * length,
  y: from.y + along.y * length,
});

export const lengthOf = ({ x, y }: Point): number => hypot(x, y);

export const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** The turn from u to v, within ±π. */
export const angleBetween = (u: Point, v: Point): number => Math.atan2(cross(u, v), dot(u, v));
