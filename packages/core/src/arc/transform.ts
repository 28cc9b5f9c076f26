import { DUST } from "../base/angle.js";
import { checkMatrix, transformPoint } from "../base/matrix.js";
import type { Matrix } from "../base/types.js";
import type { Arc } from "./arc.js";
import { between, checkSize, frameOf, straighten } from "./frame.js";

/**
 * The image of an arc under an affine map. Transform before you approximate, so that tolerances
 * and errors are in the final units. A map that flattens the plane gives a straight arc.
 * @throws RangeError or TypeError for a number that is not finite.
 */
export function transformArc(given: Arc, matrix: Matrix): Arc {
  const arc = frameOf(given);
  checkMatrix("matrix", matrix);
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
