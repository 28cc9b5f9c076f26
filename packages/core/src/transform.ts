import { DUST } from "./angle.js";
import { type Arc, frameOf } from "./arc.js";
import { checkFinite } from "./check.js";
import { between, checkSize, straighten } from "./frame.js";
import type { Matrix, Point } from "./types.js";

/** The image of a point under an affine map. */
export const transformPoint = ({ x, y }: Point, m: Matrix): Point => ({
  x: m[0] * x + m[2] * y + m[4],
  y: m[1] * x + m[3] * y + m[5],
});

/** The map that applies `inner` first and then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const { x, y } = transformPoint({ x: inner[4], y: inner[5] }, outer);
  const [p, q, r, s] = inner;
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, x, y];
}

/**
 * The image of an arc under an affine map. Transform before you approximate, so that tolerances
 * and errors are in the final units. A map that flattens the plane gives a straight arc.
 * @throws RangeError or TypeError for a number that is not finite.
 */
export function transformArc(given: Arc, matrix: Matrix): Arc {
  const arc = frameOf(given);
  for (let i = 0; i < 6; i++) checkFinite(`matrix[${i}]`, matrix[i]);
  const image = between(transformPoint(arc.from, matrix), transformPoint(arc.to, matrix));
  const linear: Matrix = [matrix[0], matrix[1], matrix[2], matrix[3], 0, 0];
  const a = transformPoint({ x: arc.cos * arc.rx, y: arc.sin * arc.rx }, linear);
  const b = transformPoint({ x: -arc.sin * arc.ry, y: arc.cos * arc.ry }, linear);

  // Turn the unit circle until the images of its axes are perpendicular: they are the new axes.
  const scale = Math.hypot(a.x, a.y, b.x, b.y) || 1;
  const [ax, ay, bx, by] = [a.x / scale, a.y / scale, b.x / scale, b.y / scale];
  const skew = 2 * (ax * bx + ay * by);
  const excess = ax * ax + ay * ay - bx * bx - by * by;
  const turn = Math.abs(skew) > DUST ? Math.atan2(skew, excess) / 2 : 0;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const major = { x: a.x * cos + b.x * sin, y: a.y * cos + b.y * sin };
  const minor = { x: b.x * cos - a.x * sin, y: b.y * cos - a.y * sin };

  image.rx = Math.hypot(major.x, major.y);
  if (image.rx === 0 || matrix[0] * matrix[3] === matrix[1] * matrix[2]) {
    return checkSize(straighten(image));
  }
  image.cos = major.x / image.rx;
  image.sin = major.y / image.rx;
  image.ry = image.cos * minor.y - image.sin * minor.x;
  if (Math.abs(Math.abs(image.ry) - image.rx) <= 2 * DUST * image.rx) {
    image.ry = Math.sign(image.ry) * image.rx;
  }
  ({ x: image.cx, y: image.cy } = transformPoint(arc.center, matrix));
  image.p = arc.p * cos + arc.q * sin;
  image.q = arc.q * cos - arc.p * sin;
  image.c = arc.c;
  image.s = arc.s;
  image.given = arc.given;
  const flat =
    Math.min(image.rx, Math.abs(image.ry)) <= DUST * Math.max(image.rx, Math.abs(image.ry));
  return checkSize(flat ? straighten(image) : image);
}
