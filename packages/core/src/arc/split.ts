/** Parts of an arc. Angles here are measured along the arc from its start, and are positive. */

import { cosine, sine } from "../base/angle.js";
import { checkLength, MOST_PIECES } from "../base/check.js";
import type { Point } from "../base/types.js";
import { distance } from "../base/vector.js";
import { angleOf, Frame } from "./frame.js";

/** The point of a curved arc at an angle, measured from its start so that flat arcs keep digits. */
export function pointAt(arc: Frame, angle: number): Point {
  const along = sine(angle);
  const inward = cosine(angle) === 0 ? 1 : 2 * sine(angle / 2) ** 2;
  const x = arc.rx * (-arc.q * along - arc.p * inward);
  const y = arc.ry * (arc.p * along - arc.q * inward);
  return { x: arc.x0 + (arc.cos * x - arc.sin * y), y: arc.y0 + (arc.sin * x + arc.cos * y) };
}

/** The velocity and signed curvature of a curved arc, at a share t of its sweep. */
export function motionAt(arc: Frame, t: number): { velocity: Point; curvature: number } {
  const sweep = angleOf(arc);
  const [cos, sin] = [cosine(t * sweep), sine(t * sweep)];
  const x = -arc.rx * (arc.q * cos + arc.p * sin);
  const y = arc.ry * (arc.p * cos - arc.q * sin);
  const speed = Math.hypot(x, y);
  return {
    velocity: { x: sweep * (arc.cos * x - arc.sin * y), y: sweep * (arc.sin * x + arc.cos * y) },
    curvature: ((arc.rx / speed) * (arc.ry / speed)) / speed,
  };
}

/** The part of a curved arc between two angles. Neighbouring parts share their ends exactly. */
export function slice(arc: Frame, start: number, end: number): Frame {
  const part = Object.assign(new Frame(), arc);
  if (start > 0) ({ x: part.x0, y: part.y0 } = pointAt(arc, start));
  if (end < angleOf(arc)) ({ x: part.x1, y: part.y1 } = pointAt(arc, end));
  part.p = arc.p * cosine(start) - arc.q * sine(start);
  part.q = arc.q * cosine(start) + arc.p * sine(start);
  part.given = end - start;
  part.c = cosine(part.given / 2);
  part.s = sine(part.given / 2);
  return part;
}

/** The same curved arc, from its last point to its first. */
export function reversed(arc: Frame): Frame {
  const { p, q } = slice(arc, angleOf(arc), angleOf(arc));
  const ends = { x0: arc.x1, y0: arc.y1, x1: arc.x0, y1: arc.y0 };
  return Object.assign(new Frame(), arc, ends, { p, q: -q, ry: -arc.ry });
}

/** An extreme this close to an end, in radians, is that end. */
const SAME_ANGLE = 1e-9;

/** Throws for a sweep that has too many quarters to give each a piece. */
export function checkQuarters(sweep: number): void {
  if (Math.abs(sweep) <= (MOST_PIECES * Math.PI) / 2) return;
  throw new RangeError(`A sweep of ${sweep} needs more than the limit of 65,536 pieces`);
}

/** The angles strictly inside a curved arc at which its tangent is horizontal or vertical. */
export function extremeAngles(arc: Frame): number[] {
  checkQuarters(arc.sweep);
  const sweep = angleOf(arc);
  const start = Math.atan2(arc.q, arc.p);
  const widest = Math.atan2(-arc.sin * arc.ry, arc.cos * arc.rx);
  const tallest = Math.atan2(arc.cos * arc.ry, arc.sin * arc.rx);
  const angles: number[] = [];
  for (const extreme of [widest, tallest]) {
    const first = ((extreme - start) % Math.PI) - Math.PI;
    for (let angle = first; angle < sweep - SAME_ANGLE; angle += Math.PI) {
      if (angle > SAME_ANGLE) angles.push(angle);
    }
  }
  return angles.sort((a, b) => a - b);
}

/**
 * Splits an arc where its tangent is horizontal or vertical, as font outlines should be.
 * @param margin An extreme that sticks out less than this beyond an end is skipped, since it would
 * leave a sliver. In the caller's units.
 */
export function splitAtExtremes(arc: Frame, margin = 0): Frame[] {
  checkLength("margin", margin);
  if (arc.rx === 0) return [arc];
  const sweep = angleOf(arc);
  const sticksOut = (angle: number, end: Point, gap: number) => {
    const point = pointAt(arc, angle);
    const overhang = Math.min(Math.abs(point.x - end.x), Math.abs(point.y - end.y));
    return gap > Math.PI / 4 ? distance(point, end) >= margin : overhang >= margin;
  };
  const cuts = extremeAngles(arc).filter(
    (angle) => sticksOut(angle, arc.from, angle) && sticksOut(angle, arc.to, sweep - angle),
  );
  return cuts.length === 0
    ? [arc]
    : [...cuts, sweep].map((end, i) => slice(arc, i === 0 ? 0 : cuts[i - 1], end));
}

/** Two arcs of one circle as one. */
export const merged = (first: Frame, last: Frame): Frame =>
  Object.assign(new Frame(), first, {
    x1: last.x1,
    y1: last.y1,
    given: angleOf(first) + angleOf(last),
  });
