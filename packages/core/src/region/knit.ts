/** Makes the strands of a loop meet exactly, where their true curves cross. */
import { DUST } from "../base/angle.js";
import { meet } from "../base/root.js";
import type { Pair, Point } from "../base/types.js";
import { distance, lengthOf } from "../base/vector.js";
import {
  endOf,
  footOn,
  isBezier,
  isLine,
  lineBetween,
  movedTo,
  pointOnSegment,
  type Segment,
  sliceSegment,
  startOf,
} from "../outline/segment.js";
import type { Strand } from "./tidy.js";

/** In grains, how far from the crossing of their edges two curves may be found to cross. */
const SLIDE = 64;

/** Where two segments are to meet, and their parameters there. */
interface Stitch {
  point: Point;
  at: Pair<number>;
}

export const isEnd = (t: number): boolean => t === 0 || t === 1;

function segmentOf({ curve, first, last, t0, t1 }: Strand): Segment {
  if (curve) return curve;
  if (first === last && t0 === 0 && t1 === 1) return first.segment;
  return lineBetween(pointOnSegment(first.segment, t0), pointOnSegment(last.segment, t1));
}

/** A level line stays level, whatever the rounding of the point where it ends. */
export function onLevels({ x, y }: Point, segments: Segment[]): Point {
  const lines = segments.filter(isLine);
  return {
    x: lines.find((line) => line[0] === line[2])?.[0] ?? x,
    y: lines.find((line) => line[1] === line[3])?.[1] ?? y,
  };
}

/** How loath a segment is to have its end moved. */
const firmnessOf = (segment: Segment) => (isLine(segment) ? 2 : isBezier(segment) ? 0 : 1);

/** @param given For each, the node of the source at which it ends here, if it does. */
function meetingOf(pair: Pair<Segment>, given: Pair<Point | undefined>, grain: number): Stitch {
  const ends = [endOf(pair[0]), startOf(pair[1])];
  const noise = DUST * (lengthOf(ends[0]) + grain);
  const isSound = (i: number, t: number) =>
    Math.abs(t - 1 + i) < 0.5 && distance(pointOnSegment(pair[i], t), ends[i]) <= SLIDE * grain;
  const slidTo = (point: Point): Stitch => {
    const feet = pair.map((segment, i) => {
      const t = distance(point, ends[i]) <= noise ? 1 - i : footOn(segment, point, 1 - i);
      return isSound(i, t) ? t : 1 - i;
    });
    return { point, at: feet as Pair<number> };
  };
  const misses = ({ point, at }: Stitch) =>
    pair.some((segment, i) => distance(pointOnSegment(segment, at[i]), point) > 1e3 * noise);

  const firmer = Number(firmnessOf(pair[1]) > firmnessOf(pair[0]));
  const node = given[firmer] ?? given[1 - firmer];
  const atNode = node && slidTo(node);
  if (atNode && !misses(atNode)) return atNode;
  const at = meet(
    {
      at: (i, t) => pointOnSegment(pair[i], t),
      within: (i, _, next) => (isSound(i, next) ? next : Number.NaN),
      noise,
    },
    1,
    0,
  );
  if (at) return { point: onLevels(pointOnSegment(pair[firmer], at[firmer]), pair), at };
  // Curves that only graze each other have no crossing to find.
  return atNode ?? slidTo(ends[firmer]);
}

/** A segment for each strand. One that is a whole segment of the source is the same object. */
export function knit(strands: Strand[], grain: number): Segment[] {
  const segments = strands.map(segmentOf);
  if (strands.length === 1)
    return [movedTo(segments[0], startOf(segments[0]), startOf(segments[0]))];
  const meetings = strands.map(({ first, t0 }, i) => {
    const { last, t1 } = strands.at(i - 1) as Strand;
    const given: Pair<Point | undefined> = [
      isEnd(t1) ? pointOnSegment(last.segment, t1) : undefined,
      isEnd(t0) ? pointOnSegment(first.segment, t0) : undefined,
    ];
    return meetingOf([segments.at(i - 1) as Segment, segments[i]], given, grain);
  });
  return segments.map((segment, i) => {
    const [from, to] = [meetings[i], meetings[(i + 1) % meetings.length]];
    const [t0, t1] = [from.at[1], to.at[0]];
    const part = t0 === 0 && t1 === 1 ? segment : sliceSegment(segment, t0, t1);
    return movedTo(part, from.point, to.point);
  });
}
