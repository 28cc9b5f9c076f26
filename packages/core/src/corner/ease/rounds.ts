/** How the arcs of one contour share the lines between them. */

import type { Frame } from "../../arc/frame.js";
import type { Pair } from "../../base/types.js";
import { type EasedShape, type Easing, type End, easingOf } from "./easing.js";

/** An arc, or several on one circle, and what it meets. */
export interface Round {
  arc: Frame;
  ends: Pair<End>;
  smoothing: number;
  /** Whether the line after it leads to the next round, the first coming after the last. */
  linked: boolean;
}

export interface Eased {
  easing: Easing;
  shape: EasedShape;
}

/** As a share of the radius, the line over whose last stretch two corners become one. */
const CLOSING = 0.05;

/** It stops short of 1 while there is a line, or the point that stays would be lost in rounding. */
export const closing = (line: number, radius: number): number =>
  line ? Math.min(Math.max(1 - line / (CLOSING * radius), 0), 0.99) : 1;

/** Corners are one arc if their measures differ, and their ends lie apart, by less than this share. */
export const ONE_ARC = 1e-3;

export const differs = (x: number, y: number): boolean => Math.abs(x / y - 1) > ONE_ARC;

/**
 * How far two like corners are on their way to being one, as in a rectangle that is almost a pill.
 * The single turn keeps its own middle point, and without this the shape would jump.
 */
function closeness(a: Round, b: Round): number {
  const closed = closing(a.ends[1].line, Math.abs(a.arc.ry));
  if (!(closed && a.linked && a !== b && a.ends[0].line && b.ends[1].line)) return 0;
  if (differs(a.arc.rx, b.arc.rx) || differs(a.arc.ry, b.arc.ry)) return 0;
  return differs(a.arc.sweep, b.arc.sweep) ? 0 : closed;
}

/** For each round its smooth shape, or undefined if it stays as it is. */
export function easeRounds(rounds: Round[]): (Eased | undefined)[] {
  const closed = rounds.map((round, i) => closeness(round, rounds[(i + 1) % rounds.length]));
  const easings = rounds.map(({ arc, ends, smoothing }, i) =>
    smoothing > 0 && ends[0].line + ends[1].line > 0
      ? easingOf(arc, ends, smoothing, closed[i] - (closed.at(i - 1) as number))
      : undefined,
  );
  const want = (i: number, end: number) => Math.max(easings.at(i)?.roomy.takes[end] || 0, 0);
  return easings.map((easing, i) => {
    const { ends, linked } = rounds[i];
    const room = (end: number, rival: number) =>
      ends[end].line * (rival > 0 ? want(i, end) / (want(i, end) + rival) : 1);
    const shape = easing?.within([
      room(0, rounds.at(i - 1)?.linked ? want(i - 1, 1) : 0),
      room(1, linked ? want((i + 1) % rounds.length, 0) : 0),
    ]);
    return easing && shape && { easing, shape };
  });
}
