/** Arcs in 3D. Each is fitted in its own plane and then placed. */

import type { Options } from "@bezarc/core";
import { checkFinite, copyOptions, invalid } from "@bezarc/core/adapter";
import { arcAround, arcThroughInSpace, checkObject, type SpaceArc } from "@bezarc/core/internal";
import { Vector3, type Vector3Like } from "three";
import { type ArcPath, pathOf } from "./arc-path.js";
import { drawArc, onPlane } from "./draw-contours.js";

function vectorOf(name: string, point: Vector3Like): Vector3 {
  if (typeof point !== "object" || point === null) throw invalid(name, "a Vector3", point);
  const vector = new Vector3().copy(point);
  for (const axis of ["x", "y", "z"] as const) checkFinite(`${name}.${axis}`, vector[axis]);
  return vector;
}

const pathOn = ({ arc, plane }: SpaceArc, options: Options): ArcPath<Vector3> =>
  pathOf(drawArc(arc, onPlane(plane), copyOptions(options)));

/**
 * The circular arc from a through b to c. Collinear points give the line from a to c.
 * @throws RangeError if a and c are the same point, and for a number that is not finite.
 */
export function arcCurveThrough(
  a: Vector3Like,
  b: Vector3Like,
  c: Vector3Like,
  options: Options = {},
): ArcPath<Vector3> {
  const arc = arcThroughInSpace(vectorOf("a", a), vectorOf("b", b), vectorOf("c", c));
  if (!arc)
    throw new RangeError("a and c are the same point: use arcCurveAround for a full circle");
  return pathOn(arc, options);
}

/** A point turning about an axis. */
export interface ArcAroundInit {
  /** Any point on the axis. */
  center: Vector3Like;
  /** Of any length. A positive sweep turns about it by the right-hand rule. */
  axis: Vector3Like;
  /** The first point. */
  from: Vector3Like;
  /** In radians: a full circle by default. */
  sweep?: number;
}

/**
 * The arc that a point traces as it turns about an axis. With no sweep, the path is that point.
 * @throws RangeError for a zero axis, a point on the axis, or a number that is not finite.
 */
export function arcCurveAround(init: ArcAroundInit, options: Options = {}): ArcPath<Vector3> {
  checkObject("init", init);
  const { sweep = 2 * Math.PI } = init;
  const [center, axis, from] = (["center", "axis", "from"] as const).map((name) =>
    vectorOf(name, init[name]),
  );
  if (axis.lengthSq() === 0) throw new RangeError("axis must not be the zero vector");
  const arc = arcAround(center, axis, from, sweep);
  if (!arc) throw new RangeError("from lies on the axis, so the arc has no radius");
  return pathOn(arc, options);
}
