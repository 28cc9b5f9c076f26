/** The same bent rail twice: with the classic handles, and with ours. */
import { centerArc, classicCubics, type Options } from "@bezarc/core";
import { type ArcPath, roundedPolyline } from "@bezarc/three";
import { CubicBezierCurve3, Vector3 } from "three";
import { worst } from "../../ui/numbers.js";

/** Its legs are long enough that no bend up to a radius of 1.5 has to shrink. */
const CORNERS = [
  [-2, 0, 3],
  [2, 0, 3],
  [2, 0, -2],
  [2, 3.4, -2],
  [-2, 3.4, -2],
  [-2, 3.4, 3],
];

export function ourRail(radius: number, options: Options): ArcPath<Vector3> {
  return roundedPolyline(
    { points: CORNERS.map((point) => new Vector3(...point)), radius, closed: true },
    options,
  );
}

export function classicRail(radius: number): ArcPath<Vector3> {
  const rail = ourRail(radius, {});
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

export const SAMPLES = 720;

/** The sideways acceleration at constant speed, over that of a true arc. NaN on the straights. */
export const accelerationAlong = (rail: ArcPath<Vector3>, radius: number): number[] =>
  Array.from(
    { length: SAMPLES + 1 },
    (_, i) => rail.getCurvature(i / SAMPLES) * radius || Number.NaN,
  );
