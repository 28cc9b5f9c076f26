/** Keeps an operation from making outlines cross, as a wide corner on a thin wall would. */
import type { Point } from "../base/types.js";
import type { Part } from "../outline/bend.js";
import type { Contour } from "../outline/contour.js";
import { type Box, boxIndex, boxOf, encloses, holds } from "../outline/polygon.js";
import { endOf } from "../outline/segment.js";
import type { Reshaped } from "./legs.js";
import { byClusters, crossingsOf, Trace } from "./traces.js";

/** What an operation did at one place of a contour. */
export interface Change {
  /** Which of the contour's corners, arcs or nodes it is. */
  site: number;
  part: Part;
  /** Points along what the part replaces, from its start to its end. */
  replaced: Point[];
  /** Of two changes that cross, the one that goes deeper gives way. */
  depth: number;
}

interface Draft {
  contour: Reshaped;
  changes: Change[];
}

/** Does an operation on one contour, with each site at a strength from 1 down to 0. */
export type Drafter = (strengthOf: (site: number) => number) => Draft;

/** The strengths that a site goes through while it is in the way. */
const STRENGTHS = [1, 0.85, 0.7, 0.57, 0.45, 0.35, 0.25, 0.15, 0.08, 0.03, 0.01, 0];

type Index = (box: Box) => Trace[];

/** Judges changes against the contours that they were made from. */
class Referee {
  readonly #traces = new Map<Part, Trace>();
  #before: Index | undefined;

  constructor(private readonly sources: readonly Contour[]) {}

  trace(part: Part, contour: number): Trace {
    let trace = this.#traces.get(part);
    if (!trace) {
      trace = new Trace(part, contour);
      this.#traces.set(part, trace);
    }
    return trace;
  }

  index(contours: readonly Contour<Part>[]): Index {
    const traces: Trace[] = [];
    for (const [i, { segments }] of contours.entries()) {
      for (const part of segments) traces.push(this.trace(part, i));
    }
    return boxIndex(traces);
  }

  /** What a part crosses, once for each time, if that is more than the contour did in its box. */
  newlyCrossed(own: Trace, box: Box, near: Trace[]): Trace[] {
    const hits: Trace[] = [];
    for (const other of near) {
      if (other === own) continue;
      for (let count = crossingsOf(own, other).length; count > 0; count--) hits.push(other);
    }
    return hits.length > 0 && hits.length > this.#crossedBefore(box, own.contour) ? hits : [];
  }

  /** Whether a whole contour lies in what a change cuts off. */
  shutsOut({ replaced }: Change, own: Trace, box: Box, near: Trace[]): boolean {
    return near.some(({ contour, part }) => {
      if (contour === own.contour || !holds(box, boxOf([endOf(part)]))) return false;
      const cutOff = [...own.points, ...replaced.toReversed()];
      return this.sources[contour].segments.every((each) => encloses(cutOff, endOf(each)));
    });
  }

  #crossedBefore(box: Box, contour: number): number {
    this.#before ??= this.index(this.sources);
    const near = this.#before(box);
    let count = 0;
    for (const [i, a] of near.entries()) {
      for (const b of near.slice(i + 1)) {
        if (a.contour !== contour && b.contour !== contour) continue;
        count += crossingsOf(a, b).filter((point) => holds(box, boxOf([point]))).length;
      }
    }
    return count;
  }
}

/** Each contour after an operation, weakened wherever it would add a crossing or shut a hole out. */
export const withoutCrossings = (sources: readonly Contour[], drafters: Drafter[]): Reshaped[] =>
  byClusters(sources, (pick) => settle(pick(sources), pick(drafters)));

function settle(sources: Contour[], drafters: Drafter[]): Reshaped[] {
  const steps = sources.map(() => new Map<number, number>());
  const draft = (i: number) => drafters[i]((site) => STRENGTHS[steps[i].get(site) ?? 0]);
  const drafts = sources.map((_, i) => draft(i));
  const referee = new Referee(sources);

  // After the first round, only the contours near one that was redrafted can have new faults.
  let suspects = new Set(sources.keys());
  while (drafts.some(({ changes }, i) => changes.length > 0 && suspects.has(i))) {
    const index = referee.index(drafts.map(({ contour }) => contour));
    const depths = new Map<Part, number>();
    for (const { changes } of drafts)
      for (const { part, depth } of changes) depths.set(part, depth);

    const faults: { contour: number; site: number; yields: boolean }[] = [];
    for (const contour of suspects) {
      for (const change of drafts[contour].changes) {
        const own = referee.trace(change.part, contour);
        const box = boxOf(own.points.concat(change.replaced));
        const near = index(box);
        const crossed = referee.newlyCrossed(own, box, near);
        if (crossed.length === 0 && !referee.shutsOut(change, own, box, near)) continue;
        const deeper = ({ part }: Trace) => (depths.get(part) ?? 0) > 1.01 * change.depth;
        faults.push({
          contour,
          site: change.site,
          yields: crossed.length === 0 || !crossed.every(deeper),
        });
      }
    }

    const weakened = faults.some(({ yields }) => yields)
      ? faults.filter(({ yields }) => yields)
      : faults;
    for (const { contour, site } of weakened)
      steps[contour].set(site, (steps[contour].get(site) ?? 0) + 1);
    suspects = new Set(faults.map(({ contour }) => contour));
    for (const i of new Set(weakened.map(({ contour }) => contour))) {
      drafts[i] = draft(i);
      const points = sources[i].segments.flatMap((part) => referee.trace(part, i).points);
      for (const { contour } of index(boxOf(points))) suspects.add(contour);
    }
  }
  return drafts.map(({ contour }) => contour);
}
