/** The shapes with rounded corners. */
import type { CornerRadii, Point } from "@bezarc/core";
import { invalid, isBezier, roundCorners } from "@bezarc/core/adapter";
import {
  asSqueezedRectangle,
  controls,
  cornerBetween,
  distance,
  fittedRadii,
  fromControls,
  lineBetween,
  type Part,
  rotated,
  roundRectContour,
  startOf,
} from "@bezarc/core/internal";
import type { Arguments } from "./arguments.js";
import { Fitting, type ShapeMaker } from "./drawing.js";
import type { Scope } from "./scope.js";
import { checkPair, checkRadii, isObject } from "./values.js";

/** The index of the corner that starts nearest to a point. */
function cornerNear(parts: Part[], point: Point): number {
  const gaps = parts.map((part) => (isBezier(part) ? Infinity : distance(part.from, point)));
  return gaps.indexOf(Math.min(...gaps));
}

/** Paper limits each axis on its own, which makes a negative side all corner. */
function papersRadius(args: Arguments, width: number, height: number): Point | undefined {
  const wanted = args.peek("radius") === undefined ? new args.scope.Size(0, 0) : args.radii();
  checkRadii(wanted);
  if (wanted.isZero()) return undefined;
  return { x: Math.min(wanted.width, width / 2), y: Math.min(wanted.height, height / 2) };
}

/** From the corner at the bottom left, clockwise on screen. */
export const rectangle: ShapeMaker = (args) => {
  const { x, y, width, height } = args.rectangle();
  // Paper reads a list of one or two as a size. A longer one is as in CSS, from the top left.
  const given = args.peek("radius");
  const isList = Array.isArray(given) && given.length > 2;
  const shared = isList ? undefined : papersRadius(args, width, height);
  const radii = isList
    ? fittedRadii(width, height, args.take("radius") as CornerRadii)
    : Array<Point>(4).fill(shared ?? { x: 0, y: 0 });
  const radius = radii.map((each) => ({ x: Math.abs(each.x), y: Math.abs(each.y) }));
  const { options } = args;
  const smoothing = args.smoothing();

  // As in Paper, a plain rectangle keeps the sides and corners that have no length.
  const keepEmpty = smoothing === 0 || options.pieces !== undefined;
  const { segments } = roundRectContour({ x, y, width, height, radius, smoothing }, { keepEmpty });
  const first = keepEmpty
    ? segments.length / 2 + 1
    : cornerNear(segments, { x: x + radii[3].x, y: y + height });
  const keepsCorners = isList ? options.pieces !== undefined : keepEmpty && shared !== undefined;
  const outline = new Fitting(options);
  for (const part of rotated(segments, first)) {
    outline.add(part, keepsCorners ? 1 : 0);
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
export const roundedPolygon: ShapeMaker = (args) => {
  const given = args.take("points");
  if (!Array.isArray(given)) throw invalid("points", "a list of points", given);
  const points = Array.from(given, (point, i) => vertexOf(args.scope, `points[${i}]`, point));
  const radius = args.take("radius") as number | number[];
  const closed = Boolean(args.take("closed") ?? true);
  const smoothing = args.smoothing();
  const { options } = args;
  const corners = roundCorners(points, radius, closed, smoothing);
  if (corners.length === 0) return { contours: [], curvatureError: 0, distanceError: 0 };

  const outline = new Fitting(options);
  const squeezed = closed && !options.pieces && asSqueezedRectangle(points, radius, smoothing);
  if (squeezed) {
    for (const part of squeezed.parts) outline.add(part);
    const drawing = outline.drawing(points[0], true);
    const [{ segments }] = drawing.contours;
    const placed = segments.map((curve) =>
      fromControls(controls(curve).map(({ x, y }) => squeezed.plane(x, y))),
    );
    // A copy would read the errors, and so measure every corner.
    return Object.assign(drawing, {
      contours: [{ start: startOf(placed[0]), segments: placed, closed }],
    });
  }

  // A smooth corner is a transition, an arc and a transition.
  const leastCurves = (options.pieces ?? 0) * (smoothing > 0 ? 3 : 1);
  for (const [i, { from, vertex, to }] of corners.entries()) {
    const next = corners.at(closed ? (i + 1) % corners.length : i + 1);
    if (!next) break;
    if (closed || i > 0) outline.add(cornerBetween(from, vertex, to, smoothing), leastCurves);
    const hasLength = next.from.x !== to.x || next.from.y !== to.y;
    if (hasLength || leastCurves > 0) outline.add(lineBetween(to, next.from));
  }
  return outline.drawing(corners[0].from, closed);
};
