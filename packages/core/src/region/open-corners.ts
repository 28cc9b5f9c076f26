/**
 * Designers draw a corner open: its two segments run on past each other, and a line joins their ends.
 * A build erases that loop before it removes overlaps, by the rule that is followed here.
 */
import { meet } from "../base/root.js";
import type { Pair } from "../base/types.js";
import { cross, lengthOf, minus } from "../base/vector.js";
import { type Node, nodeLike, type Outline, redrawn } from "../outline/outline.js";
import {
  endOf,
  isLine,
  movedTo,
  pointOnSegment,
  type Segment,
  sliceSegment,
  startOf,
  tangentAt,
} from "../outline/segment.js";
import { onLevels } from "./knit.js";

/** A loop may take this share of both segments, or the smaller share of either. */
const MOST_TAKEN = { both: 0.5, either: 0.3 };
const LEAST_TAKEN = 1e-4;

/** The parameters at which the segments beside a line cross, if they make an open corner. */
function openCornerIn([before, line, after]: Segment[]): Pair<number> | undefined {
  if (!isLine(line)) return undefined;
  const along = minus(endOf(line), startOf(line));
  // Outer contours run counter-clockwise, so the loop of an open corner runs the other way.
  if (cross(along, tangentAt(before, 1)) < 0 || cross(along, tangentAt(after, 0)) > 0)
    return undefined;
  const at = meet(
    {
      at: (i, t) => pointOnSegment(i ? after : before, t),
      within: (_, t, next) =>
        next >= 0 && next <= 1 ? next : t === Number(next > 1) ? Number.NaN : Number(next > 1),
      noise: 4 * Number.EPSILON * (lengthOf(startOf(line)) + lengthOf(along)),
    },
    0.99,
    0.01,
  );
  const taken = at ? [1 - at[0], at[1]] : [0];
  const isSmall = Math.max(...taken) < MOST_TAKEN.both || Math.min(...taken) < MOST_TAKEN.either;
  return isSmall && Math.min(...taken) > LEAST_TAKEN ? at : undefined;
}

/** @param made The corner that stands for each line's node, which all masters share. */
export function withoutOpenCorners(outline: Outline, made: Map<Node, Node>): Outline {
  const [segments, nodes] = [[...outline.segments], [...outline.nodes]];
  for (let i = 0; outline.closed && i < segments.length && segments.length > 3; i++) {
    const [previous, next] = [(i || segments.length) - 1, (i + 1) % segments.length];
    const [before, after] = [segments[previous], segments[next]];
    const at = openCornerIn([before, segments[i], after]);
    if (!at) continue;
    const [first, last] = [sliceSegment(before, 0, at[0]), sliceSegment(after, at[1], 1)];
    const point = onLevels(endOf(first), [before, after]);
    segments[previous] = movedTo(first, startOf(before), point);
    segments[next] = movedTo(last, point, endOf(after));
    made.set(nodes[i], made.get(nodes[i]) ?? nodeLike(nodes[next], "crossing"));
    nodes[next] = made.get(nodes[i]) as Node;
    segments.splice(i, 1);
    nodes.splice(i--, 1);
  }
  return segments.length < outline.segments.length ? redrawn(outline, segments, nodes) : outline;
}
