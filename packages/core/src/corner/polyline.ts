/** Where the arcs go that round a polyline's corners, in the plane or in space. */
import { DUST } from "../base/angle.js";
import { checkFinite, checkLength, checkPoint } from "../base/check.js";
import type { Point } from "../base/types.js";

/** A point in space. */
export interface Point3 extends Point {
  z: number;
}

/** A vertex, and where its arc leaves and joins the legs. All three are equal if it stays sharp. */
export interface Corner {
  from: Point3;
  vertex: Point3;
  to: Point3;
}

const minus = (a: Point3, b: Point3): Point3 => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });
const norm = ({ x, y, z }: Point3): number => Math.hypot(x, y, z);
const scaled = ({ x, y, z }: Point3, k: number): Point3 => ({ x: x * k, y: y * k, z: z * k });
const toward = (a: Point3, b: Point3): Point3 => scaled(minus(b, a), 1 / norm(minus(b, a)));
const same = (a: Point3, b: Point3): boolean => norm(minus(a, b)) <= DUST * norm(a);

/** Turns closer than this to none or to a reversal, in radians, are taken as such. */
const FLAT = 1e-9;

/** tan(turn / 2): the length of leg that an arc of radius 1 takes up. */
function reachAt(before: Point3, vertex: Point3, after: Point3): number {
  const [u, v] = [toward(before, vertex), toward(vertex, after)];
  return norm(minus(v, u)) / norm(minus(v, scaled(u, -1)));
}

/** Without repeated points, and without those where the line runs straight on. */
function turningPoints(points: Point3[], closed: boolean): Point3[] {
  const distinct = points.filter((point, i) => i === 0 || !same(points[i - 1], point));
  const last = () => distinct.length - 1;
  while (closed && last() > 0 && same(distinct[0], distinct[last()])) distinct.pop();
  return distinct.filter((point, i) => {
    if (last() === 0 || (!closed && (i === 0 || i === last()))) return true;
    return (
      reachAt(distinct[i - 1] ?? distinct[last()], point, distinct[i + 1] ?? distinct[0]) > FLAT
    );
  });
}

/**
 * Fits an arc of a radius into each corner of a polyline. Where a leg is too short, the arcs at its
 * ends shrink in proportion until they meet, and then share their point. Points that repeat or lie
 * straight on are dropped. Open ends and corners that double back stay sharp.
 * @throws RangeError or TypeError for a number that is not finite, or a negative radius.
 */
export function roundCorners(
  points: readonly (Point & { z?: number })[],
  radius: number,
  closed: boolean,
): Corner[] {
  checkLength("radius", radius);
  const checked = points.map((point, i) => {
    checkPoint(`points[${i}]`, point);
    checkFinite(`points[${i}].z`, point.z ?? 0);
    return { x: point.x, y: point.y, z: point.z ?? 0 };
  });
  const vertices = turningPoints(checked, closed);
  const count = vertices.length;
  const [previous, next] = [count - 1, 1].map((step) => (i: number) => (i + step) % count);

  const legs = vertices.map((vertex, i) => norm(minus(vertices[next(i)], vertex)));
  const wanted = vertices.map((vertex, i) => {
    if (count < 2 || (!closed && (i === 0 || i === count - 1))) return 0;
    const reach = reachAt(vertices[previous(i)], vertex, vertices[next(i)]);
    return reach < 1 / FLAT ? Math.min(radius * reach, legs[previous(i)], legs[i]) : 0;
  });
  const room = legs.map((leg, i) => leg / (wanted[i] + wanted[next(i)]) || 1);
  const reaches = wanted.map((reach, i) => reach * Math.min(1, room[previous(i)], room[i]));

  const corners = vertices.map((vertex, i) => {
    const onLeg = (other: number) =>
      reaches[i] > 0 ? minus(vertex, scaled(toward(vertices[other], vertex), reaches[i])) : vertex;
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
