/** From what an operation made of one contour to its links on the grid. */
import { type Bezier, control, degreeOf, fromControls } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import { advance, minus } from "../base/vector.js";
import type { Reshaped } from "../corner/legs.js";
import { isBezier } from "../outline/segment.js";
import { type GridContour, isPointLink, type Link, lastOf, linkOf } from "./place/links.js";
import { placeLinks } from "./place/place.js";
import type { GridSettings } from "./settings.js";

/** The segments that a corner replaces. With a count of 0 it is new, at the start of `first`. */
export interface Origin {
  first: number;
  count: number;
}

/** One master's contour in links. */
export interface Draft {
  /** What is left of each segment, if only a point. Undefined where a corner replaces it. */
  legs: (Link | undefined)[];
  /** Whether each segment is untouched. */
  kept: boolean[];
  corners: Link[][];
  /** All the links that have a length, in order. */
  ring: Link[];
}

/** A line drawn as a curve, since the other masters may bend there. */
function raisedTo(line: Bezier, degree: number): Bezier {
  const [from, to] = [control(line, 0), control(line, -1)];
  const inner = Array.from({ length: degree - 1 }, (_, i) =>
    advance(from, minus(to, from), (i + 1) / degree),
  );
  return fromControls([from, ...inner, to]);
}

function remainsOf({ segments: old }: GridContour, { segments, origins = [] }: Reshaped) {
  const remains = new Array<Bezier | undefined>(old.length).fill(undefined);
  for (const [i, { first, count }] of origins.entries()) {
    const part = segments[i];
    const at = (first + count - 1) % old.length;
    if (isBezier(part))
      remains[at] = part.length < old[at].length ? raisedTo(part, degreeOf(old[at])) : part;
  }
  return remains;
}

/** Tells whether a point is one of a contour's own nodes. */
function nodeFinder({ start, segments }: GridContour): (point: Point) => boolean {
  const byX = new Map([[start.x, new Set([start.y])]]);
  for (const segment of segments) {
    const { x, y } = control(segment, -1);
    byX.set(x, (byX.get(x) ?? new Set<number>()).add(y));
  }
  return ({ x, y }) => byX.get(x)?.has(y) === true;
}

/** Makes neighbours share the spot that they meet at, and holds it if the source has a node there. */
function weld(ring: Link[], source: GridContour): void {
  const isOld = nodeFinder(source);
  for (const [i, link] of ring.entries()) {
    const before = ring.at(i - 1) as Link;
    if (i > 0 || source.closed) {
      // Only noise can part them, and then the old node is right.
      if (isOld(link.points[0])) before.points[before.points.length - 1] = link.points[0];
      else link.points[0] = lastOf(before);
    }
  }
  for (const link of ring) {
    for (const node of [link.points[0], lastOf(link)]) {
      if (isOld(node)) node.old = node.holdsX = node.holdsY = true;
    }
  }
}

/** @param corners The links of each corner before rounding, which are moved onto the grid. */
export function draftOf(
  source: GridContour,
  result: Reshaped,
  origins: Origin[],
  corners: Link[][],
  settings: GridSettings,
): Draft {
  const { segments } = source;
  const { length } = segments;
  const remains = remainsOf(source, result);
  const kept = remains.map((leg, i) => leg === segments[i]);
  const legs: Draft["legs"] = remains.map((leg, i) => linkOf(leg ?? segments[i].map(() => 0)));
  const following: Link[][] = segments.map(() => []);
  for (const [i, { first, count }] of origins.entries()) {
    for (let j = 0; j < count; j++) legs[(first + j) % length] = undefined;
    following[(first + count + length - 1) % length] = corners[i];
  }
  const all = legs.flatMap((leg, i) => (leg ? [leg, ...following[i]] : following[i]));
  const ring = all.filter((link) => !isPointLink(link));
  const empty = new Set(all.filter(isPointLink));
  const untouched = new Set(legs.filter((_, i) => kept[i]));
  weld(ring, source);
  placeLinks(
    ring.filter((link) => !untouched.has(link)),
    settings,
  );

  let node = ring[0].points[0];
  for (const link of all) {
    if (empty.has(link) || isPointLink(link)) link.points.fill(node);
    node = lastOf(link);
  }
  return { legs, kept, corners, ring: ring.filter((link) => !isPointLink(link)) };
}

/** For each segment its links in one master. Those that are a point in all masters are dropped. */
export function replacementsOf(drafts: Draft[], origins: Origin[], keepsPoints: boolean) {
  const { length } = drafts[0].legs;
  const needed = (pick: (draft: Draft) => Link) =>
    keepsPoints || !drafts.every((draft) => isPointLink(pick(draft)));
  const kept = drafts[0].kept.map((_, i) => drafts.every((draft) => draft.kept[i]));
  const legs = drafts[0].legs.map((leg, i) => leg && needed((draft) => draft.legs[i] as Link));
  const parts = drafts[0].corners.map((links, i) =>
    links.map((_, j) => needed((draft) => draft.corners[i][j])),
  );

  return drafts.map((draft) => {
    const groups = draft.legs.map((leg, i) => (kept[i] ? undefined : leg && legs[i] ? [leg] : []));
    for (const [i, { first, count }] of origins.entries()) {
      const links = draft.corners[i].filter((_, j) => parts[i][j]);
      for (const [j, link] of links.entries()) {
        // A smooth corner is spread over the segments that it replaces, so their nodes stay near.
        const at = (first + length - 1 + Math.ceil(((j + 1) * count) / links.length)) % length;
        groups[at] ??= [draft.legs[at] as Link];
        groups[at].push(link);
      }
    }
    return groups;
  });
}
