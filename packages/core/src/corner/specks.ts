/** Specks: the gaps that rounded coordinates leave, which must not pass for sides. */
import type { Bezier } from "../base/bezier.js";
import { sizeOf } from "../base/noise.js";
import type { Point } from "../base/types.js";
import { distance } from "../base/vector.js";
import type { Contour } from "../outline/contour.js";
import { chordOf, endOf, lineBetween } from "../outline/segment.js";

/** Whatever the host's rounding, a speck is no more than a trace of its shape. */
export const speckIn = (points: Point[], speck: number): number =>
  Math.min(speck, 1e-3 * sizeOf(points));

/** A closing line this short beside its neighbours is a speck. */
const GAP = 0.02;

/** The longest speck that closes a contour, for a host that has forgotten how it was rounded. */
export function closingSpeckOf(contours: Contour<Bezier>[]): number {
  let speck = 0;
  for (const { segments, closed } of contours) {
    if (!closed || segments.length < 3) continue;
    const [before, last, after] = [...segments.slice(-2), segments[0]].map(chordOf);
    if (last < GAP * Math.min(before, after)) speck = Math.max(speck, 1.01 * last);
  }
  return speck;
}

/** An open contour that ends within a speck of its start as a closed one, and any other as it is. */
export function asRing(contour: Contour, speck: number): Contour {
  const { start, segments, closed } = contour;
  if (closed || segments.length < 2) return contour;
  const ends = segments.map(endOf);
  const end = ends[ends.length - 1];
  const gap = distance(start, end);
  if (gap > speckIn(ends, speck)) return contour;
  return {
    start,
    segments: gap > 0 ? [...segments, lineBetween(end, start)] : segments,
    closed: true,
  };
}
