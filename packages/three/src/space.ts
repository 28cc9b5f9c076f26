/** Arcs in 3D. Each is fitted in its own plane and then placed. */
import { arcThrough, centerArc, type Options, tangentArc } from "@bezarc/core";
import { checkFinite, checkOptions, invalid, roundCorners } from "@bezarc/core/adapter";
import { Vector3, type Vector3Like } from "three";
import { type ArcPath, pathOf } from "./arc-path.js";
import { bezierOf, type Fit, fit } from "./curves.js";

const ORIGIN = { x: 0, y: 0 };

function vectorOf(name: string, point: Vector3Like): Vector3 {
  if (typeof point !== "object" || point === null) throw invalid(name, "a Vector3", point);
  for (const axis of ["x", "y", "z"] as const) checkFinite(`${name}.${axis}`, point[axis]);
  return new Vector3().copy(point);
}

/** The plane of three points, with `from` at its origin and `to` on its x axis. */
function planeOf(from: Vector3, other: Vector3, to: Vector3) {
  const chord = from.distanceTo(to);
  const u = to.clone().sub(from).normalize();
  const v = other.clone().sub(from);
  const x = v.dot(u);
  const height = v.addScaledVector(u, -x).length();
  const noise = 8 * Number.EPSILON * (from.length() + other.length() + to.length());
  const y = height > noise * Math.max(1, Math.abs(x) / chord) ? height : 0;
  v.projectOnPlane(u).normalize();
  // The given ends come back bit for bit.
  const place = (along: number, across: number) =>
    along === chord && across === 0
      ? to.clone()
      : from.clone().addScaledVector(u, along).addScaledVector(v, across);
  return { place, other: { x, y }, to: { x: chord, y: 0 } };
}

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
  const [from, through, to] = [vectorOf("a", a), vectorOf("b", b), vectorOf("c", c)];
  if (from.distanceTo(to) === 0) {
    throw new RangeError("a and c are the same point: use arcCurveAround for a full circle");
  }
  const plane = planeOf(from, through, to);
  return pathOf([fit(arcThrough(ORIGIN, plane.other, plane.to), plane.place, options)]);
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
 * The arc that a point traces as it turns about an axis.
 * @throws RangeError for a zero axis, a zero sweep, a point on the axis, or a number that is not
 * finite.
 */
export function arcCurveAround(init: ArcAroundInit, options: Options = {}): ArcPath<Vector3> {
  const { sweep = 2 * Math.PI } = init;
  const [center, axis, from] = (["center", "axis", "from"] as const).map((name) =>
    vectorOf(name, init[name]),
  );
  if (axis.lengthSq() === 0) throw new RangeError("axis must not be the zero vector");
  if (sweep === 0) throw new RangeError("sweep must not be 0");
  const outward = from.clone().sub(center).projectOnPlane(axis.normalize());
  const radius = outward.length();
  if (radius <= 8 * Number.EPSILON * (from.length() + center.length())) {
    throw new RangeError("from lies on the axis, so the arc has no radius");
  }
  const ahead = axis.cross(outward.divideScalar(radius));
  const arc = centerArc({ center: { x: -radius, y: 0 }, radius, start: 0, sweep });
  const place = (x: number, y: number) =>
    from.clone().addScaledVector(outward, x).addScaledVector(ahead, y);
  return pathOf([fit(arc, place, options)]);
}

/** A polyline, and the radius of its bends. */
export interface RoundedPolylineInit {
  points: readonly Vector3Like[];
  /** Bends shrink where the legs are too short for it. */
  radius: number;
  /** Whether the last point joins the first: false by default. */
  closed?: boolean;
}

/**
 * A polyline with an arc in each corner. Repeated points and points straight on are skipped, and a
 * corner that doubles back stays sharp.
 * @throws RangeError for fewer than two distinct points, a negative radius, or a number that is not
 * finite.
 */
export function roundedPolyline(
  init: RoundedPolylineInit,
  options: Options = {},
): ArcPath<Vector3> {
  checkOptions(options);
  const { points, radius, closed = false } = init;
  if (!Array.isArray(points)) throw invalid("points", "a list of Vector3", points);
  const corners = roundCorners(points, radius, closed);
  if (corners.length < 2) throw new RangeError("points must hold at least two distinct points");

  const fits = corners.flatMap((corner, i) => {
    const next = corners[i + 1] ?? (closed ? corners[0] : { from: corner.to });
    const [from, vertex, to, onward] = [corner.from, corner.vertex, corner.to, next.from].map(
      (point) => new Vector3().copy(point),
    );
    const parts: Fit<Vector3>[] = [];
    if (!from.equals(to)) {
      const plane = planeOf(from, vertex, to);
      parts.push(fit(tangentArc(ORIGIN, plane.other, plane.to), plane.place, options));
    }
    if (!to.equals(onward)) {
      parts.push({ curves: [bezierOf([to, onward])], curvatureError: 0, distanceError: 0 });
    }
    return parts;
  });
  return pathOf(fits);
}
