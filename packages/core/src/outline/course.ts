/** An outline by the distance along it, which is exact on a line and close on a curve. */
import { controls } from "../base/bezier.js";
import { noiseOf } from "../base/noise.js";
import type { Point } from "../base/types.js";
import {
  angleBetween,
  cross,
  direction,
  distance,
  dot,
  lengthThrough,
  minus,
} from "../base/vector.js";
import { distanceToLine, hullPointsOf } from "./box.js";
import type { Outline } from "./outline.js";
import {
  chordOf,
  isBezier,
  isLine,
  pointOnSegment,
  type Segment,
  startOf,
  tangentAt,
} from "./segment.js";

/** A joint that turns by less than this is meant to be smooth: 2°. */
export const NEARLY_STRAIGHT = Math.PI / 90;

export const turnBetween = (before: Segment, after: Segment): number =>
  angleBetween(tangentAt(before, 1), tangentAt(after, 0));

/** Where a change leaves the outline. Past the start of a closed one, the index counts on. */
export interface Cut {
  index: number;
  /** The segment's parameter, or on a straight one the share of its length. It may pass an end a little. */
  t: number;
  point: Point;
}

export const placeOf = ({ index, t }: Cut): number => index + t;

/** A segment between two parameters. */
interface Slice {
  index: number;
  t0: number;
  t1: number;
}

export function slicesBetween(from: Cut, to: Cut): Slice[] {
  const slices: Slice[] = [];
  for (let index = from.index; index <= to.index; index++) {
    const t0 = index === from.index ? Math.max(from.t, 0) : 0;
    const t1 = index === to.index ? Math.min(to.t, 1) : 1;
    if (t0 < t1) slices.push({ index, t0, t1 });
  }
  return slices;
}

/** Whether points lie in order along the line from the first to the last. */
export function inLine(points: Point[], noise: number): boolean {
  const along = direction(points[0], points[points.length - 1]);
  for (let i = 1; i < points.length; i++) {
    if (Math.abs(cross(along, minus(points[i], points[0]))) > noise) return false;
    if (dot(along, minus(points[i], points[i - 1])) < -noise) return false;
  }
  return along.x !== 0 || along.y !== 0;
}

/** The mean of a Bézier's chord and its control polygon, or eight chords of an arc. */
function roughLength(segment: Segment): number {
  if (isBezier(segment)) return (lengthThrough(controls(segment)) + chordOf(segment)) / 2;
  return lengthThrough(Array.from({ length: 9 }, (_, i) => pointOnSegment(segment, i / 8)));
}

export class Course {
  readonly count: number;
  /** How far arithmetic may have moved its points. */
  readonly noise: number;
  /** For each segment, whether it is a line, however it is drawn. */
  readonly straight: boolean[] = [];
  readonly lengths: number[] = [];
  /** The length up to each node, and last the whole. */
  readonly #stations = [0];

  /** @param mayBeSingle Whether to allow for float32 coordinates, beside which a short curve is a line. */
  constructor(
    readonly outline: Outline,
    mayBeSingle = true,
  ) {
    const { segments } = outline;
    this.count = segments.length;
    this.noise = noiseOf(hullPointsOf(segments), mayBeSingle);
    for (const [i, segment] of segments.entries()) {
      const straight =
        isLine(segment) || (isBezier(segment) && inLine(controls(segment), this.noise));
      this.straight.push(straight);
      this.lengths.push(straight ? chordOf(segment) : roughLength(segment));
      this.#stations.push(this.#stations[i] + this.lengths[i]);
    }
  }

  /** The index of the same segment within the first round. */
  wrap(index: number): number {
    return index >= 0 && index < this.count
      ? index
      : ((index % this.count) + this.count) % this.count;
  }

  segment(index: number): Segment {
    return this.outline.segments[this.wrap(index)];
  }

  /** The node at the start of a segment, or at the end of an open outline. */
  point(index: number): Point {
    const isEnd = index === this.count && !this.outline.closed;
    return isEnd ? pointOnSegment(this.segment(index - 1), 1) : startOf(this.segment(index));
  }

  /** From one node on to a later one. */
  lengthBetween(from: number, to: number): number {
    // A difference of sums would lose the last digits of one line.
    if (to === from + 1) return this.lengths[this.wrap(from)];
    const station = (index: number) =>
      this.#stations[this.wrap(index)] +
      Math.floor(index / this.count) * this.#stations[this.count];
    return station(to) - station(from);
  }

  /** About how near the stretch between two cuts comes to a point. */
  distanceTo(point: Point, from: Cut, to: Cut): number {
    let least = Infinity;
    for (const slice of slicesBetween(from, to)) {
      const { index } = slice;
      if (this.straight[this.wrap(index)])
        least = Math.min(least, distanceToLine(point, this.point(index), this.point(index + 1)));
      for (const inner of this.pointsWithin(slice)) least = Math.min(least, distance(point, inner));
    }
    return least;
  }

  /** Three points of a curve, and none of a line. */
  pointsWithin({ index, t0, t1 }: Slice): Point[] {
    if (this.straight[this.wrap(index)]) return [];
    const at = (share: number) => pointOnSegment(this.segment(index), t0 + share * (t1 - t0));
    return [at(0.25), at(0.5), at(0.75)];
  }
}
