/** The places along a path in space where a sweep needs a ring. */
import { MOST_PIECES } from "../base/check.js";
import {
  advance3,
  angle3,
  direction3,
  distance3,
  dot3,
  length3,
  minus3,
  type Point3,
} from "../base/space.js";

/** A point of a path, and its unit tangent, which is zero where the path has no direction. */
interface Waypoint {
  point: Point3;
  tangent: Point3;
}

/** A waypoint, and the length of path before it. */
export interface Station extends Waypoint {
  length: number;
  /** The part of a stretch that leads to it from the station before, unless that is a gap. */
  way?: { stretch: Stretch; t0: number; t1: number } | undefined;
}

/** A part of a path, for t from 0 to 1. */
export interface Stretch {
  at(t: number): Waypoint;
  /** The curvature, as a vector toward its centre. */
  bendAt(t: number): Point3;
  /** How many samples show all of its bends. */
  samples: number;
}

/** How far a tube's wall is from its path, and how far the wall may stray between two rings. */
export interface Wall {
  radius: number;
  tolerance: number;
}

/** The most that a tube turns between two rings, however loose the tolerance. */
export const WIDEST_TURN = Math.PI / 4;

/** A wall strays as its ring's normal does, which twist makes swing further than the tangent. */
export const SWING = 1.5;

const LEAST_SAMPLES = 8;
/** Samples can miss the top of an error by this much. */
const SAMPLE_MARGIN = 1.05;
/** An interval that needs more parts than this is halved, since its bend may lie in one half. */
const MOST_PARTS = 8;

export function checkRingCount(count: number): void {
  if (count <= MOST_PIECES) return;
  throw new RangeError(
    "The path needs more than the limit of 65,536 rings: loosen the tolerance, or split the path",
  );
}

/** Into how many parts an interval must be cut, judged by waypoints along it, ends included. */
function partsFor(waypoints: Waypoint[], { radius, tolerance }: Wall): number {
  const [from, to] = [waypoints[0], waypoints[waypoints.length - 1]];
  // What is this small is a sharp corner, whatever it does inside.
  if (waypoints.every(({ point }) => distance3(point, from.point) <= tolerance / 16)) return 1;
  const along = direction3(from.point, to.point);
  const chord = distance3(from.point, to.point);
  const swing = minus3(to.tangent, from.tangent);
  let parts = 1;
  for (const { point, tangent } of waypoints) {
    const reach = Math.min(Math.max(dot3(minus3(point, from.point), along), 0), chord);
    let error = distance3(point, advance3(from.point, along, reach));
    if (length3(tangent) > 0) {
      const blend = advance3(from.tangent, swing, reach / chord || 0);
      error += SWING * radius * distance3(tangent, blend);
    }
    // The error falls with the square of the step.
    const forError = Math.sqrt((SAMPLE_MARGIN * error) / tolerance);
    parts = Math.max(parts, forError, angle3(from.tangent, tangent) / WIDEST_TURN);
  }
  return Math.ceil(parts);
}

/** Adds the stations of a stretch after t0, up to and with t1. */
function addStations(
  stations: Station[],
  stretch: Stretch,
  t0: number,
  t1: number,
  wall: Wall,
): void {
  const between = (i: number, count: number) => (i === count ? t1 : t0 + ((t1 - t0) * i) / count);
  const steps = Math.max(LEAST_SAMPLES, Math.ceil(stretch.samples * (t1 - t0)));
  const waypoints = Array.from({ length: steps + 1 }, (_, i) => stretch.at(between(i, steps)));
  // A curve that jumps never gets small.
  const needed = t1 - t0 < 1e-12 ? 1 : partsFor(waypoints, wall);
  if (needed > 1) {
    checkRingCount(needed);
    const parts = needed > MOST_PARTS ? 2 : needed;
    for (let i = 0; i < parts; i++) {
      addStations(stations, stretch, between(i, parts), between(i + 1, parts), wall);
    }
    return;
  }
  let { length } = stations[stations.length - 1];
  for (let i = 0; i < steps; i++) length += distance3(waypoints[i].point, waypoints[i + 1].point);
  stations.push({ ...waypoints[steps], length, way: { stretch, t0, t1 } });
  checkRingCount(stations.length);
}

/**
 * Stations along stretches that follow one another, so close that a wall drawn straight between
 * them keeps its tolerance. A gap is bridged by a line, and a joint has a station for each side.
 */
export function stationsAlong(
  stretches: readonly Stretch[],
  closed: boolean,
  wall: Wall,
): Station[] {
  const stations: Station[] = [{ ...stretches[0].at(0), length: 0 }];
  const goTo = (waypoint: Waypoint) => {
    const last = stations[stations.length - 1];
    const gap = distance3(last.point, waypoint.point);
    const length = last.length + gap;
    if (gap > wall.tolerance / 16) {
      const tangent = direction3(last.point, waypoint.point);
      stations.push(
        { ...last, tangent, way: undefined },
        { point: waypoint.point, tangent, length },
      );
    }
    stations.push({ point: waypoint.point, tangent: waypoint.tangent, length });
  };
  for (const stretch of stretches) {
    goTo(stretch.at(0));
    addStations(stations, stretch, 0, 1, wall);
  }
  if (closed) goTo(stations[0]);
  return stations;
}
