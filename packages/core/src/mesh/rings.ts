/** The rings of a sweep: where they stand, and frames for them that do not twist. */
import {
  across3,
  advance3,
  angle3,
  cross3,
  distance3,
  dot3,
  length3,
  type Point3,
  unit3,
} from "../base/space.js";
import {
  checkRingCount,
  type Station,
  type Stretch,
  SWING,
  stationsAlong,
  type Wall,
  WIDEST_TURN,
} from "./stations.js";

/** A station with a unit normal, from which the ring's vertices are counted. */
export interface Ring extends Station {
  normal: Point3;
}

/** A whole path. */
export interface Route {
  stretches: readonly Stretch[];
  closed: boolean;
}

/** Turns a vector about a unit axis, by the right-hand rule. */
export function turned(v: Point3, axis: Point3, angle: number): Point3 {
  const inward = advance3(v, across3(v, axis), Math.cos(angle) - 1);
  return advance3(inward, cross3(axis, v), Math.sin(angle));
}

/** The turn about a unit axis from one vector to another, both square to it. */
export const rollBetween = (from: Point3, to: Point3, axis: Point3): number =>
  Math.atan2(dot3(cross3(from, to), axis), dot3(from, to));

/** The axis of the least rotation from a ring's tangent to another. */
export function axisToward({ tangent, normal }: Ring, next: Point3): Point3 {
  const square = cross3(tangent, next);
  // A path that doubles back may turn about any normal.
  return length3(square) > 1e-9 ? unit3(square) : normal;
}

/** A ring's normal, after the least rotation that gives it another tangent. */
export function carried(ring: Ring, tangent: Point3): Point3 {
  const normal = turned(ring.normal, axisToward(ring, tangent), angle3(ring.tangent, tangent));
  return unit3(across3(normal, tangent));
}

/** How far a later ring is turned about its tangent, beyond what carrying an earlier one gives. */
export const rollTo = (from: Ring, to: Ring): number =>
  rollBetween(carried(from, to.tangent), to.normal, to.tangent);

/** The unit normal nearest to a direction, or else one that points away from an axis, as three's. */
function firstNormal(tangent: Point3, toward: Point3 | undefined): Point3 {
  const nearest = toward && across3(toward, tangent);
  if (nearest && length3(nearest) > 1e-6) return unit3(nearest);
  const [x, y, z] = [tangent.x, tangent.y, tangent.z].map(Math.abs);
  const least = z <= Math.min(x, y) ? "z" : y <= x ? "y" : "x";
  return unit3(across3({ x: 0, y: 0, z: 0, [least]: -1 }, tangent));
}

/** Carries a ring's normal on by the least rotation. Round a sharp corner, rings fan out. */
function addRings(rings: Ring[], station: Station, step: number): void {
  const last = rings[rings.length - 1];
  const turn = angle3(last.tangent, station.tangent);
  const axis = axisToward(last, station.tangent);
  const steps = Math.ceil(turn / step);
  checkRingCount(rings.length + steps);
  for (let i = 1; i < steps; i++) {
    const tangent = turned(last.tangent, axis, (turn * i) / steps);
    rings.push({ ...last, tangent, normal: carried(last, tangent), way: undefined });
  }
  rings.push({ ...station, normal: carried(last, station.tangent) });
}

/**
 * Round a loop that is not flat, the normal comes back turned. The bends undo that, each by its
 * share of the turning, so that straight runs need no rings for it.
 */
function untwist(rings: Ring[]): void {
  const [first, last] = [rings[0], rings[rings.length - 1]];
  const twist = rollBetween(last.normal, first.normal, first.tangent);
  let total = 0;
  const turning = rings.map(({ tangent }, i) => {
    total += angle3(rings[Math.max(i - 1, 0)].tangent, tangent);
    return total;
  });
  for (const [i, ring] of rings.entries()) {
    ring.normal = turned(ring.normal, ring.tangent, (twist * turning[i]) / total || 0);
  }
}

/**
 * Two or more rings along a path. The last ring of a closed path is its first again.
 * @param toward Where the first ring's normal is to point.
 * @throws RangeError where more than 65,536 are needed.
 */
export function ringsAlong({ stretches, closed }: Route, wall: Wall, toward?: Point3): Ring[] {
  const stations = stationsAlong(stretches, closed, wall);
  const hasTangent = ({ tangent }: Station) => length3(tangent) > 0;
  const { tangent } = stations.find(hasTangent) ?? { tangent: { x: 0, y: 0, z: 1 } };
  const rings: Ring[] = [{ ...stations[0], tangent, normal: firstNormal(tangent, toward) }];
  if (closed) stations[stations.length - 1].tangent = tangent;

  // The chord of a turn strays from a circle by an eighth of the turn squared.
  const step = Math.min(Math.sqrt((8 * wall.tolerance) / (SWING * wall.radius)), WIDEST_TURN);
  for (const station of stations) {
    const last = rings[rings.length - 1];
    const next = hasTangent(station) ? station : { ...station, tangent: last.tangent };
    // An elbow at a joint that is all but smooth would only fold.
    const moves = distance3(last.point, next.point) > wall.tolerance / 64;
    if (moves || angle3(last.tangent, next.tangent) > step / 8) addRings(rings, next, step);
  }
  // The path's end has a ring, however near the one before it.
  const last = rings.length > 1 ? (rings.pop() as Ring) : rings[0];
  const { point, length } = stations[stations.length - 1];
  rings.push({ ...last, point, length });
  if (closed) {
    untwist(rings);
    const { point, tangent, normal } = rings[0];
    Object.assign(rings[rings.length - 1], { point, tangent, normal });
  }
  return rings;
}
