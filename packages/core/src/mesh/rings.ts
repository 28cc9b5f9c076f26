/** The rings of a tube: where they stand, and frames for them that do not twist. */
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

/** Turns a vector about a unit axis, by the right-hand rule. */
function turned(v: Point3, axis: Point3, angle: number): Point3 {
  const inward = advance3(v, across3(v, axis), Math.cos(angle) - 1);
  return advance3(inward, cross3(axis, v), Math.sin(angle));
}

/** A unit normal that points away from the axis least along the tangent. */
function anyNormal(tangent: Point3): Point3 {
  const [x, y, z] = [tangent.x, tangent.y, tangent.z].map(Math.abs);
  const least = z <= Math.min(x, y) ? "z" : y <= x ? "y" : "x";
  return unit3(across3({ x: 0, y: 0, z: 0, [least]: -1 }, tangent));
}

/** Carries a ring's normal on by the least rotation. Round a sharp corner, rings fan out. */
function addRings(rings: Ring[], station: Station, step: number): void {
  const last = rings[rings.length - 1];
  const turn = angle3(last.tangent, station.tangent);
  // A path that doubles back may turn about any normal.
  const square = cross3(last.tangent, station.tangent);
  const axis = length3(square) > 1e-9 ? unit3(square) : last.normal;
  const carried = (tangent: Point3, angle: number) =>
    unit3(across3(turned(last.normal, axis, angle), tangent));
  const steps = Math.ceil(turn / step);
  checkRingCount(rings.length + steps);
  for (let i = 1; i < steps; i++) {
    const tangent = turned(last.tangent, axis, (turn * i) / steps);
    rings.push({ ...last, tangent, normal: carried(tangent, (turn * i) / steps) });
  }
  rings.push({ ...station, normal: carried(station.tangent, turn) });
}

/**
 * Round a loop that is not flat, the normal comes back turned. The bends undo that, each by its
 * share of the turning, so that straight runs need no rings for it.
 */
function untwist(rings: Ring[]): void {
  const [first, last] = [rings[0], rings[rings.length - 1]];
  const across = dot3(cross3(last.normal, first.normal), first.tangent);
  const twist = Math.atan2(across, dot3(last.normal, first.normal));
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
 * Two or more rings for a tube along a path. The last ring of a closed tube is its first again.
 * @throws RangeError where more than 65,536 are needed.
 */
export function ringsAlong(stretches: readonly Stretch[], closed: boolean, wall: Wall): Ring[] {
  const stations = stationsAlong(stretches, closed, wall);
  const hasTangent = ({ tangent }: Station) => length3(tangent) > 0;
  const { tangent } = stations.find(hasTangent) ?? { tangent: { x: 0, y: 0, z: 1 } };
  const rings = [{ ...stations[0], tangent, normal: anyNormal(tangent) }];
  if (closed) stations[stations.length - 1].tangent = tangent;

  // The chord of a turn strays from a circle by an eighth of the turn squared.
  const step = Math.min(Math.sqrt((8 * wall.tolerance) / (SWING * wall.radius)), WIDEST_TURN);
  for (const station of stations) {
    const last = rings[rings.length - 1];
    const next = hasTangent(station) ? station : { ...station, tangent: last.tangent };
    const moves =
      distance3(last.point, next.point) + wall.radius * angle3(last.tangent, next.tangent);
    if (moves > wall.tolerance / 64) addRings(rings, next, step);
  }
  // The path's end has a ring, however near the one before it.
  const last = rings.length > 1 ? (rings.pop() as Ring) : rings[0];
  const { point, length } = stations[stations.length - 1];
  rings.push({ ...last, point, length });
  if (closed) untwist(rings);
  return rings;
}
