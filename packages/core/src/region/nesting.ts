/** Which contours lie inside which, for shapes whose contours do not cross. */
import { boxOf, holds } from "../outline/box.js";
import type { Contour } from "../outline/contour.js";
import { closedOutline, type Outline, outlineOf } from "../outline/outline.js";
import { twiceAreaOf } from "./borders.js";
import type { Edge } from "./edges.js";
import { edgesOf } from "./flatten.js";
import { latticeFor } from "./lattice.js";
import { Ray } from "./ray.js";
import { indexOf } from "./tree.js";

/** A hole may touch its outline, so it is enough that most of this many places on it lie inside. */
const VOTERS = 5;

interface Nest {
  /** Positive if it turns from +x toward +y. One that crosses itself goes by its larger part. */
  area: number;
  /** The indices of the contours that it lies inside. */
  within: number[];
}

function nestsOf(given: readonly Contour[]): Nest[] {
  const shapes = given.map((contour, i) =>
    contour.segments.length > 0 ? [closedOutline(outlineOf(contour, i)).segments] : [],
  );
  const lattice = latticeFor(shapes.flat());
  const all = lattice.scale < Infinity ? edgesOf(shapes, { ...lattice, leeway: Infinity }) : [];
  if (all.length === 0) return given.map(() => ({ area: 0, within: [] }));
  const edges = given.map((): Edge[] => []);
  for (const edge of all) edges[edge.source.shape].push(edge);
  const boxes = edges.map((own) => boxOf(own.map(({ x0, y0 }) => ({ x: x0, y: y0 }))));
  const ray = new Ray(
    indexOf(all, ({ source }) => source.contour),
    given.length,
    Infinity,
  );

  return edges.map((own, i) => {
    const votes = new Map<number, number>();
    for (let probe = 0; probe < VOTERS && own.length > 0; probe++) {
      ray.castFrom(own[Math.floor((probe * own.length) / VOTERS)]);
      for (const other of ray.shapes) {
        const inside = other !== i && ray.turns[other] % 2 !== 0 && holds(boxes[other], boxes[i]);
        if (inside) votes.set(other, (votes.get(other) ?? 0) + 1);
      }
    }
    const within = [...votes].flatMap(([other, count]) => (count > VOTERS / 2 ? other : []));
    return { area: twiceAreaOf(own), within };
  });
}

/**
 * The same outlines, each knowing which of its turns are convex. Unless `holes` says otherwise, one
 * that lies inside an odd number of others is a hole, whichever way it runs.
 */
export const withConvexity = (outlines: Outline[], holes: boolean[] | undefined): Outline[] =>
  nestsOf(outlines).map(({ area, within }, i) => {
    const isHole = holes?.[i] ?? within.length % 2 === 1;
    return { ...outlines[i], convex: area < 0 === isHole ? 1 : -1 };
  });

/** Each outer contour, and then the holes in it. */
export function islandsOf<Ring extends Contour>(contours: readonly Ring[]): Ring[][] {
  const nests = nestsOf(contours);
  const islands = nests.map(({ within }, i) => (within.length % 2 ? undefined : [contours[i]]));
  for (const [i, { within }] of nests.entries()) {
    if (islands[i]) continue;
    const nearest = within.reduce((a, b) =>
      nests[b].within.length > nests[a].within.length ? b : a,
    );
    islands[nearest]?.push(contours[i]);
  }
  return islands.filter((island) => island !== undefined);
}
