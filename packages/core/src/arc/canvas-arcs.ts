/** The arcs behind Canvas's `ellipse` and `arcTo`, by the HTML standard's rules. */

import { DUST, TAU, wrap } from "../base/angle.js";
import type { Point } from "../base/types.js";
import { advance, cross, direction, distance, dot, lengthOf } from "../base/vector.js";
import { chordArc } from "./chord-arcs.js";
import type { Frame } from "./frame.js";

export function canvasSweep(start: number, end: number, counterclockwise: boolean): number {
  const sign = counterclockwise ? -1 : 1;
  const ahead = sign * (end - start);
  if (ahead === 0) return 0;
  // a + 2π − a may round either way. Browsers also draw whole turns against the direction in full.
  const noise = DUST * Math.max(Math.abs(start), Math.abs(end));
  const turns = Math.round(ahead / TAU);
  const whole = turns !== 0 && Math.abs(ahead - turns * TAU) <= noise;
  return sign * (whole || ahead > TAU ? TAU : wrap(ahead));
}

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
