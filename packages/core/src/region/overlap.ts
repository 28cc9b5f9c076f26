/** What overlaps hide and make, for shapes that are to keep them. */
import type { Point } from "../base/types.js";
import { dot, lengthOf, samePoint } from "../base/vector.js";
import { boxesMeet, boxOf, hullPointsOf } from "../outline/box.js";
import type { Contour } from "../outline/contour.js";
import { type Node, type Outline, outlineOf } from "../outline/outline.js";
import { startOf, tangentAt } from "../outline/segment.js";
import { bordersOf } from "./borders.js";
import { latticeFor } from "./lattice.js";
import type { Windings } from "./ray.js";
import { isAsGiven, unite } from "./unite.js";

/** The cosine of 2°. Directions that are nearer are the same. */
const ALIKE = 0.9994;

interface NodeView {
  node: Node;
  point: Point;
  arriving: Point;
  leaving: Point;
}

function jointsOf({ segments, nodes }: Outline): NodeView[] {
  const drawn = [...segments.keys()].filter((i) => lengthOf(tangentAt(segments[i], 0)) > 0);
  return drawn.map((i, k) => ({
    node: nodes[i],
    point: startOf(segments[i]),
    arriving: tangentAt(segments[drawn.at(k - 1) as number], 1),
    leaving: tangentAt(segments[i], 0),
  }));
}

const isSame = (a: NodeView, b: NodeView) =>
  samePoint(a.point, b.point) &&
  (Math.min(dot(a.arriving, b.arriving), dot(a.leaving, b.leaving)) > ALIKE ||
    Math.max(dot(a.arriving, b.leaving), dot(a.leaving, b.arriving)) < -ALIKE);

/** Under the nonzero rule: the nodes that the ink does not have as they are, and the ink's corners that are no such node. */
export function overlapOf(outlines: Outline[]): { covered: Node[]; crossings: NodeView[] } {
  const ink = unite(outlines, { fill: "nonzero", leavesOpen: true });
  const touched = [...outlines.keys()].filter((i) => !isAsGiven(ink[i], outlines[i]));
  const own = touched.flatMap((i) => jointsOf(outlines[i]));
  const seen = ink
    .flat()
    .flatMap((outline) => (outline.closed && touched.length > 0 ? jointsOf(outline) : []));
  const made = touched.flatMap((i) => ink[i].flatMap(jointsOf));
  return {
    covered: own.flatMap((joint) => (seen.some((other) => isSame(joint, other)) ? [] : joint.node)),
    crossings: made.filter(
      (joint) =>
        dot(joint.arriving, joint.leaving) < ALIKE && !own.some((other) => isSame(joint, other)),
    ),
  };
}

export const coveredNodes = (contours: Contour[]): Node[] =>
  overlapOf(contours.map((contour, i) => outlineOf(contour, i))).covered;

const ringsOf = (contours: readonly Contour[]) =>
  contours.flatMap(({ segments, closed }) => (closed && segments.length > 0 ? [segments] : []));

/** For each of some shapes, whether its ink overlaps another's or shares an edge with it. */
export function touchingAmong(figures: Contour[][]): boolean[] {
  const shapes = figures.map(ringsOf);
  const boxes = shapes.map((rings) => boxOf(hullPointsOf(rings.flat())));
  const near = shapes.map((rings, i) =>
    boxes.some((box, k) => k !== i && boxesMeet(box, boxes[i])) ? rings : [],
  );
  const touching = figures.map(() => false);
  if (near.flat().length === 0) return touching;
  const inked = ({ shapes, turns }: Windings) => shapes.filter((shape) => turns[shape] !== 0);
  for (const { left, right } of bordersOf(near, latticeFor(near.flat()), inked)) {
    const beside = new Set([...left, ...right]);
    if (beside.size > 1) for (const shape of beside) touching[shape] = true;
  }
  return touching;
}

/** The area that only one of two shapes covers, as a share of what either does. */
export function inkDifference(a: readonly Contour[], b: readonly Contour[]): number {
  const shapes = [a, b].map(ringsOf);
  const layers = ({ turns }: Windings) => Number(turns[0] !== 0) + Number(turns[1] !== 0);
  const areas = [0, 0, 0];
  for (const { left, right, area } of bordersOf(shapes, latticeFor(shapes.flat()), layers)) {
    areas[left] += area;
    areas[right] -= area;
  }
  return areas[1] / (areas[1] + areas[2]) || 0;
}
