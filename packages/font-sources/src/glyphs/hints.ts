/** Hints, and the corner and cap components among them. They name a shape and a node by their indices. */
import type { Point } from "@bezarc/core";
import { distance, rotated, type Splice } from "@bezarc/core/internal";
import { nearestTo, type SourcePoint } from "../read-contours.js";
import { inStoredOrder } from "./nodes.js";
import type { Value } from "./plist.js";
import { get, listAt, partsOf } from "./values.js";

export const HINT_PLACES = ["origin", "target", "other1", "other2"];
/** The types of hint that are corner, cap, brush and segment components, by name and by number. */
const ATTACHED = /^(corner|cap|brush|segment|1[6-9])$/i;
/** Those of them that hang on two nodes in a row. */
const SPANNING = /^(cap|segment|17|19)$/i;

/** The points of each shape, in a UFO's order. A component has none. */
type PointLists = SourcePoint[][];
type Line = [Point, Point];

const typeOf = (hint: Value) => get(hint, "type")?.text ?? "";
const isNode = ({ type }: SourcePoint) => type !== "offcurve";

/** Undefined for a side bearing, or the direction of a ghost hint. */
function indicesOf(place: Value | undefined): number[] | undefined {
  const indices = place ? partsOf(place).map(Number) : [];
  return indices.length > 1 && indices.every(Number.isInteger) ? indices : undefined;
}

/**
 * The nodes that a hint holds in place, which are none unless it is a component.
 * @param path The points of the shape that its origin names, in a UFO's order.
 */
export function heldNodes(
  type: string,
  path: SourcePoint[] | undefined,
  node: number,
): SourcePoint[] {
  if (!ATTACHED.test(type) || !path?.[node]) return [];
  const onward = rotated(inStoredOrder(path), node).filter(isNode);
  return onward.slice(0, SPANNING.test(type) ? 2 : 1);
}

export const attachedNodes = (layer: Value, shapes: PointLists): SourcePoint[] =>
  listAt(layer, "hints").flatMap((hint) => {
    const [shape, node] = indicesOf(get(hint, "origin")) ?? [];
    return heldNodes(typeOf(hint), shapes[shape], node);
  });

const lineTo = (points: SourcePoint[] | undefined, node: number): Line | undefined =>
  points?.[node]?.type === "line" ? [points.at(node - 1) as Point, points[node]] : undefined;

/** Twice the area between a line and a point. */
const beside = ([a, b]: Line, { x, y }: Point) => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);

function crossingOf([a, b]: Line, other: Line): Point {
  const t = beside(other, a) / (beside(other, a) - beside(other, b));
  return { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) };
}

/** Whether a line goes on to both sides of another, near a point. New ends lie on the grid, so up to a unit off. */
const runsAcross = (line: Line, other: Line, at: Point) =>
  beside(other, line[0]) * beside(other, line[1]) < 0 &&
  Math.abs(beside(line, at)) <= distance(...line);

/** Gives the new indices for old ones, or undefined if nothing is left that the hint could hang on. */
function follower(before: PointLists, after: PointLists) {
  const [olds, news] = [before, after].map((shapes) => shapes.map(inStoredOrder));
  const all = news.flatMap((points, path) =>
    points.map((point, node) => ({ ...point, indices: [path, node] })),
  );
  const heirOf = (old: SourcePoint | undefined) =>
    old && all.find(({ stored }) => stored === old.stored);

  return ([path, node, ...more]: number[], hint: Value): number[] | undefined => {
    // Of a rounded corner's nodes, only one is still on the edge that the hint measures.
    const axis = get(hint, "horizontal")?.text === "1" ? "y" : "x";
    const onEdge = (at: Point, among = all) =>
      nearestTo(
        at,
        among.filter((point) => isNode(point) && Math.abs(point[axis] - at[axis]) < 1e-6),
      );
    const old = olds[path]?.[node];
    const heir = heirOf(old);
    if (more.length < 2) {
      const stays = heir && (heir[axis] === old[axis] || more.length > 0 || !isNode(old));
      const own = all.filter(({ indices }) => !heir || indices[0] === heir.indices[0]);
      const found = stays || !old ? heir : (onEdge(old, own) ?? heir);
      return found && [...found.indices, ...more];
    }
    // Four numbers name the crossing of the segments that end at two nodes.
    const [first, second] = [lineTo(olds[path], node), lineTo(olds[more[0]], more[1])];
    if (!first || !second) return undefined;
    const at = crossingOf(first, second);
    const pair = [second, first].map((other) =>
      all.find(({ indices }) => {
        const line = lineTo(news[indices[0]], indices[1]);
        return line && runsAcross(line, other, at);
      }),
    );
    return pair[0] && pair[1] ? [...pair[0].indices, ...pair[1].indices] : onEdge(at)?.indices;
  };
}

/** The edits that keep a layer's hints true, or undefined if none can. */
export function renumberedHints(
  layer: Value,
  before: PointLists,
  after: PointLists,
): Splice[] | undefined {
  const hints = listAt(layer, "hints");
  const isAlike = (points: SourcePoint[], i: number) =>
    points.length === after[i]?.length &&
    points.every(({ stored }, k) => stored === after[i][k].stored);
  if (hints.length === 0 || before.every(isAlike)) return [];
  const follow = follower(before, after);
  const splices: Splice[] = [];
  for (const hint of hints) {
    for (const place of HINT_PLACES.flatMap((key) => get(hint, key) ?? [])) {
      const old = indicesOf(place);
      const indices = old && follow(old, hint);
      if (`${indices}` === `${old}`) continue;
      if (!indices) return undefined;
      const text = place.items ? `(${indices})` : `"{${indices.join(", ")}}"`;
      splices.push({ start: place.start, end: place.end, text });
    }
  }
  return splices;
}
