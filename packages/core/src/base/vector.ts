import type { Point } from "./types.js";

export const dot = (u: Point, v: Point): number => u.x * v.x + u.y * v.y;

export const cross = (u: Point, v: Point): number => u.x * v.y - u.y * v.x;

export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

export const opposite = ({ x, y }: Point): Point => ({ x: -x, y: -y });

/** Turned a quarter from +x toward +y. */
export const leftOf = ({ x, y }: Point): Point => ({ x: -y, y: x });

export const rightOf = ({ x, y }: Point): Point => ({ x: y, y: -x });

export const samePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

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

/** Positive if c is on the left of the way from a to b. */
export const twiceArea = (a: Point, b: Point, c: Point): number =>
  (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

export const furthestFrom = (from: Point, points: Point[]): Point =>
  points.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a));

/** Whether points stray from one line by no more than a share of their span, or than `least`. */
export function areCollinear(points: Point[], share: number, least = 0): boolean {
  const [first] = points;
  if (!first) return true;
  const far = furthestFrom(first, points);
  const along = direction(first, far);
  const most = Math.max(share * distance(first, far), least);
  return !points.some((point) => Math.abs(cross(along, minus(point, first))) > most);
}

export function lengthThrough(points: readonly Point[]): number {
  let length = 0;
  for (let i = 1; i < points.length; i++) length += distance(points[i - 1], points[i]);
  return length;
}
