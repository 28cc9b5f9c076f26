/**
 * A contour as it was drawn. A compiler turns each cubic into several quadratics, and any one of
 * those looks like an arc and has a jump at both ends. So they are judged as the cubic they were.
 */
import {
  type Bezier,
  control,
  degreeOf,
  derivative,
  fromControls,
  pointOn,
} from "../../base/bezier.js";
import type { Point } from "../../base/types.js";
import { advance, distance, midpoint, minus } from "../../base/vector.js";
import type { Contour } from "../../outline/contour.js";

/** What lies between two nodes: a line, a cubic, or quadratics whose joints are implied. */
export interface DrawnCurve {
  /** The index of its first segment. The others follow, past a closed contour's start too. */
  first: number;
  segments: Bezier[];
  /** The cubic that the quadratics were made from if there is one, and else the segments. */
  shape: Bezier[];
}

/** A joint on a horizontal or vertical tangent was a node, even if the font does not store it. */
function isImplied(before: Bezier, after: Bezier, grid: number): boolean {
  if (degreeOf(before) !== 2 || degreeOf(after) !== 2) return false;
  const [a, b] = [control(before, 1), control(after, 1)];
  const { x, y } = minus(control(after, 0), midpoint(a, b));
  return a.x !== b.x && a.y !== b.y && Math.max(Math.abs(x), Math.abs(y)) <= grid / 2 + 1e-9;
}

/** Where cu2qu puts the control points when it makes `count` quadratics of a cubic. */
function quadraticControls(cubic: Bezier, count: number): Point[] {
  const velocity = derivative(cubic);
  const along = (t: number, by: number) => advance(pointOn(cubic, t), pointOn(velocity, t), by);
  return Array.from({ length: count }, (_, i) => {
    const [early, late] = [along(i / count, 0.5 / count), along((i + 1) / count, -0.5 / count)];
    return advance(early, minus(late, early), i / (count - 1));
  });
}

/** A control point's x is then the weight of the first handle in it, and its y of the second. */
const HANDLE_WEIGHTS = [0, 0, 1, 0, 0, 1, 0, 0];
/** In steps of the grid: rounding leaves less than this between a control point and its place. */
const MOST_MISFIT = 1.5;

/** The cubic that gives these quadratics, by least squares, if one does. */
function restored(quadratics: Bezier[], grid: number): Bezier | undefined {
  const count = quadratics.length;
  const [from, to] = [control(quadratics[0], 0), control(quadratics[count - 1], -1)];
  const given = quadratics.map((quadratic) => control(quadratic, 1));
  const weights = quadraticControls(HANDLE_WEIGHTS, count);
  const ofEnds = quadraticControls([from.x, from.y, 0, 0, 0, 0, to.x, to.y], count);
  const sum = (term: (weight: Point, i: number) => number) =>
    weights.reduce((total, weight, i) => total + term(weight, i), 0);
  // By symmetry, both handles have the same sum of squares.
  const [own, shared] = [sum(({ x }) => x * x), sum(({ x, y }) => x * y)];

  const [first, second] = [{ ...from }, { ...to }];
  for (const axis of ["x", "y"] as const) {
    const u = sum(({ x }, i) => x * (given[i][axis] - ofEnds[i][axis]));
    const v = sum(({ y }, i) => y * (given[i][axis] - ofEnds[i][axis]));
    const determinant = own * own - shared * shared;
    // A tangent along an axis stays on it.
    if (given[0][axis] !== from[axis]) first[axis] = (own * u - shared * v) / determinant;
    if (given[count - 1][axis] !== to[axis]) second[axis] = (own * v - shared * u) / determinant;
  }
  const cubic = fromControls([from, first, second, to]);
  const fits = quadraticControls(cubic, count).every(
    (point, i) => distance(point, given[i]) <= MOST_MISFIT * grid + 1e-6,
  );
  return fits ? cubic : undefined;
}

/** The spans of a contour, in order. */
export function spansOf({ segments, closed }: Contour<Bezier>, grid: number): DrawnCurve[] {
  const spans: DrawnCurve[] = [];
  for (const [i, segment] of segments.entries()) {
    if (i > 0 && isImplied(segments[i - 1], segment, grid)) spans.at(-1)?.segments.push(segment);
    else spans.push({ first: i, segments: [segment], shape: [] });
  }
  if (closed && spans.length > 1 && isImplied(segments[segments.length - 1], segments[0], grid)) {
    const [opening] = spans.splice(0, 1);
    const last = spans[spans.length - 1];
    last.segments = last.segments.concat(opening.segments);
  }
  for (const span of spans) {
    const cubic = span.segments.length > 1 ? restored(span.segments, grid) : undefined;
    span.shape = cubic ? [cubic] : span.segments;
  }
  return spans;
}
