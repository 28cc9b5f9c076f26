/** Joins borders into the closed outlines of an area. */
import type { Border } from "./borders.js";
import type { Edge } from "./edges.js";

/** A border, in the direction that has the area on its left. */
export interface Run {
  edges: Edge[];
  backward: boolean;
  area: number;
}

/** Each coordinate is within ±2²⁶. */
const keyOf = (x: number, y: number) => x * 2 ** 26 + y;

function startOf({ edges, backward }: Run): number {
  const { x0, y0, x1, y1 } = edges[backward ? edges.length - 1 : 0];
  return backward ? keyOf(x1, y1) : keyOf(x0, y0);
}

/** The direction in which a run leaves its start. */
function headingOf({ edges, backward }: Run): number {
  const { x0, y0, x1, y1 } = edges[backward ? edges.length - 1 : 0];
  return backward ? Math.atan2(y0 - y1, x0 - x1) : Math.atan2(y1 - y0, x1 - x0);
}

/** Outlines that neither cross nor overlap, the outer ones counter-clockwise with y up. */
export function loopsOf<Side>(borders: Border<Side>[], isInside: (side: Side) => boolean): Run[][] {
  const leaving = new Map<number, Run[]>();
  for (const { edges, left, right, area } of borders) {
    const backward = isInside(right);
    if (isInside(left) === backward) continue;
    const run = { edges, backward, area: backward ? -area : area };
    const key = startOf(run);
    if (!leaving.get(key)?.push(run)) leaving.set(key, [run]);
  }

  const loops: Run[][] = [];
  for (const [start, runs] of leaving) {
    for (let first = runs.pop(); first; first = runs.pop()) {
      const loop = [first];
      for (;;) {
        const { edges, backward, area } = loop[loop.length - 1];
        const back = { edges, backward: !backward, area: -area };
        const end = startOf(back);
        if (end === start) break;
        loop.push(takeLeftmost(leaving.get(end) as Run[], back));
      }
      loops.push(loop);
    }
  }
  return loops;
}

/** Where shapes touch at a point, the sharpest left turn keeps each to its own outline. */
function takeLeftmost(runs: Run[], back: Run): Run {
  if (runs.length > 1) {
    const behind = headingOf(back);
    const clockwise = (run: Run) => (behind - headingOf(run) + 2 * Math.PI) % (2 * Math.PI);
    runs.sort((a, b) => clockwise(b) - clockwise(a));
  }
  return runs.pop() as Run;
}
