import { invalid } from "@bezarc/core/adapter";
import {
  type Curve,
  type CurveJSON,
  CurvePath,
  Path,
  Shape,
  type ShapeJSON,
  type Vector2,
} from "three";
import type { Vector } from "./kinds.js";
import { QuarticBezierCurve, QuarticBezierCurve3, type QuarticJSON } from "./quartic.js";

const PATHS = { CurvePath, Path, Shape };

/**
 * A curve or a path, ours or three's, from its JSON.
 * @param newArcPath Makes the path that reads an `ArcPath`'s JSON.
 */
export function reviveCurve(
  json: CurveJSON,
  newArcPath: (json: CurveJSON) => Curve<Vector>,
): Curve<Vector> {
  if (typeof json?.type !== "string") throw invalid("json", "what a curve's toJSON() gives", json);
  if (json.type === "ArcPath") return newArcPath(json).fromJSON(json);
  if (!Object.hasOwn(PATHS, json.type)) return reviveSingle(json);

  const { curves, holes } = json as ShapeJSON;
  if (!Array.isArray(curves)) throw invalid("json.curves", "a list", curves);
  const path = new (PATHS[json.type as keyof typeof PATHS] as typeof Shape)();
  path.fromJSON({ ...(json as ShapeJSON), curves: [], holes: [] });
  path.curves = curves.map((curve) => reviveCurve(curve, newArcPath) as Curve<Vector2>);
  if (holes) path.holes = holes.map((hole) => reviveCurve(hole, newArcPath) as Path);
  return path;
}

function reviveSingle(json: CurveJSON): Curve<Vector> {
  try {
    for (const Kind of [QuarticBezierCurve, QuarticBezierCurve3]) {
      const curve = new Kind();
      if (json.type === curve.type) return curve.fromJSON(json as QuarticJSON);
    }
    // three does not export its table of curve types, but a path looks its children up there.
    return new CurvePath().fromJSON({ ...json, autoClose: false, curves: [json] }).curves[0];
  } catch (cause) {
    throw new TypeError(`The JSON of a curve of type ${json.type} is unknown or incomplete`, {
      cause,
    });
  }
}
