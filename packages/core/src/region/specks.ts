/** Specks: the slivers, jogs and hooks that rounded coordinates leave, which must not pass for legs. */
import { noiseOf, sizeOf } from "../base/noise.js";
import type { Point } from "../base/types.js";
import { advance, cross, distance, midpoint, minus } from "../base/vector.js";
import { hullPointsOf } from "../outline/box.js";
import type { Contour } from "../outline/contour.js";
import { NEARLY_STRAIGHT, turnBetween } from "../outline/course.js";
import { type Outline, redrawn } from "../outline/outline.js";
import {
  chordOf,
  endOf,
  isBezier,
  isLine,
  lineBetween,
  movedTo,
  type Segment,
  startOf,
  tangentAt,
} from "../outline/segment.js";
import { foldOf, unhooked, unspiked } from "./hooks.js";

/** As a share of a contour's size, the gap that rounded coordinates may leave in it. */
export const GAP = 1e-3;

/** As a share of a speck, what counts as one even in a long row of them, or all along a spike. */
const FINER = 1 / 8;

export interface Specks {
  /** The largest, in a contour of some size. */
  sizeIn(size: number): number;
  /** Whether one between these two segments is in the way. */
  matters(before: Segment, after: Segment): boolean;
  /** Whether a hook within a curve is one too, and in a filled shape a spike that is thinner still. */
  hooks: boolean;
  isFilled?: boolean;
}

/** Whether two segments run side by side, so that the gap between their ends is the end of a hairline. */
const isStemEnd = (before: Segment, after: Segment, gap: number): boolean =>
  foldOf(before, after, 2 * gap, 0.5) !== undefined;

/** Where two segments meet once the speck between them is gone. A line keeps its direction if it can. */
function weldOf(before: Segment, after: Segment, speck: number): Point {
  const [from, to] = [endOf(before), startOf(after)];
  const [u, v] = [tangentAt(before, 1), tangentAt(after, 0)];
  const reaches = [cross(minus(to, from), v), cross(minus(to, from), u)].map(
    (each) => each / cross(u, v),
  );
  const room = Math.min(speck, chordOf(before) / 4, chordOf(after) / 4);
  if (!reaches.every((reach) => Math.abs(reach) <= room)) {
    return isLine(before) === isLine(after) ? midpoint(from, to) : isLine(before) ? from : to;
  }
  const [a, b] = [advance(from, u, reaches[0]), advance(to, v, reaches[1])];
  return { x: v.x === 0 ? b.x : a.x, y: v.y === 0 ? b.y : a.y };
}

/** With every row of short segments that is a speck as a whole taken out, and its neighbours welded. */
function welded(outline: Outline, speck: number, matters: Specks["matters"] | undefined): Outline {
  const { closed } = outline;
  const isShort = outline.segments.map(
    (each) => chordOf(each) <= speck && sizeOf(hullPointsOf([each])) <= speck,
  );
  const first = isShort.indexOf(false);
  if (first < 0 || !isShort.includes(true)) return outline;
  const segments: (Segment | undefined)[] = [...outline.segments];
  const nodes = [...outline.nodes];
  const { length } = segments;
  const origin = closed ? first : -1;
  for (let start = origin + 1, end = start; start < (closed ? origin : 0) + length; start = ++end) {
    while (isShort[closed ? end % length : end]) end++;
    if (end === start) continue;
    const row = Array.from({ length: end - start }, (_, i) => (start + i) % length);
    const [previous, next] = [start - 1, end].map((i) => (closed ? i % length : i));
    const [before, after] = [segments[previous], segments[next]];
    if (before && after) {
      const inner = row.map((i) => outline.segments[i]);
      if (matters && !isSpeck([before, ...inner, after], speck, matters)) continue;
      const point = matters ? weldOf(before, after, speck) : startOf(after);
      segments[previous] = movedTo(before, startOf(before), point);
      const following = segments[next] as Segment;
      segments[next] = movedTo(following, point, endOf(following));
      // The sharpest node is the one that is a corner in a master where the speck is a leg.
      const turns = [...inner, after].map((each, k) =>
        Math.abs(turnBetween(inner[k - 1] ?? before, each)),
      );
      if (matters) nodes[next] = nodes[[...row, next][turns.indexOf(Math.max(...turns))] ?? next];
    } else if (matters) continue;
    for (const i of row) segments[i] = undefined;
    if (row.includes(0)) nodes[next] = nodes[0];
  }
  if (!segments.includes(undefined)) return outline;
  const kept = segments.filter((segment) => segment !== undefined);
  return redrawn(
    outline,
    kept,
    nodes.filter((_, i) => segments[i]),
  );
}

/** @param row Short segments, with a neighbour at each end. */
function isSpeck(row: Segment[], speck: number, matters: Specks["matters"]): boolean {
  const [before, after] = [row[0], row[row.length - 1]];
  const inner = row.slice(1, -1);
  const turns = row.slice(1).map((segment, i) => turnBetween(row[i], segment));
  const isSmooth = [...turns, turnBetween(before, after)].every(
    (turn) => Math.abs(turn) <= NEARLY_STRAIGHT,
  );
  if (isSmooth || sizeOf(hullPointsOf(inner)) > speck || !matters(before, after)) return false;
  return !isStemEnd(before, after, distance(endOf(before), startOf(after)));
}

/** With no segment of no length either. It is mended if it had more to lose than those. */
export function withoutSpecks(given: Outline, { sizeIn, matters, hooks, isFilled }: Specks) {
  const points = hullPointsOf(given.segments);
  const speck = sizeIn(sizeOf(points));
  const clean = welded(given, noiseOf(points), undefined);
  if (speck === 0) return { outline: clean, isMended: false };
  const split = hooks ? unhooked(clean, speck) : clean;
  const whole = welded(split, speck, matters);
  const isInk = hooks && isFilled && given.closed;
  const outline = welded(isInk ? unspiked(whole, FINER * speck) : whole, FINER * speck, matters);
  return outline === split ? { outline: clean, isMended: false } : { outline, isMended: true };
}

/** An open contour that ends within a gap of its start as a closed one, and any other as it is. */
export function asRing(contour: Contour): Contour {
  const { start, segments, closed } = contour;
  if (closed || segments.length === 0) return contour;
  const end = endOf(segments[segments.length - 1]);
  const gap = distance(start, end);
  const points = hullPointsOf(segments);
  if (!(gap < GAP * sizeOf(points))) return contour;
  if (gap === 0) return { start, segments, closed: true };
  // A line across mere noise would be two corners.
  const last = segments[segments.length - 1];
  const isNoise = gap <= noiseOf(points) && isBezier(last);
  return {
    start,
    segments: isNoise
      ? segments.with(-1, movedTo(last, startOf(last), start))
      : [...segments, lineBetween(end, start)],
    closed: true,
  };
}
