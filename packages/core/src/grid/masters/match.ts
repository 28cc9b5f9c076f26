/** Finds the corners of each master's ink in the others, which may lie on other segments there. */
import { rotated } from "../../base/list.js";
import type { Point } from "../../base/types.js";
import { angleBetween, distance, midpoint } from "../../base/vector.js";
import { type Box, boxOfContours } from "../../outline/box.js";
import { NEARLY_STRAIGHT } from "../../outline/course.js";
import { type Node, nodeLike, type Outline, reversedOutline } from "../../outline/outline.js";
import { type Segment, startOf, tangentAt } from "../../outline/segment.js";

/** In radians of direction, the cost of lying a whole glyph apart, and of having no match beside the corner's own turn. */
const COST = { distance: 4, unmatched: 0.5 };

/** A sharp corner, with its place as a share of its glyph's box. */
interface Feature {
  node: Node;
  place: Point;
  arriving: Point;
  leaving: Point;
  turn: number;
}

const within = ({ left, right, bottom, top }: Box, { x, y }: Point): Point => ({
  x: (x - left) / (right - left) || 0,
  y: (y - bottom) / (top - bottom) || 0,
});

const featuresOf = ({ segments, nodes }: Outline, box: Box): Feature[] =>
  segments.flatMap((segment, i) => {
    const [arriving, leaving] = [
      tangentAt(segments.at(i - 1) as Segment, 1),
      tangentAt(segment, 0),
    ];
    const turn = angleBetween(arriving, leaving);
    return Math.abs(turn) > NEARLY_STRAIGHT
      ? { node: nodes[i], place: within(box, startOf(segment)), arriving, leaving, turn }
      : [];
  });

function costOf(a: Feature, b: Feature): number {
  if (a.node === b.node) return 0;
  if (a.turn * b.turn < 0) return Infinity;
  const turned =
    Math.abs(angleBetween(a.arriving, b.arriving)) + Math.abs(angleBetween(a.leaving, b.leaving));
  return turned + COST.distance * distance(a.place, b.place);
}

/** The pairs of least cost that keep the order of both rings. */
function aligned(first: Feature[], second: Feature[]): [Feature, Feature][] {
  let start = { i: 0, k: 0, cost: Infinity };
  for (const [i, a] of first.entries()) {
    for (const [k, b] of second.entries())
      if (costOf(a, b) < start.cost) start = { i, k, cost: costOf(a, b) };
  }
  const [a, b] = [rotated(first, start.i), rotated(second, start.k)];
  const alone = (feature: Feature | undefined) =>
    feature ? COST.unmatched + Math.abs(feature.turn) / 2 : Infinity;
  // The least cost of all that follows i in the one and k in the other.
  const rest = Array.from({ length: a.length + 2 }, () =>
    new Array<number>(b.length + 2).fill(Infinity),
  );
  const choicesAt = (i: number, k: number) => [
    a[i] && b[k] ? costOf(a[i], b[k]) + rest[i + 1][k + 1] : Infinity,
    alone(a[i]) + rest[i + 1][k],
    alone(b[k]) + rest[i][k + 1],
  ];
  for (let i = a.length; i >= 0; i--) {
    for (let k = b.length; k >= 0; k--)
      rest[i][k] = a[i] || b[k] ? Math.min(...choicesAt(i, k)) : 0;
  }
  const pairs: [Feature, Feature][] = [];
  for (let i = 0, k = 0; a[i] && b[k]; ) {
    const choice = choicesAt(i, k).indexOf(rest[i][k]);
    if (choice === 0) pairs.push([a[i], b[k]]);
    if (choice !== 2) i++;
    if (choice !== 1) k++;
  }
  return pairs;
}

/** For each outline of one master, the one of another that lies most like it. */
function paired(first: Outline[], second: Outline[], boxes: Box[]): Outline[] {
  const free = new Set(second);
  const cornersOf = (outline: Outline, box: Box) => {
    const { left, right, bottom, top } = boxOfContours([outline]);
    return [within(box, { x: left, y: bottom }), within(box, { x: right, y: top })];
  };
  return first.map((outline) => {
    const [low, high] = cornersOf(outline, boxes[0]);
    const nodes = new Set(outline.nodes);
    const apart = (other: Outline) => {
      const [a, b] = cornersOf(other, boxes[1]);
      const shares = other.nodes.some((node) => nodes.has(node));
      return (
        distance(midpoint(low, high), midpoint(a, b)) +
        distance(low, a) +
        distance(high, b) -
        Number(shares)
      );
    };
    const best = [...free].reduce((a, b) => (apart(b) < apart(a) ? b : a));
    free.delete(best);
    return best.convex === outline.convex ? best : reversedOutline(best);
  });
}

/** The outlines of each master in the order of the first, with like corners as the same nodes. Undefined if their numbers differ. */
export function matched(masters: Outline[][]): Outline[][] | undefined {
  if (masters.some(({ length }) => length !== masters[0].length)) return undefined;
  const boxes = masters.map(boxOfContours);
  const results = [masters[0].map((outline) => ({ ...outline, nodes: [...outline.nodes] }))];
  for (let m = 1; m < masters.length; m++) {
    const own = paired(results[m - 1], masters[m], boxes.slice(m - 1)).map((outline) => ({
      ...outline,
      nodes: [...outline.nodes],
    }));
    results.push(own);
    for (const [i, outline] of own.entries()) {
      for (const [a, b] of aligned(
        featuresOf(results[m - 1][i], boxes[m - 1]),
        featuresOf(outline, boxes[m]),
      )) {
        if (a.node === b.node) continue;
        // A node of the source may stand elsewhere in a master, so what is shared is a new one.
        const shared = a.node.kind === "crossing" ? a.node : nodeLike(a.node, "crossing");
        outline.nodes[outline.nodes.indexOf(b.node)] = shared;
        for (const { nodes } of results.slice(0, m).map((earlier) => earlier[i])) {
          if (nodes.includes(a.node)) nodes[nodes.indexOf(a.node)] = shared;
        }
      }
    }
  }
  return results;
}
