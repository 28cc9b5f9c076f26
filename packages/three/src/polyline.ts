import { type Options, type Point, tangentArc } from "@bezarc/core";
import { invalid, planeThrough, roundCorners } from "@bezarc/core/adapter";
import { Vector3 } from "three";
import { type ArcPath, pathOf } from "./arc-path.js";
import { bezierOf, drawArc, exactly, type Fit, joinFits, onPlane } from "./draw-contours.js";
import { readOptions } from "./options.js";

/** A polyline, and the radius of its bends. */
export interface RoundedPolylineInit {
  /** 2D points lie in the plane z = 0. */
  points: readonly (Point & { z?: number })[];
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
  const settings = readOptions(options);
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
      const flat = planeThrough(from, vertex, to);
      parts.push(
        drawArc(tangentArc({ x: 0, y: 0 }, flat.other, flat.to), onPlane(flat.plane), settings),
      );
    }
    if (!to.equals(onward)) {
      parts.push(exactly([bezierOf([to, onward])]));
    }
    return parts;
  });
  return pathOf(joinFits(fits));
}
