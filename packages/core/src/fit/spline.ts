import type { Frame } from "../arc/frame.js";
import type { Spline } from "../base/types.js";
import { plannedPoints } from "./emit.js";
import { piece } from "./piece.js";
import { plan } from "./plan.js";
import type { FitSettings } from "./settings.js";

/** The curves for any arc, in any family. */
export function splineOf(arc: Frame, settings: FitSettings): Spline {
  const { degree } = settings;
  plan(arc, settings);
  const points = plannedPoints(arc, degree);
  const { count: pieces, curvatureError, distanceError } = piece;
  return { degree, pieces, points, curvatureError, distanceError };
}
