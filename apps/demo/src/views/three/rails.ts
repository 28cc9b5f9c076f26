/** The same bent rail twice: with classic arcs, and with our smooth corners. */
import { centerArc, classicCubics, type Options, type Point } from "@bezarc/core";
import { type ArcPath, roundedPolyline } from "@bezarc/three";
import { CubicBezierCurve3, Vector3 } from "three";
import { worst } from "../../ui/numbers.js";

/** Its legs are long enough that no bend up to a radius of 1.4 has to shrink, at any smoothing. */
const CORNERS = [
  [4, 0, 4],
  [4, 0, 0],
  [0, 0, 0],
  [0, 0, -4],
  [-4, 0, -4],
  [-4, 0, 4],
];

export function ourRail(radius: number, smoothing: number, options: Options): ArcPath<Vector3> {
  return roundedPolyline(
    { points: CORNERS.map((point) => new Vector3(...point)), radius, smoothing, closed: true },
    options,
  );
}

export function classicRail(radius: number): ArcPath<Vector3> {
  const rail = ourRail(radius, 0, {});
  const bends = rail.curves
    .filter((curve) => curve instanceof CubicBezierCurve3)
    .map(({ v0, v1, v2, v3 }) => {
      const sweep = v1.clone().sub(v0).angleTo(v3.clone().sub(v2));
      const flat = classicCubics(centerArc({ center: { x: 0, y: 0 }, radius, start: 0, sweep }));
      const handle = flat.points[3];
      v1.sub(v0).setLength(handle).add(v0);
      v2.sub(v3).setLength(handle).add(v3);
      return flat;
    });
  // A copy measures its length afresh.
  return Object.assign(rail.clone(), worst(bends));
}

/** The ride at constant speed. */
export interface Ride {
  /** Where on the rail the lap starts: halfway along a straight, so that two laps keep step. */
  start: number;
  /** The sideways acceleration at shares of the way, over that in a plain arc. */
  points: Point[];
  /** Its greatest step, and its greatest value. */
  jump: number;
  peak: number;
}

const SAMPLES = 720;
/** How far to either side of a joint it is read, as a share of the way. */
const BESIDE = 1e-9;

export function rideOn(rail: ArcPath<Vector3>, radius: number): Ride {
  const lengths = rail.getCurveLengths();
  const start = (1 + lengths[lengths.length - 2] / rail.getLength()) / 2;
  const at = (x: number) => ({ x, y: rail.getCurvature((start + x) % 1) * radius });
  const joints = lengths.map((length) => {
    const share = (1 + length / rail.getLength() - start) % 1;
    return [at(share - BESIDE), at(share + BESIDE)];
  });
  const even = Array.from({ length: SAMPLES + 1 }, (_, i) => at(i / SAMPLES));
  const points = [...even, ...joints.flat()].sort((a, b) => a.x - b.x);
  return {
    start,
    points,
    jump: Math.max(...joints.map(([before, after]) => Math.abs(after.y - before.y))),
    peak: Math.max(...points.map(({ y }) => y)),
  };
}
