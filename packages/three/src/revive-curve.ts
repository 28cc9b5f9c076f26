import { type Curve, type CurveJSON, CurvePath } from "three";
import type { Vector } from "./bezier.js";
import { QuarticBezierCurve, QuarticBezierCurve3, type QuarticJSON } from "./quartic.js";

/** A single curve, ours or three's, from its JSON. */
export function reviveCurve(json: CurveJSON): Curve<Vector> {
  try {
    for (const Kind of [QuarticBezierCurve, QuarticBezierCurve3]) {
      const curve = new Kind();
      if (json.type === curve.type) return curve.fromJSON(json as QuarticJSON);
    }
    // three does not export its table of curve types, but a path looks its children up there.
    return new CurvePath().fromJSON({ ...json, autoClose: false, curves: [json] }).curves[0];
  } catch (cause) {
    throw new TypeError(`The JSON of a curve of type ${json?.type} is unknown or incomplete`, {
      cause,
    });
  }
}
