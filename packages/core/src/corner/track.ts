/** A leg by the distance along it, which is exact on a line and close on a curve. */
import { indexBelow } from "../base/list.js";
import type { Point } from "../base/types.js";
import { advance, direction, distance, unit } from "../base/vector.js";
import { motionOfSegment, pointOnSegment, sliceSegment, withEnds } from "../outline/segment.js";
import { type Leg, legEnd, legStart, redrawn, type Traced } from "./legs.js";

export interface Place {
  point: Point;
  /** The unit tangent. */
  ahead: Point;
  curvature: number;
}

/** Where a corner leaves a leg: how far from its end of the leg, and at what point. */
export interface Cut {
  reach: number;
  point: Point;
}

const STEPS = 8;

export class Track {
  readonly length: number;
  /** The distances at which each curve's parameter is a multiple of 1 / STEPS. */
  readonly #marks = [0];
  readonly #motions: ReturnType<typeof motionOfSegment>[] = [];

  constructor(readonly leg: Leg) {
    const marks = this.#marks;
    let before = legStart(leg);
    for (const { part } of leg.straight ? [] : leg.pieces) {
      this.#motions.push(motionOfSegment(part));
      for (let i = 1; i <= STEPS; i++) {
        const point = pointOnSegment(part, i / STEPS);
        marks.push(marks[marks.length - 1] + distance(before, point));
        before = point;
      }
    }
    this.length = leg.straight ? distance(before, legEnd(leg)) : marks[marks.length - 1];
  }

  /** The place at a distance from the leg's start (0) or end (1), heading for that end. */
  toward(end: 0 | 1, reach: number): Place {
    if (this.leg.straight) {
      const near = end ? legEnd(this.leg) : legStart(this.leg);
      const ahead = direction(end ? legStart(this.leg) : legEnd(this.leg), near);
      return { point: advance(near, ahead, -reach), ahead, curvature: 0 };
    }
    const { index, t } = this.#locate(end ? this.length - reach : reach);
    const { velocity, curvature } = this.#motions[index](t);
    const sign = end ? 1 : -1;
    return {
      point: pointOnSegment(this.leg.pieces[index].part, t),
      ahead: unit({ x: sign * velocity.x, y: sign * velocity.y }),
      curvature: sign * curvature,
    };
  }

  /** What the corners at its start and its end leave of it. */
  between(head: Cut | undefined, tail: Cut | undefined): Traced[] {
    const { leg } = this;
    if (!head && !tail) return leg.pieces;
    const [from, to] = [head?.point ?? legStart(leg), tail?.point ?? legEnd(leg)];
    if (leg.straight) return redrawn(leg, from, to);
    const { index: first, t: t0 } = head ? this.#locate(head.reach) : { index: 0, t: 0 };
    const { index: last, t: t1 } = tail
      ? this.#locate(this.length - tail.reach)
      : { index: leg.pieces.length - 1, t: 1 };
    return leg.pieces.slice(first, last + 1).flatMap((piece, i) => {
      const [start, end] = [i === 0 ? t0 : 0, i === last - first ? t1 : 1];
      if (start === 0 && end === 1) return [piece];
      if (start >= end) return [];
      const ends = [start, end].map((t) => pointOnSegment(piece.part, t));
      return [{ ...piece, part: withEnds(sliceSegment(piece.part, start, end), ends[0], ends[1]) }];
    });
  }

  /** The curve and its parameter at a distance from the start. */
  #locate(at: number): { index: number; t: number } {
    const marks = this.#marks;
    const low = indexBelow(marks, at);
    const share = Math.min(Math.max((at - marks[low]) / (marks[low + 1] - marks[low]) || 0, 0), 1);
    return { index: Math.floor(low / STEPS), t: ((low % STEPS) + share) / STEPS };
  }
}
