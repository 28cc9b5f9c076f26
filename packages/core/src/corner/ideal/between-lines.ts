/** A new corner between two straight legs, in closed form. */

import { chordArc } from "../../arc/chord-arcs.js";
import type { Pair, Point } from "../../base/types.js";
import { cross, direction, distance, dot, opposite } from "../../base/vector.js";
import type { Part } from "../../outline/bend.js";
import type { Side } from "./layout.js";
import { SmoothCorner } from "./smooth-corner.js";
import { SLIVER, type Spiral, spiralOf } from "./spiral.js";

export const NO_SPIRAL = /* @__PURE__ */ spiralOf(0);

/** The ideal corner that takes the place of a plain arc of radius 1. */
interface Proportions {
  spiral: Spiral;
  /** Of the arc that is left between the spirals. */
  sweep: number;
  tightest: number;
  /** How much of each leg it takes. */
  reach: number;
}

/** @param tangent tan(turn / 2), which keeps its digits where the turn is nearly none or 180°. */
export function proportionsOf(tangent: number, smoothing: number): Proportions {
  const turn = 2 * Math.atan(tangent);
  const share = smoothing < SLIVER ? 0 : smoothing > 1 - SLIVER ? 1 : smoothing;
  if (share === 0) return { spiral: NO_SPIRAL, sweep: turn, tightest: 1, reach: tangent };
  const spiral = spiralOf(share * turn);
  const { x, y, angle } = spiral.end;
  // The circle is p off the leg, and the spiral starts k before the foot of its centre.
  const p = y - 2 * Math.sin(angle / 2) ** 2;
  const k = x - Math.sin(angle);
  const tightest = 1 / (1 + p / (2 * Math.sin(turn / 4) ** 2));
  return {
    spiral,
    sweep: turn - spiral.length,
    tightest,
    reach: tightest * ((1 + p) * tangent + k),
  };
}

/** tan(turn / 2) for the turn between two unit vectors, by whichever formula does not cancel. */
export function halfTangent(u: Point, v: Point): number {
  const [cos, sin] = [dot(u, v), cross(u, v)];
  return cos > 0 ? sin / (1 + cos) : (1 - cos) / sin;
}

/** The side that leaves along a unit vector, and turns toward +y from +x if `sense` is 1. */
export const sideOf = (spiral: Spiral, { x, y }: Point, sense: number, radius: number): Side => ({
  spiral,
  ahead: { x: radius * x, y: radius * y },
  inward: { x: -sense * radius * y, y: sense * radius * x },
});

/** The corner that takes `reach` of each leg, where the legs run along the unit vectors u and v. */
export function cornerAlong(
  [from, to]: Pair<Point>,
  [u, v]: Pair<Point>,
  reach: number,
  smoothing: number,
): Part {
  const tangent = halfTangent(u, v);
  const ideal = proportionsOf(Math.abs(tangent), smoothing);
  if (ideal.spiral.length === 0) return chordArc(from, to, 1, tangent);
  const radius = (ideal.tightest * reach) / ideal.reach;
  const sense = Math.sign(tangent);
  const sides: Pair<Side> = [
    sideOf(ideal.spiral, u, sense, radius),
    sideOf(ideal.spiral, opposite(v), -sense, radius),
  ];
  return new SmoothCorner({ from, to, sides, sweep: ideal.sweep });
}

/** The arc or smooth corner for one of `roundCorners`' results, once it is in a plane. */
export function cornerBetween(from: Point, vertex: Point, to: Point, smoothing: number): Part {
  const [u, v] = [direction(from, vertex), direction(vertex, to)];
  if (cross(u, v) === 0) return chordArc(from, to, 1, 0);
  const reach = (distance(from, vertex) + distance(vertex, to)) / 2;
  return cornerAlong([from, to], [u, v], reach, smoothing);
}
