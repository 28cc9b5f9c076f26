/** An outline with its changes made, and all still exact. */

import { DUST } from "../base/angle.js";
import { rotated } from "../base/list.js";
import { USED_UP } from "../base/noise.js";
import type { Point } from "../base/types.js";
import { distance, lengthOf } from "../base/vector.js";
import type { Part } from "../outline/bend.js";
import { type Course, type Cut, placeOf } from "../outline/course.js";
import { type Node, originOf } from "../outline/outline.js";
import { lineBetween, sliceSegment, withEnds } from "../outline/segment.js";
import type { Drawn } from "./site.js";

export interface DraftEntry {
  part: Part;
  /** At its start. */
  node: Node;
  /** The index of the segment that it is left of, unless it is a change. */
  index: number | undefined;
  drawn: Drawn | undefined;
}

export interface Draft {
  course: Course;
  entries: DraftEntry[];
}

/** A cut, the node that it becomes, and the size of the corner whose rounding it carries. */
interface Stop extends Cut {
  node: Node | undefined;
  size: number;
}

/** @param keepsEmpty Whether a line that is used up stays as a point, so that like shapes get like commands. */
export function draftOf(course: Course, changes: Drawn[], keepsEmpty: boolean): Draft {
  const { count, outline } = course;
  if (changes.length === 0) {
    const entries = outline.segments.map((part, index) => ({
      part,
      node: outline.nodes[index],
      index,
      drawn: undefined,
    }));
    return { course, entries };
  }
  const stops = changes.map(({ change, sites }) =>
    change.cuts.map(({ index, t, point }, end): Stop => {
      const { ends } = sites[end * (sites.length - 1)];
      return { index, t, point, node: ends[end], size: change.radius };
    }),
  );
  const edge = (index: number, t: number): Stop => {
    return { index, t, point: course.point(index + t), node: outline.nodes[index + t], size: 0 };
  };
  // What is left after each change, and in an open outline before the first.
  const lead = outline.closed ? [] : remains(course, edge(0, 0), stops[0][0], 0, keepsEmpty);
  const rests = stops.map(([, from], i) => {
    if (i + 1 < stops.length) return remains(course, from, stops[i + 1][0], 0, keepsEmpty);
    const to = outline.closed ? stops[0][0] : edge(count - 1, 1);
    return remains(course, from, to, outline.closed ? count : 0, keepsEmpty);
  });

  const entries = lead;
  for (const [i, drawn] of changes.entries()) {
    const [from, to] = stops[i];
    const part = drawn.change.make(from.point, to.point);
    entries.push({ part, node: from.node as Node, index: undefined, drawn });
    for (const entry of rests[i]) entries.push(entry);
  }
  return { course, entries: outline.closed ? rotated(entries, startIn(entries, course)) : entries };
}

/**
 * The entries between two stops. Where rounding alone leaves anything of a segment, the stop moves
 * onto the node or the other stop there.
 * @param round What to add to the second stop's index.
 */
function remains(
  course: Course,
  from: Stop,
  to: Stop,
  round: number,
  keepsEmpty: boolean,
): DraftEntry[] {
  const entries: DraftEntry[] = [];
  const last = to.index + round;
  let { point, node } = from;
  for (let index = from.index; index <= last; index++) {
    const at = course.wrap(index);
    const [t0, t1] = [index === from.index ? from.t : 0, index === last ? to.t : 1];
    const end = index === last ? to.point : course.point(index + 1);
    const next = index === last ? to.node : course.outline.nodes[course.wrap(index + 1)];
    const length = course.lengths[at];
    const noise = USED_UP * (length + from.size + to.size) + 4 * DUST * lengthOf(end);
    if ((t1 - t0) * length > noise && (distance(point, end) > noise || !course.straight[at])) {
      entries.push({
        part: restBetween(course, at, t0, t1, point, end),
        node: node as Node,
        index: at,
        drawn: undefined,
      });
      [point, node] = [end, next];
      continue;
    }
    const isEmpty = keepsEmpty && course.straight[at] && t1 - t0 < 1 && t0 !== 1 && t1 !== 0;
    const movesOn = entries.length === 0 && (index < last || t1 === 1);
    if (movesOn) [from.point, point] = [end, end];
    if (keepsEmpty && (isEmpty || from.index === last)) {
      entries.push({
        part: lineBetween(point, point),
        node: node as Node,
        index: at,
        drawn: undefined,
      });
      node = next;
    } else if (movesOn && index < last) node = next;
  }
  [to.point, to.node] = [point, node];
  return entries;
}

/** What no change touches stays the same object. */
function restBetween(
  course: Course,
  index: number,
  t0: number,
  t1: number,
  from: Point,
  to: Point,
) {
  const segment = course.segment(index);
  if (
    distance(from, course.point(index)) + distance(to, course.point(index + 1)) === 0 &&
    t1 - t0 > 0.5
  )
    return segment;
  return course.straight[index]
    ? lineBetween(from, to)
    : withEnds(sliceSegment(segment, t0, t1), from, to);
}

/** A closed outline starts at the node that it started at, or else beside the change that took that. */
function startIn(entries: DraftEntry[], { count, outline }: Course): number {
  const at = entries.findIndex(({ node }) => originOf(node) === originOf(outline.nodes[0]));
  if (at >= 0) return at;
  const taker = entries.findIndex(({ drawn }) => {
    const [from, to] = drawn?.change.cuts.map(placeOf) ?? [1, 0];
    return from <= 0 || to >= count;
  });
  return taker < 0 ? 0 : (taker + Number(entries[taker].drawn?.sites[0].isNew)) % entries.length;
}
