/** The places round a rim where a rib may stand. */
import type { Point } from "../base/types.js";
import { advance, angleBetween, distance, leftOf, minus, unit } from "../base/vector.js";
import { single } from "./polygons.js";
import type { RimPoint } from "./rim.js";

/** A point of a rim with one tangent, so a sharp corner has two. */
export interface Peg extends Point {
  tangent: Point;
  /** The length of rim before it. */
  length: number;
  /** At a concave corner, the mitre: the way inward that is 1 from both sides. */
  mitre: Point | undefined;
  /** Whether it only divides a chord, so that the edge can change along that. */
  spare: boolean;
  /** The most that the edge may reach here. */
  room: number;
  /** How far it does reach. */
  reach: number;
}

/** A notch whose mitre is longer than this, in widths of the edge, is rounded. SVG's is the same. */
const MITRE_LIMIT = 4;
const MOST_SPARES = 64;

export const perimeterOf = (pegs: Peg[]): number =>
  pegs[pegs.length - 1].length + distance(pegs[pegs.length - 1], pegs[0]);

/** @param step The turn between the pegs that round a notch. */
export function pegsOf(rim: RimPoint[], reach: number, step: number): Peg[] {
  const pegs: Peg[] = [];
  let length = 0;
  const add = ({ x, y }: Point, tangent: Point, mitre?: Point, along = 0) => {
    const spare = along > 0;
    pegs.push({ x, y, tangent, length: length + along, mitre, spare, room: reach, reach });
  };
  for (const [i, point] of rim.entries()) {
    const { before, after } = point;
    const [previous, next] = [rim.at(i - 1) as Point, rim[(i + 1) % rim.length]];
    const turn = before === after ? 0 : turnAt(previous, point, next);
    if (turn < 0 && reach > 0 && Math.cos(turn / 2) < 1 / MITRE_LIMIT) {
      const steps = Math.ceil(-turn / step);
      for (let k = 0; k < steps; k++) {
        const [cos, sin] = [Math.cos((turn * k) / steps), Math.sin((turn * k) / steps)];
        add(point, { x: before.x * cos - before.y * sin, y: before.y * cos + before.x * sin });
      }
      add(point, after);
    } else {
      const { x, y } = leftOf(advance(before, after, 1));
      const scale = 1 / (1 + Math.cos(turn));
      const mitre = turn < 0 && reach > 0 ? { x: x * scale, y: y * scale } : undefined;
      if (turn !== 0) add(point, before, mitre);
      add(point, after, mitre);
    }

    const chord = distance(point, next);
    const parts = Math.min(Math.ceil(chord / reach), reach && MOST_SPARES);
    for (let k = 1; k < parts; k++) {
      const spare = single(advance(point, minus(next, point), k / parts));
      const tangent = point.curve
        ? unit(advance(after, minus(next.before, after), k / parts))
        : after;
      add(spare, tangent, undefined, (chord * k) / parts);
    }
    length += chord;
  }
  return pegs;
}

/** At a cusp the tangents cannot tell left from right, so this goes by way of the chords. */
function turnAt(previous: Point, point: RimPoint, next: Point): number {
  const [arriving, leaving] = [minus(point, previous), minus(next, point)];
  return (
    angleBetween(point.before, arriving) +
    angleBetween(arriving, leaving) +
    angleBetween(leaving, point.after)
  );
}
