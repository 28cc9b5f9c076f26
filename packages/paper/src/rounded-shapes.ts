/** The shapes with rounded corners. */
import type { Errors, Point } from "@bezarc/core";
import {
  type Bezier,
  cornerBetween,
  fitContour,
  invalid,
  isBend,
  isBezier,
  type Part,
  roundCorners,
  roundRectContour,
  startOf,
  worstOf,
} from "@bezarc/core/adapter";
import type { Shape } from "./drawing.js";
import type { Scope } from "./scope.js";
import { checkPair, checkRadii, isObject } from "./values.js";

const lineOf = (from: Point, to: Point): Bezier => [from.x, from.y, to.x, to.y];

/** The index of the corner that starts nearest to a point. */
function cornerNear(parts: Part[], { x, y }: Point): number {
  const gaps = parts.map((part) =>
    isBezier(part) ? Infinity : Math.hypot(part.from.x - x, part.from.y - y),
  );
  return gaps.indexOf(Math.min(...gaps));
}

/** From the corner at the bottom left, clockwise on screen. */
export const rectangle: Shape = (args) => {
  const { x, y, width, height } = args.rectangle();
  const wanted = args.peek("radius") === undefined ? new args.scope.Size(0, 0) : args.radii();
  checkRadii(wanted);
  const { options } = args;
  const smoothing = args.smoothing();
  // Paper limits each axis on its own, which makes a negative side all corner.
  const isSharp = wanted.isZero();
  const rx = isSharp ? 0 : Math.min(wanted.width, width / 2);
  const ry = isSharp ? 0 : Math.min(wanted.height, height / 2);
  const radius = { x: Math.abs(rx), y: Math.abs(ry) };

  // As in Paper, a plain rectangle keeps the sides and corners that have no length.
  const keepEmpty = smoothing === 0 || options.pieces !== undefined;
  const { segments } = roundRectContour({ x, y, width, height, radius, smoothing }, { keepEmpty });
  const first = keepEmpty
    ? segments.length / 2 + 1
    : cornerNear(segments, { x: x + rx, y: y + height });
  const parts = [...segments.slice(first), ...segments.slice(0, first)].map((part) => {
    const vanishes = !isBezier(part) && !isBend(part) && part.kind === "empty" && !options.pieces;
    return vanishes && !isSharp ? lineOf(part.from, part.to) : part;
  });
  const fit = fitContour({ start: startOf(parts[0]), segments: parts, closed: true }, options);
  return { contours: [fit], curvatureError: fit.curvatureError, distanceError: fit.distanceError };
};

/** A point in any of Paper's forms, or that of a segment. */
function vertexOf(scope: Scope, name: string, given: unknown): Point {
  if (!(isObject(given) && "point" in given)) {
    checkPair(name, given);
    return new scope.Point(given as paper.Point);
  }
  checkPair(`${name}.point`, given.point);
  const segment = new scope.Segment(given);
  if (!segment.hasHandles()) return segment.point;
  throw new TypeError(`${name} has handles, which a polygon would lose: call filletCorners`);
}

/** With `pieces`, a side of no length stays, and a corner has as many curves at any radius. */
export const roundedPolygon: Shape = (args) => {
  const given = args.take("points");
  if (!Array.isArray(given)) throw invalid("points", "a list of points", given);
  const points = Array.from(given, (point, i) => vertexOf(args.scope, `points[${i}]`, point));
  const radius = args.take("radius") as number | number[];
  const closed = Boolean(args.take("closed") ?? true);
  const smoothing = args.smoothing();
  const { options } = args;
  const corners = roundCorners(points, radius, closed, smoothing);
  let errors: Errors = { curvatureError: 0, distanceError: 0 };
  if (corners.length === 0) return { contours: [], ...errors };

  // A smooth corner is a transition, an arc and a transition.
  const leastCurves = (options.pieces ?? 0) * (smoothing > 0 ? 3 : 1);
  const segments: Bezier[] = [];
  for (const [i, { from, vertex, to }] of corners.entries()) {
    const next = corners.at(closed ? (i + 1) % corners.length : i + 1);
    if (next && (closed || i > 0)) {
      const corner = cornerBetween(from, vertex, to, smoothing);
      const fit = fitContour({ start: from, segments: [corner], closed: false }, options);
      errors = worstOf(errors, fit);
      for (const curve of fit.segments) segments.push(curve);
      for (let n = fit.segments.length; n < leastCurves; n++) segments.push(lineOf(to, to));
    }
    const hasSide = next && (leastCurves > 0 || next.from.x !== to.x || next.from.y !== to.y);
    if (hasSide) segments.push(lineOf(to, next.from));
  }
  return { contours: [{ start: corners[0].from, segments, closed }], ...errors };
};
