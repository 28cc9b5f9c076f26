/** Where the corners go that round a polyline, in the plane or in space. */

import { checkFinite, checkLength, checkPoint, checkShare, invalid } from "../../base/check.js";
import { stepsIn } from "../../base/list.js";
import { noiseOf } from "../../base/noise.js";
import {
  across3,
  advance3,
  direction3,
  distance3,
  dot3,
  length3,
  minus3,
  type Point3,
} from "../../base/space.js";
import type { Point } from "../../base/types.js";
import { proportionsOf } from "../ideal/between-lines.js";
import { FLAT, rectangleScale, squeezedRectangle } from "./rectangle.js";
import { type Claim, share } from "./share.js";

/** A vertex, and where its arc leaves and joins the legs. All three are equal if it stays sharp. */
export interface Corner {
  from: Point3;
  vertex: Point3;
  to: Point3;
}

interface Vertex extends Point3 {
  radius: number;
}

/** tan(turn / 2): the length of leg that an arc of radius 1 takes up. */
function halfTangentAt(before: Point3, vertex: Point3, after: Point3): number {
  const [u, v] = [direction3(before, vertex), direction3(vertex, after)];
  return distance3(v, u) / length3(advance3(v, u, 1));
}

/** Without repeated points, and without those where the line runs straight on. */
function turningPoints(points: Vertex[], closed: boolean): Vertex[] {
  const noise = noiseOf(points);
  const straightOn = (before: Point3, point: Point3, after: Point3) => {
    const [first, second] = [minus3(point, before), minus3(after, point)];
    const off = length3(across3(first, direction3(before, after)));
    return dot3(first, second) > 0 && (off <= noise || halfTangentAt(before, point, after) <= FLAT);
  };
  const kept: Vertex[] = [];
  const fromEnd = (count: number) => kept[kept.length - count];
  for (const point of points) {
    if (kept.length > 0 && distance3(fromEnd(1), point) <= noise) continue;
    if (kept.length > 1 && straightOn(fromEnd(2), fromEnd(1), point)) kept.pop();
    kept.push(point);
  }
  if (!closed) return kept;
  while (kept.length > 1 && distance3(kept[0], fromEnd(1)) <= noise) kept.pop();
  if (kept.length > 2 && straightOn(fromEnd(2), fromEnd(1), kept[0])) kept.pop();
  if (kept.length > 2 && straightOn(fromEnd(1), kept[0], kept[1])) kept.shift();
  return kept;
}

function checkedVertices(
  points: readonly (Point & { z?: number })[],
  radius: number | readonly number[],
): Vertex[] {
  const listed = Array.isArray(radius);
  if (!listed) checkLength("radius", radius as number);
  else if (radius.length !== points.length) {
    throw invalid("radius.length", `${points.length}, one for each point`, radius.length);
  }
  return points.map((point, i) => {
    checkPoint(`points[${i}]`, point);
    checkFinite(`points[${i}].z`, point.z ?? 0);
    if (listed) checkLength(`radius[${i}]`, radius[i]);
    return { x: point.x, y: point.y, z: point.z ?? 0, radius: listed ? radius[i] : radius };
  });
}

/**
 * Fits a corner of a radius into each vertex of a polyline. Where a leg is too short, the corners
 * at its ends shrink in proportion until they meet, and then share their point. Points that repeat
 * or lie straight on are dropped. Open ends and corners that double back stay sharp.
 * @param radius One for all, or one for each point.
 * @throws RangeError or TypeError for a number that is not finite, or a negative radius.
 */
export function roundCorners(
  points: readonly (Point & { z?: number })[],
  radius: number | readonly number[],
  closed: boolean,
  smoothing = 0,
): Corner[] {
  checkShare("smoothing", smoothing);
  const turning = turningPoints(checkedVertices(points, radius), closed);
  const vertices = turning.map(({ x, y, z }) => ({ x, y, z }));
  const count = vertices.length;
  const { previous, next } = stepsIn(vertices);

  const legs = vertices.map((vertex, i) => distance3(vertices[next(i)], vertex));
  const radii = turning.map((vertex) => vertex.radius);
  const most = (closed ? rectangleScale(vertices, radii) : undefined) ?? 1;
  const claims = vertices.map((vertex, i): Claim => {
    const isEnd = count < 2 || (!closed && (i === 0 || i === count - 1));
    const tangent = isEnd ? 0 : halfTangentAt(vertices[previous(i)], vertex, vertices[next(i)]);
    const reach =
      tangent > 0 && tangent < 1 / FLAT ? radii[i] * proportionsOf(tangent, smoothing).reach : 0;
    return {
      wants: [reach, reach],
      needs: [reach, reach],
      legs: [legs[previous(i)], legs[i]],
      linked: true,
      most,
    };
  });
  const reaches = share(claims).map(
    (rooms, i) => claims[i].wants[0] && claims[i].wants[0] * Math.min(most, ...rooms),
  );

  const corners = vertices.map((vertex, i) => {
    const onLeg = (other: number) =>
      reaches[i] > 0 ? advance3(vertex, direction3(vertices[other], vertex), -reaches[i]) : vertex;
    return { from: onLeg(previous(i)), vertex, to: onLeg(next(i)) };
  });
  for (const [i, corner] of corners.entries()) {
    const following = corners[next(i)];
    if (legs[i] - reaches[i] - reaches[next(i)] > FLAT * legs[i]) continue;
    if (reaches[i] > 0) corner.to = following.from;
    else following.from = corner.to;
  }
  return corners;
}

/** What takes the place of `roundCorners` for a closed polyline that is a rectangle and is short of room. */
export function asSqueezedRectangle(
  points: readonly (Point & { z?: number })[],
  radius: number | readonly number[],
  smoothing: number,
) {
  const turning = turningPoints(checkedVertices(points, radius), true);
  return squeezedRectangle(
    turning,
    turning.map((vertex) => vertex.radius),
    smoothing,
  );
}
