/** Joins borders into the closed outlines of an area. */

import { TAU } from "../base/angle.js";
import { groupBy } from "../base/list.js";
import type { Border } from "./borders.js";

/** A border, in the direction that has the area on its left. */
export interface Passage {
  border: Border<unknown>;
  backward: boolean;
}

/** Positive for an outer outline, and negative for a hole. */
export const areaInside = (loop: Passage[]): number =>
  loop.reduce((sum, { border, backward }) => sum + (backward ? -border.area : border.area), 0);

/** Whether a loop is one contour from its start to its end, whatever touches it on the way. */
export const isWholeContour = (loop: Passage[]): boolean =>
  loop.every(({ border, backward }, i) => {
    const next = loop[(i + 1) % loop.length];
    return (
      next.backward === backward &&
      (backward ? next.border.next === border : border.next === next.border)
    );
  });

/** On a lattice x is within ±2²⁵ and y within ±2²⁴, so no two points share a key. */
const keyOf = (x: number, y: number) => x * 2 ** 26 + y;

function startOf({ border: { edges }, backward }: Passage): number {
  const { x0, y0, x1, y1 } = edges[backward ? edges.length - 1 : 0];
  return backward ? keyOf(x1, y1) : keyOf(x0, y0);
}

/** The direction in which a passage leaves its start. */
function headingOf({ border: { edges }, backward }: Passage): number {
  const { x0, y0, x1, y1 } = edges[backward ? edges.length - 1 : 0];
  return backward ? Math.atan2(y0 - y1, x0 - x1) : Math.atan2(y1 - y0, x1 - x0);
}

/** Outlines that neither cross nor overlap, the outer ones counter-clockwise with y up. */
export function loopsOf<Side>(
  borders: Border<Side>[],
  isInside: (side: Side) => boolean,
): Passage[][] {
  const all: Passage[] = [];
  for (const border of borders) {
    const backward = isInside(border.right);
    if (isInside(border.left) !== backward) all.push({ border, backward });
  }
  const leaving = groupBy(all, (passage) => [startOf(passage)]);

  const loops: Passage[][] = [];
  for (const [start, passages] of leaving) {
    for (let first = passages.pop(); first; first = passages.pop()) {
      const loop = [first];
      for (;;) {
        const { border, backward } = loop[loop.length - 1];
        const back = { border, backward: !backward };
        const end = startOf(back);
        if (end === start) break;
        loop.push(takeLeftmost(leaving.get(end) as Passage[], back));
      }
      loops.push(loop);
    }
  }
  return loops;
}

/** Where shapes touch at a point, the sharpest left turn keeps each to its own outline. */
function takeLeftmost(passages: Passage[], back: Passage): Passage {
  if (passages.length > 1) {
    const behind = headingOf(back);
    const clockwise = (passage: Passage) => (behind - headingOf(passage) + TAU) % TAU;
    passages.sort((a, b) => clockwise(b) - clockwise(a));
  }
  return passages.pop() as Passage;
}
