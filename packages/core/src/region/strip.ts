/** A box at any angle. Upright boxes round long slanted lines all overlap, where these do not. */
import type { Point } from "../base/types.js";

export interface Strip {
  /** The unit vector along it. */
  x: number;
  y: number;
  /** Its extent along that vector, and to the left of it. */
  back: number;
  front: number;
  right: number;
  left: number;
}

/** The strip along a direction that holds some points, and what is within `pad` of them. */
export function stripAround(points: Point[], along: Point, pad: number): Strip {
  const [x, y] = along.x === 0 && along.y === 0 ? [1, 0] : [along.x, along.y];
  const strip = { x, y, back: Infinity, front: -Infinity, right: Infinity, left: -Infinity };
  for (const point of points) {
    const ahead = x * point.x + y * point.y;
    const aside = x * point.y - y * point.x;
    strip.back = Math.min(strip.back, ahead - pad);
    strip.front = Math.max(strip.front, ahead + pad);
    strip.right = Math.min(strip.right, aside - pad);
    strip.left = Math.max(strip.left, aside + pad);
  }
  return strip;
}

const cornersOf = ({ x, y, back, front, right, left }: Strip): Point[] =>
  [back, front].flatMap((ahead) =>
    [right, left].map((aside) => ({ x: x * ahead - y * aside, y: y * ahead + x * aside })),
  );

/** It runs along the longer of the two. */
export const stripOfBoth = (a: Strip, b: Strip): Strip =>
  stripAround([...cornersOf(a), ...cornersOf(b)], a.front - a.back > b.front - b.back ? a : b, 0);

/** Whether b lies wholly to one side of a. */
export function liesBeside(a: Strip, b: Strip): boolean {
  const sin = a.x * b.y - a.y * b.x;
  const cos = a.x * b.x + a.y * b.y;
  const least = Math.min(sin * b.back, sin * b.front) + Math.min(cos * b.right, cos * b.left);
  const most = Math.max(sin * b.back, sin * b.front) + Math.max(cos * b.right, cos * b.left);
  return least > a.left || most < a.right;
}

export function holdsPoint(strip: Strip, x: number, y: number): boolean {
  const aside = strip.x * y - strip.y * x;
  return strip.right <= aside && aside <= strip.left;
}
