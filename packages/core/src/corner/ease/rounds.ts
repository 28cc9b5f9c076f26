/** How the arcs of one contour share the lines between them. */

import { angleOf, Frame } from "../../arc/frame.js";
import { stepsIn } from "../../base/list.js";
import type { Pair } from "../../base/types.js";
import { Easing, type End, type Shape } from "./easing.js";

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
  shape: Shape;
}

/** Two arcs of one circle as one. */
export const merged = (first: Frame, last: Frame): Frame =>
  Object.assign(new Frame(), first, {
    x1: last.x1,
    y1: last.y1,
    given: angleOf(first) + angleOf(last),
  });

/** As a share of the radius, the line over whose last stretch two corners become one. */
const CLOSING = 0.05;

/** It stops short of 1 while there is a line, or the point that stays would be lost in rounding. */
export const closing = (line: number, radius: number): number =>
  line ? Math.min(Math.max(1 - line / (CLOSING * radius), 0), 0.99) : 1;

/**
 * How far two like corners are on their way to being one, as in a rectangle that is almost a pill.
 * The single turn keeps its own middle point, and without this the shape would jump.
 */
function closeness(a: Round, b: Round): number {
  const [radius, line] = [Math.abs(a.arc.ry), a.ends[1].line];
  if (!a.linked || a === b || line >= CLOSING * radius) return 0;
  const differs = (x: number, y: number) => Math.abs(x / y - 1) > 1e-3;
  const unlike =
    differs(a.arc.rx, b.arc.rx) || differs(a.arc.ry, b.arc.ry) || differs(a.arc.sweep, b.arc.sweep);
  return unlike || !(a.ends[0].line && b.ends[1].line) ? 0 : closing(line, radius);
}

/** For each round its smooth shape, or undefined if it stays as it is. */
export function easeRounds(rounds: Round[]): (Eased | undefined)[] {
  const { previous, next } = stepsIn(rounds);
  const closed = rounds.map((round, i) => closeness(round, rounds[next(i)]));
  const easings = rounds.map(({ arc, ends, smoothing }, i) =>
    smoothing > 0 && ends[0].line + ends[1].line > 0
      ? new Easing(arc, ends, smoothing, closed[i] - closed[previous(i)])
      : undefined,
  );
  const want = (i: number, end: number) => Math.max(easings[i]?.roomy.takes[end] || 0, 0);
  return easings.map((easing, i) => {
    const { ends, linked } = rounds[i];
    const room = (end: number, rival: number) =>
      ends[end].line * (rival > 0 ? want(i, end) / (want(i, end) + rival) : 1);
    const shape = easing?.within([
      room(0, rounds[previous(i)].linked ? want(previous(i), 1) : 0),
      room(1, linked ? want(next(i), 0) : 0),
    ]);
    return easing && shape && { easing, shape };
  });
}
