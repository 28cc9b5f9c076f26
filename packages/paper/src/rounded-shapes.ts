/** The shapes with rounded corners. */
import type { Point } from "@bezarc/core";
import { invalid, isBezier, roundCorners } from "@bezarc/core/adapter";
import {
  asSqueezedRectangle,
  controls,
  cornerBetween,
  fromControls,
  lineBetween,
  type Part,
  rotated,
  roundRectContour,
  startOf,
} from "@bezarc/core/internal";
import { Fitting, type Shape } from "./drawing.js";
import type { Scope } from "./scope.js";
import { checkPair, checkRadii, isObject } from "./values.js";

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
  const outline = new Fitting(options);
  for (const part of rotated(segments, first)) {
    outline.add(part, isSharp || !keepEmpty ? 0 : 1);
  }
  return outline.drawing(startOf(segments[first]), true);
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
  if (corners.length === 0) return { contours: [], curvatureError: 0, distanceError: 0 };

  const squeezed = closed && !options.pieces && asSqueezedRectangle(points, radius, smoothing);
  if (squeezed) {
    const flat = squeezed.parts.reduce((outline, part) => outline.add(part), new Fitting(options));
    const {
      contours: [{ segments }],
      ...errors
    } = flat.drawing(points[0], true);
    const placed = segments.map((curve) =>
      fromControls(controls(curve).map(({ x, y }) => squeezed.plane(x, y))),
    );
    return { contours: [{ start: startOf(placed[0]), segments: placed, closed }], ...errors };
  }

  // A smooth corner is a transition, an arc and a transition.
  const leastCurves = (options.pieces ?? 0) * (smoothing > 0 ? 3 : 1);
  const outline = new Fitting(options);
  for (const [i, { from, vertex, to }] of corners.entries()) {
    const next = corners.at(closed ? (i + 1) % corners.length : i + 1);
    if (!next) break;
    if (closed || i > 0) outline.add(cornerBetween(from, vertex, to, smoothing), leastCurves);
    const hasLength = next.from.x !== to.x || next.from.y !== to.y;
    if (hasLength || leastCurves > 0) outline.add(lineBetween(to, next.from));
  }
  return outline.drawing(corners[0].from, closed);
};
