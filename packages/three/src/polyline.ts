import type { Options, Point } from "@bezarc/core";
import { type Corner, fitContour, invalid, roundCorners } from "@bezarc/core/adapter";
import {
  asSqueezedRectangle,
  checkObject,
  cornerBetween,
  optionsIn,
  type Part,
  type Plane,
  planeThrough,
} from "@bezarc/core/internal";
import type { Vector3 } from "three";
import { lifted } from "./along.js";
import { type ArcPath, pathOf } from "./arc-path.js";
import {
  bezierOf,
  type Curves,
  drawFit,
  errorsOf,
  exactly,
  joinCurves,
  onPlane,
} from "./draw-contours.js";

/** A polyline, and the kind of its bends. */
export interface RoundedPolylineInit extends Options {
  /** 2D points lie in the plane z = 0. */
  points: readonly (Point & { z?: number })[];
  /** One for all, or one for each point. Bends shrink where the legs are too short for it. */
  radius: number | readonly number[];
  /** From 0, the default, for plain arcs, to 1. Above 0, the curvature has no jump. */
  smoothing?: number;
  /** Whether the last point joins the first: false by default. */
  closed?: boolean;
}

const ORIGIN = { x: 0, y: 0 };

/** Fits parts that start at a plane's origin, and places them. */
function drawParts(segments: Part[], plane: Plane, options: Options): Curves<Vector3> {
  const fit = fitContour({ start: ORIGIN, segments, closed: false }, options);
  return drawFit({ curves: fit.segments, ...errorsOf(fit) }, onPlane(plane));
}

/** A bend is fitted in its own plane. A sharp one has no curves, unless `pieces` asks for them. */
function drawCorner(
  { from, vertex, to }: Corner,
  smoothing: number,
  options: Options,
): Curves<Vector3> {
  const flat = planeThrough(from, vertex, to);
  const part = cornerBetween(ORIGIN, flat.other, flat.to, smoothing);
  // A smooth corner is a transition, an arc and a transition, or at 1 only the transitions.
  const count = flat.to.x > 0 || smoothing === 0 ? 1 : smoothing < 1 ? 3 : 2;
  return drawParts(Array(count).fill(part), flat.plane, options);
}

/**
 * A 3D polyline with a bend in each corner. Repeated points and points straight on are skipped, and
 * a corner that doubles back stays sharp.
 * @throws RangeError for fewer than two distinct points, a negative radius, a smoothing outside 0
 * to 1, or a number that is not finite.
 */
export function roundedPolyline(
  init: RoundedPolylineInit,
  options: Options = {},
): ArcPath<Vector3> {
  checkObject("polyline", init);
  const settings = optionsIn(init, options);
  const { points, radius, smoothing = 0, closed = false } = init;
  if (!Array.isArray(points)) throw invalid("points", "a list of Vector3 or Vector2", points);
  if ("smoothing" in options)
    throw new TypeError("smoothing goes beside points and radius, not among the options");
  const corners = roundCorners(points, radius, closed, smoothing);
  if (corners.length < 2) throw new RangeError("points must hold at least two distinct points");

  const rectangle = closed && !settings.pieces && asSqueezedRectangle(points, radius, smoothing);
  if (rectangle) return pathOf(drawParts(rectangle.parts, rectangle.plane, settings));

  const parts: Curves<Vector3>[] = [];
  for (const [i, corner] of corners.entries()) {
    if (!closed && i === corners.length - 1) break;
    if (closed || i > 0) parts.push(drawCorner(corner, smoothing, settings));
    const [from, to] = [corner.to, corners[(i + 1) % corners.length].from].map(lifted);
    // Masters must have the line even where one of them gives it no length.
    if (settings.pieces || !from.equals(to)) parts.push(exactly([bezierOf([from, to])]));
  }
  return pathOf(joinCurves(parts));
}
