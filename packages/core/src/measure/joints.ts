/** How two lines or Béziers meet, and how much of that rounding to a grid could have made. */

import { type Bezier, control, controls, degreeOf } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import {
  angleBetween,
  cross,
  direction,
  dot,
  lengthOf,
  minus,
  opposite,
  unit,
} from "../base/vector.js";

/** A kink or a jump in curvature. */
export interface Flaw {
  /** A kink's angle in radians, or a jump as a share of the greater curvature. */
  size: number;
  /** About how far the outline moves when it is mended. */
  shift: number;
  /** The finest grid whose rounding could have made it out of a perfect joint. */
  rounding: number;
}

/** With no word from the designer, a node that turns by more than this is a corner. */
export const WIDEST_KINK = (10 * Math.PI) / 180;

/** From an end to the nearest control point that is not on it. */
function armOf(curve: Bezier, end: 0 | 1): Point {
  const node = control(curve, -end);
  for (let i = 1; ; i++) {
    const arm = minus(control(curve, end === 0 ? i : -1 - i), node);
    if (arm.x !== 0 || arm.y !== 0 || i >= degreeOf(curve)) return arm;
  }
}

const spreadOf = ({ x, y }: Point) => Math.abs(x) + Math.abs(y);

/** Neither curve may be a point. The shift is how far the node is off the line of its handles. */
export function kinkBetween(before: Bezier, after: Bezier): Flaw {
  const [back, ahead] = [armOf(before, 1), armOf(after, 0)];
  const size = Math.abs(angleBetween(opposite(back), ahead));
  const [a, b] = [lengthOf(back), lengthOf(ahead)];
  const shift = (Math.sin(Math.min(size, Math.PI / 2)) * a * b) / (a + b);
  // Rounding moves the node by half a step along each axis, and that line by as much.
  return { size, shift, rounding: shift / spreadOf(unit(a > b ? back : ahead)) };
}

/**
 * Whether one arm is along an axis and over twice as long as the other. That axis was then surely
 * meant, and the grid can hold the other arm on it too.
 */
export function followsAxis(before: Bezier, after: Bezier): boolean {
  const arms = [armOf(before, 1), armOf(after, 0)];
  return arms.some((arm, i) => arm.x * arm.y === 0 && lengthOf(arm) > 2 * lengthOf(arms[1 - i]));
}

/** The curvature as a curve leaves an end, and how much rounding to a step can change it. */
export function bendAt(curve: Bezier, end: 0 | 1) {
  const at = (i: number) => control(curve, end === 0 ? i : -1 - i);
  const [handle, far] = [minus(at(1), at(0)), minus(at(2), at(0))];
  const [length, along] = [lengthOf(handle), unit(handle)];
  const height = cross(along, far);
  const scale = (1 - 1 / degreeOf(curve)) / length ** 2;
  // Off the axes, rounding also tilts the tangent, and the far point's height goes with it.
  const reach = dot(along, far) / length;
  const tilt = along.x === 0 || along.y === 0 ? 2 : 1 + Math.abs(reach) + Math.abs(1 - reach);
  const perStep = scale * spreadOf(along) * (tilt / 2 + (2 * Math.abs(height)) / length);
  return { curvature: scale * height, length, perStep };
}

/** Whether all control points lie this near the chord. */
function isStraight(curve: Bezier, within: number): boolean {
  const [first, ...others] = controls(curve);
  const along = direction(first, control(curve, -1));
  const near = (point: Point) => Math.abs(cross(along, minus(point, first))) <= within + 1e-9;
  return lengthOf(along) > 0 && others.every(near);
}

/** Sliding a node by 1 along a handle h long moves a cubic by about this, times κ·h. */
const SHIFT_PER_SLIDE = 0.32;

/**
 * Undefined where a jump is part of the design, beside a line and at an inflection, and where a
 * handle of no length leaves no curvature to compare.
 * @param flat A curve that keeps this near its chord is a line.
 */
export function jumpBetween(before: Bezier, after: Bezier, flat = 0): Flaw | undefined {
  if ([before, after].some((curve) => degreeOf(curve) === 1 || isStraight(curve, flat)))
    return undefined;
  const [back, ahead] = [bendAt(before, 1), bendAt(after, 0)];
  // One is read backwards, so curves that bend the same way have opposite signs.
  if (!(back.curvature * ahead.curvature <= 0)) return undefined;
  const [k0, k1] = [Math.abs(back.curvature), Math.abs(ahead.curvature)];
  if (k0 === k1) return { size: 0, shift: 0, rounding: 0 };

  // The curvatures agree where the node divides its handles as the roots of the far heights.
  const [root0, root1] = [Math.sqrt(k0) * back.length, Math.sqrt(k1) * ahead.length];
  const slide = ((back.length + ahead.length) * root0) / (root0 + root1) - back.length;
  const turn = Math.min(k0 * back.length + k1 * ahead.length, 2) / 2;
  return {
    size: Math.abs(k0 - k1) / Math.max(k0, k1),
    shift: SHIFT_PER_SLIDE * Math.min(Math.abs(slide), back.length, ahead.length) * turn,
    rounding: Math.abs(k0 - k1) / (back.perStep + ahead.perStep),
  };
}
