/** Which contours are holes, for a shape whose fill is not known. */
import { boxOf, holds, hullPointsOf } from "../outline/box.js";
import { closedOutline, type Outline } from "../outline/outline.js";
import { twiceAreaOf } from "./borders.js";
import type { Edge } from "./edges.js";
import { edgesOf } from "./flatten.js";
import { Ray } from "./ray.js";
import { indexOf } from "./tree.js";
import { latticeFor } from "./unite.js";

/** A hole may touch its outline, so two of this many places on it need not lie inside. */
const PROBES = 5;

/**
 * The same outlines, each knowing which of its turns are convex. One that lies inside an odd number
 * of others is a hole, whichever way it runs, and one that crosses itself goes by its larger part.
 */
export function withConvexity(outlines: Outline[], holes: boolean[] | undefined): Outline[] {
  const drawn = outlines.flatMap((outline, i) => (outline.segments.length > 0 ? i : []));
  const contours = drawn.map((i) => closedOutline(outlines[i]).segments);
  const lattice = latticeFor(contours, boxOf(hullPointsOf(contours.flat())));
  const all = edgesOf(
    contours.map((contour) => [contour]),
    lattice,
  );
  if (all.length === 0) return outlines;
  const edges = contours.map((): Edge[] => []);
  for (const edge of all) edges[edge.source.contour].push(edge);
  const boxes = edges.map((own) => boxOf(own.map(({ x0, y0 }) => ({ x: x0, y: y0 }))));
  const ray = new Ray(
    indexOf(all, ({ source }) => source.contour),
    contours.length,
    Infinity,
  );

  const isNested = (i: number) => {
    const votes = new Map<number, number>();
    for (let probe = 0; probe < PROBES; probe++) {
      ray.castFrom(edges[i][Math.floor((probe * edges[i].length) / PROBES)]);
      for (const other of ray.shapes) {
        const inside = other !== i && ray.turns[other] % 2 !== 0 && holds(boxes[other], boxes[i]);
        if (inside) votes.set(other, (votes.get(other) ?? 0) + 1);
      }
    }
    return [...votes.values()].filter((count) => count >= PROBES - 2).length % 2 === 1;
  };
  const results = [...outlines];
  for (const [i, at] of drawn.entries()) {
    if (edges[i].length === 0) continue;
    const isHole = holes ? holes[at] : isNested(i);
    results[at] = { ...outlines[at], convex: twiceAreaOf(edges[i]) < 0 === isHole ? 1 : -1 };
  }
  return results;
}
