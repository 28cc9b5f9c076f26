/** The arc behind Canvas's `arcTo`, by the HTML standard's rules. */

import { DUST } from "../base/angle.js";
import type { Point } from "../base/types.js";
import { advance, cross, direction, distance, dot, lengthOf } from "../base/vector.js";
import { chordArc } from "./chord-arcs.js";
import type { Frame } from "./frame.js";

/** The arc of a given radius that touches both legs of a corner, if the corner has an angle. */
export function filletArc(
  from: Point,
  corner: Point,
  to: Point,
  radius: number,
): Frame | undefined {
  const [u, v] = [direction(from, corner), direction(corner, to)];
  const [cos, sin] = [dot(u, v), cross(u, v)];
  const shorter = Math.min(distance(from, corner), distance(corner, to));
  const noise = DUST * (1 + lengthOf(corner) / shorter);
  if (radius === 0 || shorter === 0 || Math.abs(sin) <= noise) return undefined;
  // tan(turn / 2), by whichever formula does not cancel.
  const tangent = cos > 0 ? sin / (1 + cos) : (1 - cos) / sin;
  const reach = radius * Math.abs(tangent);
  return chordArc(advance(corner, u, -reach), advance(corner, v, reach), 1, tangent);
}
