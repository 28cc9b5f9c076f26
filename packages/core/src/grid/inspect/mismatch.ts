/** Masters that pair the wrong points. Many of those build without an error, and twist between the masters. */
import { type Bezier, control, controls, degreeOf } from "../../base/bezier.js";
import type { Pair, Point } from "../../base/types.js";
import { cross, distance } from "../../base/vector.js";
import { boxOf } from "../../outline/box.js";
import type { Contour } from "../../outline/contour.js";

/** A contour of the second master. */
export type Mismatch = { contour: number; point: Point } & (
  | { kind: "order"; matches: number }
  | { kind: "start"; matches: Point }
  | { kind: "direction" }
);

/** Another pairing must cost less than this share of the one that is drawn. */
const CLEARLY_BETTER = 0.3;
/** In the unit square. What is paired as closely as this is right, however close the others come. */
const NEAR = 0.1;

const hullOf = ({ segments }: Contour<Bezier>) =>
  segments.flatMap((curve) => controls(curve).slice(1));

/** Maps the box of some points to the unit square, which takes out most of weight and width. */
function normalizer(points: Point[]): (point: Point) => Point {
  const { left, right, bottom, top } = boxOf(points);
  return ({ x, y }) => ({
    x: (x - left) / (right - left || 1),
    y: (y - bottom) / (top - bottom || 1),
  });
}

const meanSquare = (a: Point[], b: Point[], turn = 0) =>
  a.reduce((sum, point, i) => sum + distance(point, b[(i + turn) % b.length]) ** 2, 0) / a.length;

const leastOf = (costs: number[], drawn: number) =>
  costs.reduce((least, cost, i) => (cost < costs[least] ? i : least), drawn);

const beats = (cost: number, drawn: number) => drawn > NEAR ** 2 && cost < CLEARLY_BETTER * drawn;

/** For each contour of the second master, the first's that has its place and size. */
function orderOf(masters: Pair<Contour<Bezier>[]>): number[] {
  const [first, second] = masters.map((contours) => {
    const hulls = contours.map(hullOf);
    const normalized = normalizer(hulls.flat());
    return hulls.map((hull) => {
      const { left, right, bottom, top } = boxOf(hull.map(normalized));
      return [
        { x: left, y: bottom },
        { x: right, y: top },
      ];
    });
  });
  const costs = second.map((box, i) =>
    first.map((other, j) =>
      masters[1][i].segments.length === masters[0][j].segments.length
        ? meanSquare(box, other)
        : Infinity,
    ),
  );
  const order = costs.map(leastOf);
  const moved = order.flatMap((j, i) => (i === j ? [] : i));
  const total = (of: (i: number) => number) =>
    moved.reduce((sum, i) => sum + costs[i][of(i)] / moved.length, 0);
  const isBetter = beats(
    total((i) => order[i]),
    total((i) => i),
  );
  return isBetter && new Set(order).size === order.length ? order : order.map((_, i) => i);
}

/** The segment of the second at which the first's start lies. */
function matchingStart(pair: Pair<Contour<Bezier>>): number {
  const [first, second] = pair.map((ring) =>
    ring.segments.map((curve) => control(curve, 0)).map(normalizer(hullOf(ring))),
  );
  const [own, other] = pair.map(({ segments }) => segments.map(degreeOf));
  const costs = own.map((_, turn) =>
    own.every((degree, i) => degree === other[(i + turn) % own.length])
      ? meanSquare(first, second, turn)
      : Infinity,
  );
  const best = leastOf(costs, 0);
  return beats(costs[best], costs[0]) ? best : 0;
}

/** The sign of its area, or 0 for a sliver and a figure of eight, which have no direction. */
function directionOf(ring: Contour<Bezier>): number {
  const hull = hullOf(ring);
  const points = hull.map(normalizer(hull));
  const area = points.reduce((sum, point, i) => sum + cross(points.at(i - 1) as Point, point), 0);
  return Math.abs(area) > NEAR ** 2 ? Math.sign(area) : 0;
}

/** The contours of the second master that are out of order, reversed, or start at another node. */
export function mismatchesOf(masters: Pair<Contour<Bezier>[]>): Mismatch[] {
  if (masters[0].length !== masters[1].length) return [];
  return orderOf(masters).flatMap((matches, contour): Mismatch | [] => {
    const [first, second] = [masters[0][matches], masters[1][contour]];
    const place = { contour, point: second.start };
    if (matches !== contour) return { ...place, kind: "order", matches };
    if (!first.closed || !second.closed || first.segments.length !== second.segments.length)
      return [];
    if (directionOf(first) * directionOf(second) < 0) return { ...place, kind: "direction" };
    const start = matchingStart([first, second]);
    return start > 0
      ? { ...place, kind: "start", matches: control(second.segments[start], 0) }
      : [];
  });
}
