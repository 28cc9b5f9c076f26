/** Circular arcs given by their ends and one more fact. Each fact fixes half the sweep. */

import { DUST } from "../base/angle.js";
import { checkFinite, checkPoint } from "../base/check.js";
import type { Point } from "../base/types.js";
import { cross, direction as directionOf, distance, dot, lengthOf, unit } from "../base/vector.js";
import type { Arc } from "./arc.js";
import { between, checkSize, type Frame, straighten } from "./frame.js";

/** The arc that leaves its chord at the angle of the vector (along, across). */
export function chordArc(from: Point, to: Point, along: number, across: number): Frame {
  const arc = between(from, to);
  const chord = distance(from, to);
  if (across === 0 || chord === 0) return straighten(arc);

  const norm = Math.hypot(along, across);
  arc.c = along / norm;
  arc.s = Math.abs(across) / norm;
  arc.rx = chord / 2 / arc.s;
  arc.ry = across < 0 ? -arc.rx : arc.rx;

  // From the centre to the start.
  const [dx, dy] = [(to.x - from.x) / 2, (to.y - from.y) / 2];
  const x = (dy * along) / across - dx;
  const y = (-dx * along) / across - dy;
  arc.cx = from.x - x;
  arc.cy = from.y - y;
  const radius = Math.hypot(x, y);
  if (x === 0 || y === 0) [arc.rx, arc.ry] = [radius, across < 0 ? -radius : radius];
  arc.p = x / arc.rx;
  arc.q = y / arc.ry;
  return checkSize(arc);
}

/** Half the sweep is the turn from one unit vector to the other, unless that is only noise. */
function turningArc(from: Point, to: Point, u: Point, v: Point, noise: number): Frame {
  const [along, across] = [dot(u, v), cross(u, v)];
  // Doubling back would make a circle of nearly infinite size out of the noise.
  const straight = Math.abs(across) <= (along < 0 ? noise : DUST);
  if (straight) return chordArc(from, to, 1, 0);
  if (Math.abs(along) <= Math.min(DUST + noise, 1e-3))
    return chordArc(from, to, 0, Math.sign(across));
  const quarter = Math.abs(Math.abs(along) - Math.abs(across)) <= DUST;
  return quarter
    ? chordArc(from, to, Math.sign(along), Math.sign(across))
    : chordArc(from, to, along, across);
}

/** How much the rounding of its ends can turn a segment. */
const wobbleOf = (a: Point, b: Point): number =>
  (DUST * (lengthOf(a) + lengthOf(b))) / distance(a, b);

/**
 * The circular arc from one point through a second to a third. Collinear points give the straight
 * piece between the ends, and equal ends an empty arc.
 * @throws RangeError or TypeError for a number that is not finite.
 */
export function arcThrough(from: Point, through: Point, to: Point): Arc {
  checkPoint("from", from);
  checkPoint("through", through);
  checkPoint("to", to);
  const noise = wobbleOf(from, through) + wobbleOf(through, to);
  return turningArc(from, to, directionOf(from, through), directionOf(through, to), noise);
}

/**
 * A circular arc as DXF polylines give it.
 * @param bulge tan(sweep / 4): 0 is straight, 1 a half circle of positive sweep.
 * @throws RangeError or TypeError for a number that is not finite.
 */
export function bulgeArc(from: Point, to: Point, bulge: number): Arc {
  checkPoint("from", from);
  checkPoint("to", to);
  checkFinite("bulge", bulge);
  return chordArc(from, to, (1 - bulge) * (1 + bulge), 2 * bulge);
}

/**
 * The circular arc that leaves `from` along `direction` and ends at `to`. It is straight when `to`
 * lies dead ahead or behind.
 * @throws RangeError or TypeError for a number that is not finite, or a zero direction.
 */
export function tangentArc(from: Point, direction: Point, to: Point): Arc {
  checkPoint("from", from);
  checkPoint("direction", direction);
  checkPoint("to", to);
  if (direction.x === 0 && direction.y === 0) throw new RangeError("direction must not be (0, 0)");
  return turningArc(from, to, unit(direction), directionOf(from, to), wobbleOf(from, to));
}
