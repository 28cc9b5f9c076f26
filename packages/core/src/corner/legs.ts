/** A contour cut into stretches, and put together again once corners have taken their share. */

import { DUST } from "../base/angle.js";
import { controls } from "../base/bezier.js";
import { rotated } from "../base/list.js";
import { noiseOf } from "../base/noise.js";
import type { Point } from "../base/types.js";
import { angleBetween, cross, direction, distance, dot, lengthOf, minus } from "../base/vector.js";
import type { Part } from "../outline/bend.js";
import type { Contour } from "../outline/contour.js";
import {
  endOf,
  isBezier,
  lineBetween,
  pointOnSegment,
  type Segment,
  startOf,
  tangentAt,
} from "../outline/segment.js";
import { speckIn } from "./specks.js";

/** A part of a result, with the segments of the source that it stands for. */
export interface Traced {
  part: Part;
  first: number;
  /** 0 for a new corner at the start of segment `first`. */
  count: number;
}

/** A contour that an operation changed. `origins` has an entry for each segment. */
export interface Reshaped extends Contour<Part> {
  origins?: Omit<Traced, "part">[];
}

/** A segment of the source. */
interface Piece extends Traced {
  part: Segment;
}

export interface Leg {
  pieces: Piece[];
  /** The specks that follow it. They go if the joint there does. */
  gap: Piece[];
  /** Whether it is one straight line, however it is drawn. */
  straight: boolean;
}

/** What counts as nothing in one contour. */
interface Trifles {
  /** Of arithmetic. */
  noise: number;
  /** The longest segment that is only a gap left by rounded coordinates. */
  speck: number;
}

const outlinePoints = (segment: Segment): Point[] =>
  isBezier(segment) ? controls(segment) : [0, 0.5, 1].map((t) => pointOnSegment(segment, t));

export function triflesOf({ segments }: Contour, speck = 0): Trifles {
  const points: Point[] = [];
  for (const segment of segments) points.push(...outlinePoints(segment));
  const noise = noiseOf(points);
  return { noise, speck: Math.max(noise, speckIn(points, speck)) };
}

/** A joint that turns by less than this is meant to be smooth: 2°. */
export const NEARLY_STRAIGHT = Math.PI / 90;

export const turnBetween = (before: Segment, after: Segment): number =>
  angleBetween(tangentAt(before, 1), tangentAt(after, 0));

/** Whether points lie in order along the line from the first to the last. */
function inLine(points: Point[], noise: number): boolean {
  const along = direction(points[0], points[points.length - 1]);
  return (
    (along.x !== 0 || along.y !== 0) &&
    points.every(
      (point, i) =>
        Math.abs(cross(along, minus(point, points[0]))) <= noise &&
        (i === 0 || dot(along, minus(point, points[i - 1])) >= -noise),
    )
  );
}

export const legStart = ({ pieces }: Leg): Point => startOf(pieces[0].part);
export const legEnd = ({ pieces }: Leg): Point => endOf(pieces[pieces.length - 1].part);

/**
 * Lines that run straight on form one leg, and so do curves that `chains` joins. Without `chains`
 * each segment is a leg. A leg that spans the start of a closed contour comes last.
 */
export function legsOf(
  { segments, closed }: Contour,
  { noise, speck }: Trifles,
  chains?: (before: Segment, after: Segment) => boolean,
): Leg[] {
  const legs: Leg[] = [];
  const lead: Piece[] = [];
  const absorbs = (leg: Leg | undefined, next: Leg) => {
    if (!leg || !chains || leg.straight !== next.straight) return false;
    const joins = leg.straight
      ? inLine([legStart(leg), legEnd(leg), legStart(next), legEnd(next)], noise)
      : chains(leg.pieces[leg.pieces.length - 1].part, next.pieces[0].part);
    if (!joins) return false;
    for (const piece of [...leg.gap, ...next.pieces]) leg.pieces.push(piece);
    leg.gap = next.gap;
    return true;
  };
  for (const [first, part] of segments.entries()) {
    const piece = { part, first, count: 1 };
    const points = outlinePoints(part);
    if (points.every((point) => distance(point, points[0]) <= speck)) {
      (legs.at(-1)?.gap ?? lead).push(piece);
      continue;
    }
    const leg = { pieces: [piece], gap: [], straight: isBezier(part) && inLine(points, noise) };
    if (!absorbs(legs.at(-1), leg)) legs.push(leg);
  }
  const last = legs.at(-1);
  if (closed && last) {
    last.gap = last.gap.concat(lead);
    if (legs.length > 1 && absorbs(last, legs[0])) legs.shift();
  }
  return legs;
}

/**
 * Whether a straight leg keeps any length between two points.
 * @param size Of the corners that gave those points, whose rounding they carry.
 */
export const hasLength = (leg: Leg, from: Point, to: Point, size = 0): boolean =>
  dot(minus(to, from), direction(legStart(leg), legEnd(leg))) >
  1e-11 * (size + distance(legStart(leg), legEnd(leg))) + 4 * DUST * lengthOf(from);

/** A straight leg with new ends. Its inner nodes stay where they lie exactly on what is left. */
export function redrawn(leg: Leg, from: Point, to: Point): Traced[] {
  const noise = 1e-12 * distance(from, to);
  const lines: Traced[] = [];
  let [start, open] = [from, 0];
  for (const [i, piece] of leg.pieces.entries()) {
    const last = i === leg.pieces.length - 1;
    const end = last ? to : endOf(piece.part);
    const kept = hasLength(leg, start, end) && hasLength(leg, end, to);
    if (!last && !(kept && inLine([from, end, to], noise))) continue;
    const same =
      i === open && distance(start, startOf(piece.part)) + distance(end, endOf(piece.part)) === 0;
    const { first } = leg.pieces[open];
    lines.push(same ? piece : { part: lineBetween(start, end), first, count: i + 1 - open });
    [start, open] = [end, i + 1];
  }
  return lines;
}

/** The contour of some parts, in the order of the legs. It starts where it did, if it still can. */
export function rejoined(source: Contour, legs: Leg[], parts: Traced[]): Reshaped {
  const { closed } = source;
  const lead = source.segments
    .slice(0, closed ? 0 : legs[0].pieces[0].first)
    .map((part, first) => ({ part, first, count: 1 }));
  const at = closed
    ? parts.findIndex(({ part }) => distance(startOf(part), source.start) === 0)
    : 0;
  const all = at > 0 ? rotated(parts, at) : [...lead, ...parts];
  return {
    start: startOf(all[0].part),
    segments: all.map(({ part }) => part),
    closed,
    origins: all.map(({ first, count }) => ({ first, count })),
  };
}
