import { invalid } from "@bezarc/core/adapter";
import type { Curve } from "three";
import { centerFormOf } from "./ellipse.js";
import { controlsOf, isBezierCurve, isEllipse, knotsOf, leavesOf, type Vector } from "./kinds.js";

/** The control points of a curve, or else points along it. Throws unless they are finite. */
export function finitePointsOf<V extends Vector>(name: string, curve: Curve<V>): V[] {
  if (isEllipse(curve)) centerFormOf(curve);
  if (knotsOf(curve)?.length === 0)
    throw new RangeError(`A ${curve.type} in ${name} has no points`);
  const steps = isEllipse(curve) ? 4 : curve.arcLengthDivisions;
  const points = isBezierCurve(curve) ? controlsOf(curve) : curve.getPoints(steps);
  const bad = points.flatMap((point) => [...point]).find((value) => !Number.isFinite(value));
  if (bad !== undefined)
    throw invalid(`Each coordinate of a ${curve.type} in ${name}`, "finite", bad);
  return points;
}

/** Whether a curve or a path is 2D or 3D. Throws if it is neither, empty, or not finite. */
export function dimensionsOf(name: string, curve: Curve<Vector>): 2 | 3 {
  if (typeof curve?.getPoint !== "function") throw invalid(name, "a curve or a path", curve);
  const inSpace = leavesOf(curve).map((leaf) => "z" in finitePointsOf(name, leaf)[0]);
  if (inSpace.length === 0) throw new RangeError(`${name} is empty: it has no curves`);
  if (inSpace.includes(!inSpace[0])) {
    throw new TypeError(`${name} mixes 2D and 3D curves: put the 2D ones through inSpace`);
  }
  return inSpace[0] ? 3 : 2;
}

/** Whether it has curves, and they are 3D. Throws as `dimensionsOf` does for any other fault. */
export const isInSpace = (name: string, path: Curve<Vector>): boolean =>
  leavesOf(path).length > 0 && dimensionsOf(name, path) === 3;
