/** Arcs in space: each is an arc in its own plane, and that plane. */

import { noiseOf } from "../base/noise.js";
import { type Plane, planeAt, planeThrough } from "../base/plane.js";
import { across3, cross3, distance3, length3, minus3, type Point3, unit3 } from "../base/space.js";
import type { Arc } from "./arc.js";
import { centerArc } from "./center-arc.js";
import { arcThrough } from "./chord-arcs.js";

export interface SpaceArc {
  arc: Arc;
  plane: Plane;
}

const ORIGIN = { x: 0, y: 0 };

/** The arc from a through b to c: straight if they are collinear, and none if a is c. */
export function arcThroughInSpace(a: Point3, b: Point3, c: Point3): SpaceArc | undefined {
  const noise = noiseOf([a, b, c]);
  if (distance3(a, c) <= noise) return undefined;
  const { plane, other, to } = planeThrough(a, b, c);
  // Beyond the ends, their rounding moves the line further.
  const lever = Math.max(1, Math.abs(other.x) / to.x);
  const through = other.y > 2 * noise * lever ? other : { x: other.x, y: 0 };
  return { arc: arcThrough(ORIGIN, through, to), plane };
}

/** The arc that a point traces about an axis, by the right-hand rule: none if it is on the axis. */
export function arcAround(
  center: Point3,
  axis: Point3,
  from: Point3,
  sweep: number,
): SpaceArc | undefined {
  const along = unit3(axis);
  const outward = across3(minus3(from, center), along);
  const radius = length3(outward);
  if (radius <= noiseOf([center, from])) return undefined;
  const u = unit3(across3(outward, along));
  return {
    arc: centerArc({ center: { x: -radius, y: 0 }, radius, start: 0, sweep }),
    plane: planeAt(from, u, cross3(along, u)),
  };
}
