/** The corner behind Canvas's `arcTo`, by the HTML standard's rules. */
import { DUST } from "../base/angle.js";
import type { Point } from "../base/types.js";
import { advance, cross, direction, distance, lengthOf } from "../base/vector.js";
import { cornerAlong, halfTangent, proportionsOf } from "../corner/ideal/between-lines.js";
import type { Part } from "../outline/bend.js";

/**
 * The corner of a radius that touches both legs, if they have an angle. A plain arc overruns legs
 * that are too short, as in Canvas. A smooth corner shrinks until it overruns no more than that.
 * @param strict Whether it must not overrun `from` at all, since a smooth corner ends there.
 */
export function cornerAt(
  [from, vertex, to]: Point[],
  radius: number,
  smoothing: number,
  strict: boolean,
): Part | undefined {
  const [u, v] = [direction(from, vertex), direction(vertex, to)];
  const [before, after] = [distance(from, vertex), distance(vertex, to)];
  const shorter = Math.min(before, after);
  const noise = DUST * (1 + Math.max(lengthOf(from), lengthOf(vertex), lengthOf(to)) / shorter);
  if (radius === 0 || shorter === 0 || Math.abs(cross(u, v)) <= noise) return undefined;
  const tangent = Math.abs(halfTangent(u, v));
  const plain = radius * tangent;
  const reach = Math.min(
    radius * proportionsOf(tangent, smoothing).reach,
    strict ? before : Math.max(before, plain),
    Math.max(after, plain),
  );
  return cornerAlong(
    [advance(vertex, u, -reach), advance(vertex, v, reach)],
    [u, v],
    reach,
    smoothing,
  );
}
