/** The outlines of a filled shape's ink: no crossing, no buried edge, and every arc still exact. */
import { invalid } from "../base/check.js";
import { rotated } from "../base/list.js";
import { areCollinear } from "../base/vector.js";
import { type Box, boxOf, diagonalOf, hullPointsOf, padded } from "../outline/box.js";
import type { Contour } from "../outline/contour.js";
import {
  closedOutline,
  type Node,
  nodeLike,
  type Outline,
  reversedOutline,
} from "../outline/outline.js";
import { startOf } from "../outline/segment.js";
import { bordersOf } from "./borders.js";
import { clustersOf, OVERHANG } from "./clusters.js";
import type { EdgeSource } from "./edges.js";
import { isEnd, knit } from "./knit.js";
import { type Lattice, latticeFor } from "./lattice.js";
import { areaInside, isWholeContour, loopsOf, type Passage } from "./loops.js";
import type { Windings } from "./ray.js";
import type { Strand } from "./tidy.js";
import { trace } from "./trace.js";

/** Which points of a shape are ink, as in SVG and Canvas. */
export type FillRule = "nonzero" | "evenodd";

export function checkFill(fill: unknown): asserts fill is FillRule | undefined {
  if (fill !== undefined && fill !== "nonzero" && fill !== "evenodd") {
    throw invalid("fill", '"nonzero" or "evenodd"', fill);
  }
}

export interface Filling {
  fill: FillRule;
  /** For each contour, whether it is cut out of the others, whichever way it runs. */
  holes?: boolean[] | undefined;
  /** Whether an open contour is only a line, as in a glyph. Otherwise it is closed. */
  leavesOpen?: boolean | undefined;
  /** Whether holes must run against their outlines, so that either rule fills the result alike. */
  oriented?: boolean;
}

/**
 * For each outline, those that take its place. One that is a whole border of the ink keeps its
 * segments, and a united one takes the place of the first that it is made of.
 * @throws RangeError for a drawing that is tangled beyond the limits.
 */
export function unite(outlines: readonly Outline[], filling: Filling): Outline[][] {
  const results = outlines.map((outline) => [outline]);
  const filled = outlines.flatMap((outline, index) => {
    const points = outline.closed || !filling.leavesOpen ? hullPointsOf(outline.segments) : [];
    return areCollinear(points, 1e-12) ? [] : { index, box: boxOf(points) };
  });
  const reaches = filled.map(({ box }) => padded(box, OVERHANG * diagonalOf(box)));
  for (const cluster of clustersOf(reaches)) {
    const isHole = (i: number) => Number(filling.holes?.[filled[i].index] ?? false);
    const members = cluster.sort((a, b) => isHole(a) - isHole(b)).map((i) => filled[i]);
    const rings = members.map(({ index }) => closedOutline(outlines[index]));
    const corners = members.flatMap(({ box }) => [
      { x: box.left, y: box.bottom },
      { x: box.right, y: box.top },
    ]);
    const solids = cluster.filter((i) => !isHole(i)).length;
    const ink = inkOf(rings, solids, boxOf(corners), filling);
    for (const [i, { index }] of members.entries()) results[index] = ink[i];
  }
  return results;
}

/** Whether uniting has left a contour as it was, or only closed it. */
export const isAsGiven = (ink: Outline[], { segments }: Contour): boolean =>
  ink.length === 1 && segments.every((segment, i) => segment === ink[0].segments[i]);

/** @param solids How many of the rings come before the holes. */
function inkOf(rings: Outline[], solids: number, box: Box, { fill, holes, oriented }: Filling) {
  const contours = rings.map(({ segments }) => segments);
  const lattice = latticeFor(contours, box);
  const isInk = ({ shapes, turns }: Windings) =>
    (fill === "evenodd" ? turns[0] % 2 : turns[0]) !== 0 &&
    shapes.every((shape) => shape === 0 || turns[shape] === 0);
  const shapes = [contours.slice(0, solids), ...contours.slice(solids).map((hole) => [hole])];
  const loops = loopsOf(bordersOf(shapes, lattice, isInk), (inside) => inside);

  // What is new runs as the largest outline does.
  const largest = loops.reduce((a, b) => (areaInside(b) > areaInside(a) ? b : a), []);
  const along = largest.reduce(
    (sum, { border, backward }) => sum + (backward ? -1 : 1) * border.edges.length,
    0,
  );
  const convex = along < 0 ? -1 : 1;
  const whole = loops.map(isWholeContour);
  const isUntouched = loops.length === rings.length && whole.every(Boolean);
  const mustAgree = oriented || (fill === "nonzero" && !holes && !isUntouched);

  const ink: Outline[][] = rings.map(() => []);
  for (const [i, loop] of loops.entries()) {
    const first = firstContourOf(loop);
    if (whole[i]) {
      const own: Outline = { ...rings[first], convex: loop[0].backward ? -1 : 1 };
      ink[first].push(mustAgree && own.convex !== convex ? reversedOutline(own) : own);
      continue;
    }
    const strands = trace(loop, lattice, convex < 0, true);
    if (strands.length > 0) ink[first].push({ ...knitted(strands, rings, lattice), convex });
  }
  return ink;
}

const firstContourOf = (loop: Passage[]) =>
  loop.reduce((first, { border }) => Math.min(first, border.edges[0].source.contour), Infinity);

const byOrder = (a: Node, b: Node) =>
  Number(a.kind !== "given") - Number(b.kind !== "given") ||
  a.contour - b.contour ||
  a.segment - b.segment;

/** It starts at the earliest node of the source that it has. */
function knitted(strands: Strand[], rings: Outline[], { grain }: Lattice): Outline {
  const nodeAt = ({ contour, index }: EdgeSource, t: number) => {
    const { nodes } = rings[contour];
    return nodes[(index + t) % nodes.length];
  };
  const segments = knit(strands, grain);
  const nodes = strands.map(({ first, t0 }, i) => {
    const { last, t1 } = strands.at(i - 1) as Strand;
    if (isEnd(t0)) return nodeAt(first, t0);
    return isEnd(t1) ? nodeAt(last, t1) : nodeLike(nodeAt(first, 0), "crossing");
  });
  const at = nodes.reduce((best, node, i) => (byOrder(node, nodes[best]) < 0 ? i : best), 0);
  const used = new Set(strands.map(({ first }) => rings[first.contour]));
  return {
    start: startOf(segments[at]),
    segments: rotated(segments, at),
    closed: true,
    nodes: rotated(nodes, at),
    convex: undefined,
    errors: [...used].flatMap(({ errors }) => errors),
  };
}
