import { invalid } from "@bezarc/core/adapter";
import {
  type Curve,
  type CurveJSON,
  CurvePath,
  Path,
  Shape,
  type ShapeJSON,
  type Vector2,
  type Vector3,
} from "three";
import { ArcPath } from "./arc-path.js";
import { reviveCurve } from "./revive-curve.js";

const PATHS = { CurvePath, Path, Shape };

/**
 * Restores a curve, a path or a shape from its `toJSON()`, quartics included. three's own loaders
 * look curve types up in a closed table, and fail on ours.
 * @throws TypeError for JSON that is not a curve's, and RangeError for a newer format.
 */
export function curveFromJSON<V extends Vector2 | Vector3 = Vector3>(json: CurveJSON): Curve<V> {
  if (typeof json?.type !== "string") throw invalid("json", "what a curve's toJSON() gives", json);
  if (json.type !== "ArcPath" && !Object.hasOwn(PATHS, json.type))
    return reviveCurve(json) as Curve<V>;

  const saved = json as ShapeJSON;
  if (!Array.isArray(saved.curves)) throw invalid("json.curves", "a list", saved.curves);
  if (json.type === "ArcPath") return new ArcPath<V>().fromJSON(saved);
  const path = new (PATHS[json.type as keyof typeof PATHS] as typeof Shape)();
  path.fromJSON({ ...saved, curves: [], holes: [] });
  path.curves = saved.curves.map((curve) => curveFromJSON<Vector2>(curve));
  if (saved.holes) path.holes = saved.holes.map((hole) => curveFromJSON<Vector2>(hole) as Path);
  return path as Curve<Vector2> as Curve<V>;
}
