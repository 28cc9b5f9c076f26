import type { Arc, Options } from "@bezarc/core";
import { checkOptions } from "@bezarc/core/adapter";
import type { EllipseCurve, Vector2 } from "three";
import { type ArcPath, pathOf } from "./arc-path.js";
import { fit, inPlane } from "./curves.js";
import { fitEllipse, isEllipse } from "./ellipse.js";

/**
 * A 2D path for one of core's arcs, or for an `EllipseCurve` or `ArcCurve`. Their angles follow
 * three's rules, except that a sweep from a to a + 2π is always a full turn.
 * @throws RangeError or TypeError for a number that is not finite, or bad options.
 */
export function arcCurve(arc: Arc | EllipseCurve, options: Options = {}): ArcPath<Vector2> {
  checkOptions(options);
  return pathOf([isEllipse(arc) ? fitEllipse(arc, options) : fit(arc, inPlane, options)]);
}
