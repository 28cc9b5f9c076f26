/** From any of three's curves to the path in space that core sweeps along. */
import type { Route } from "@bezarc/core/internal";
import type { Curve, Vector2, Vector3 } from "three";
import { bendOf, lifted, tangentOf } from "./along.js";
import { isBezierCurve, isPath, isPoint, leavesOf, type Vector } from "./kinds.js";
import { slackOf } from "./weld.js";

/** A curve or a path. One in 2D lies in the plane z = 0. */
export type AnyCurve = Curve<Vector2> | Curve<Vector3>;

/** The longest curve that may be passed over, as a share of the path's length. */
const LONGEST_SPECK = 1e-4;

export const lengthOfCurves = (path: AnyCurve): number =>
  leavesOf<Vector>(path).reduce((sum, curve) => sum + curve.getLength(), 0);

export function routeOf(path: AnyCurve, tolerance: number, closed = closesItself(path)): Route {
  const speck = Math.min(tolerance / 16, LONGEST_SPECK * lengthOfCurves(path));
  const stretches = withoutSpecks(leavesOf<Vector>(path), speck).map((curve) => ({
    at: (t: number) => ({ point: lifted(curve.getPoint(t)), tangent: lifted(tangentOf(curve, t)) }),
    bendAt: (t: number) => bendOf(curve, t),
    samples: samplesOf(curve),
  }));
  return { stretches, closed };
}

/** A line that only joins two rounded ends may point anywhere, and would put an elbow in the tube. */
function withoutSpecks(curves: Curve<Vector>[], most: number): Curve<Vector>[] {
  let skipped = 0;
  const kept = curves.filter((curve) => {
    skipped += curve.getLength();
    if (skipped <= most || isPoint(curve)) return false;
    skipped = 0;
    return true;
  });
  return kept.length > 0 ? kept : [curves[0]];
}

export function closesItself(path: Curve<Vector>): boolean {
  const curves = leavesOf(path);
  const [start, end] = [curves[0].getPoint(0), curves[curves.length - 1].getPoint(1)].map(lifted);
  const meets = start.distanceTo(end) <= slackOf(curves) && !isPoint(path);
  return meets || (isPath(path) && path.autoClose);
}

/** Enough for every bend: a spline can have two between each pair of its points. */
function samplesOf(curve: Curve<Vector> & { points?: unknown[] }): number {
  if (isBezierCurve(curve)) return 16;
  // An odd count is less likely to keep step with a curve that repeats.
  return Math.max(curve.arcLengthDivisions, 8 * (curve.points?.length ?? 0)) + 11;
}
