/** Keeps an operation from making outlines cross, as a wide corner on a thin wall would. */
import type { Point } from "../base/types.js";
import { distance } from "../base/vector.js";
import type { Part } from "../outline/bend.js";
import type { Contour } from "../outline/contour.js";
import { type Box, boxIndex, boxOf, encloses, holds, overlap } from "../outline/polygon.js";
import { endOf, startOf } from "../outline/segment.js";
import type { Reshaped } from "./legs.js";
import { traceOf } from "./traces.js";

/** What an operation did at one place of a contour. */
export interface Change {
  /** Which of the contour's corners, arcs or nodes it is. */
  site: number;
  parts: Part[];
  /** Points along what the parts replace, from their start to their end. */
  replaced: Point[];
  /** Of two changes that cross, the one that goes deeper gives way. */
  depth: number;
}

export interface Draft {
  contour: Reshaped;
  changes: Change[];
}

/** Does an operation on one contour, with each site at a strength from 1 down to 0. */
export type Drafter = (strengthOf: (site: number) => number) => Draft;

/** The strengths that a site goes through while it is in the way. */
const STRENGTHS = [1, 0.85, 0.7, 0.57, 0.45, 0.35, 0.25, 0.15, 0.08, 0.03, 0.01, 0];

interface Trace {
  part: Part;
  contour: number;
  points: Point[];
  box: Box;
}

const sideOf = (a: Point, b: Point, p: Point) =>
  (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);

/** Where two polylines cross. Touching is not crossing, and nor is meeting at an end of the first. */
function crossingsOf(first: Trace, second: Trace): Point[] {
  const found: Point[] = [];
  const { points, box } = first;
  const noise = 1e-9 * (box.right - box.left + box.high - box.low);
  for (let j = 1; j < second.points.length; j++) {
    const [c, d] = [second.points[j - 1], second.points[j]];
    if (Math.max(c.x, d.x) < box.left || Math.min(c.x, d.x) > box.right) continue;
    if (Math.max(c.y, d.y) < box.low || Math.min(c.y, d.y) > box.high) continue;
    const margin = noise * distance(c, d);
    for (let i = 1, before = sideOf(c, d, points[0]); i < points.length; i++) {
      const a = points[i - 1];
      const b = points[i];
      const after = sideOf(c, d, b);
      const apart = before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) > margin;
      if (apart && sideOf(a, b, c) * sideOf(a, b, d) < 0) {
        const t = before / (before - after);
        found.push({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
      }
      before = after;
    }
  }
  return found;
}

/** Each contour after an operation, weakened wherever it would add a crossing or shut a hole out. */
export function withoutCrossings(sources: readonly Contour[], drafters: Drafter[]): Reshaped[] {
  const steps = sources.map(() => new Map<number, number>());
  const draft = (i: number) => drafters[i]((site) => STRENGTHS[steps[i].get(site) ?? 0]);
  const drafts = sources.map((_, i) => draft(i));
  if (drafts.every(({ changes }) => changes.length === 0)) return [...sources];

  const known = new Map<Part, Trace>();
  const traced = (part: Part, contour: number) => {
    const points = known.get(part)?.points ?? traceOf(part);
    const trace = { part, contour, points, box: boxOf(points) };
    known.set(part, trace);
    return trace;
  };
  const indexOf = (contours: readonly Contour<Part>[]) =>
    boxIndex(contours.flatMap(({ segments }, i) => segments.map((part) => traced(part, i))));
  let old: ReturnType<typeof indexOf> | undefined;
  const crossedBefore = (box: Box, contour: number) => {
    old ??= indexOf(sources);
    const near = old(box);
    const own = near.filter((trace) => trace.contour === contour);
    const pairs = own.flatMap((a, i) =>
      near.flatMap((b) => (b.contour !== contour || own.indexOf(b) > i ? crossingsOf(a, b) : [])),
    );
    return pairs.filter((point) => overlap(box, boxOf([point]))).length;
  };

  for (let dirty: Box[] | undefined; dirty?.length !== 0; ) {
    const near = indexOf(drafts.map(({ contour }) => contour));
    const touched = dirty && boxIndex(dirty.map((box) => ({ box })));
    const owners = new Map(
      drafts.flatMap(({ changes }) =>
        changes.flatMap((c) => c.parts.map((part) => [part, c] as const)),
      ),
    );
    const inTheWay = (change: Change, contour: number, box: Box) => {
      const own = change.parts.map((part) => known.get(part) as Trace);
      const others = near(box).filter(({ part }) => owners.get(part) !== change);
      const hits = others.flatMap((other) =>
        own.flatMap((each) => crossingsOf(each, other)).map(() => other),
      );
      if (hits.length > 0 && hits.length > crossedBefore(box, contour)) {
        const deepest = (other: Trace) =>
          (owners.get(other.part)?.depth ?? 0) <= 1.01 * change.depth;
        return hits.some(deepest) ? "now" : "later";
      }
      const cutOff = [...own.flatMap(({ points }) => points), ...change.replaced.toReversed()];
      const lost = ({ contour: other, part, box: its }: Trace) =>
        other !== contour &&
        holds(box, its) &&
        sources[other].segments.every((each) => encloses(cutOff, endOf(each))) &&
        encloses(cutOff, startOf(part));
      return others.some(lost) ? "now" : undefined;
    };

    const faults = drafts.flatMap(({ changes }, contour) =>
      changes.flatMap((change) => {
        const points = change.parts.flatMap((part) => (known.get(part) as Trace).points);
        const box = boxOf([...points, ...change.replaced]);
        const when = touched?.(box).length === 0 ? undefined : inTheWay(change, contour, box);
        return when ? [{ contour, site: change.site, box, when }] : [];
      }),
    );
    const urgent = faults.filter(({ when }) => when === "now");
    const weakened = urgent.length > 0 ? urgent : faults;
    for (const { contour, site } of weakened)
      steps[contour].set(site, (steps[contour].get(site) ?? 0) + 1);
    dirty = faults.map(({ box }) => box);
    // A corner that shrinks gives its neighbours room to grow, so its whole contour is looked at again.
    for (const i of new Set(weakened.map(({ contour }) => contour))) {
      drafts[i] = draft(i);
      dirty.push(boxOf(sources[i].segments.flatMap((part) => traced(part, i).points)));
    }
  }
  return drafts.map(({ contour }) => contour);
}
