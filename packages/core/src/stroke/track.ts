/** What the middle of the pen runs along. A parameter t goes from 0 to 1 on each track. */

import { cosine, sine } from "../base/angle.js";
import type { Point } from "../base/types.js";
import { advance, direction, distance, opposite, rightOf } from "../base/vector.js";

export interface Place {
  point: Point;
  /** Of length 1. */
  tangent: Point;
  /** Length for each unit of t. */
  speed: number;
  /** Positive in a left turn, which is one from +x toward +y. */
  curvature: number;
}

export interface Track {
  kind: "line" | "circle" | "ellipse" | "bezier";
  /** The signed angle of a circle. */
  sweep: number;
  /** Parameters, in order, between which speed and curvature only rise or only fall. */
  vertices: readonly number[];
  at(t: number): Place;
}

const NO_VERTICES: readonly number[] = [];

/** The point at a distance to the right of a place. */
export const beside = ({ point, tangent }: Place, length: number): Point => ({
  x: point.x + tangent.y * length,
  y: point.y - tangent.x * length,
});

/** The same place, passed the other way. */
export const turnedBack = ({ point, tangent, speed, curvature }: Place): Place => ({
  point,
  tangent: opposite(tangent),
  speed,
  curvature: -curvature,
});

/** @param tangent For a line of no length. */
export function lineTrack(from: Point, to: Point, tangent = direction(from, to)): Track {
  const speed = distance(from, to);
  const at = (t: number) => {
    const point = t === 1 ? to : advance(from, tangent, t * speed);
    return { point, tangent, speed, curvature: 0 };
  };
  return { kind: "line", sweep: 0, vertices: NO_VERTICES, at };
}

/** With a radius of 0, the pen turns on the spot. */
export function circleTrack(
  from: Point,
  to: Point,
  entry: Point,
  radius: number,
  sweep: number,
): Track {
  const speed = radius * Math.abs(sweep);
  const signed = radius * Math.sign(sweep);
  const right = rightOf(entry);
  const at = (t: number) => {
    const cos = cosine(t * sweep);
    const sin = sine(t * sweep);
    const tangent = { x: entry.x * cos - entry.y * sin, y: entry.y * cos + entry.x * sin };
    // Measured from the start, so that flat arcs keep their digits.
    const inward = 2 * signed * Math.sin((t * sweep) / 2) ** 2;
    const point = t === 1 ? to : advance(advance(from, entry, signed * sin), right, -inward);
    return { point, tangent, speed, curvature: 1 / signed };
  };
  return { kind: "circle", sweep, vertices: NO_VERTICES, at };
}
