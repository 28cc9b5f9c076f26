import type { Errors, Options } from "@bezarc/core";
import { checkOptions, invalid, worstOf } from "@bezarc/core/adapter";
import type { Curve, CurvePath, Path, Vector2 } from "three";
import { controlsOf } from "./bezier.js";
import { fitEllipse, isEllipse } from "./ellipse.js";

type AnyPath = CurvePath<Vector2> & { holes?: Path[]; currentPoint?: Vector2 };

/** For each new curve, the gap at its ends that is only rounding. */
type Slack = Map<Curve<Vector2>, number>;

/** As a share of a curve's chord. SVGLoader's arc cosines lose half of a double's digits. */
const WELD = 1e-7;

/**
 * A copy of a `Path` or `Shape`, holes included, with Bézier curves for its `EllipseCurve`s. The
 * copy also has the errors of the fit. The lines of almost no length that three puts beside arcs
 * are dropped, and the joints there are made bit-identical.
 * @throws RangeError or TypeError for a number that is not finite, or bad options.
 */
export function replaceArcs<P extends CurvePath<Vector2>>(
  path: P,
  options: Options = {},
): P & Errors {
  checkOptions(options);
  if (!Array.isArray(path?.curves)) throw invalid("path", "a Path or a Shape", path);
  const copy = path.clone();
  return Object.assign(copy, replaceIn(copy, options));
}

function replaceIn(path: AnyPath, options: Options): Errors {
  const { curvatureError = 0, distanceError = 0 } = path as Partial<Errors>;
  let errors = { curvatureError, distanceError };
  const slack: Slack = new Map();
  const curves = path.curves.flatMap((curve) => {
    if ("curves" in curve) errors = worstOf(errors, replaceIn(curve as AnyPath, options));
    if (!isEllipse(curve)) return [curve];
    const fitted = fitEllipse(curve, options);
    errors = worstOf(errors, fitted);
    for (const piece of fitted.curves) {
      const [from, to] = [piece.getPoint(0), piece.getPoint(1)];
      slack.set(piece, WELD * from.distanceTo(to) + 1e-14 * from.length());
    }
    return fitted.curves;
  });

  path.curves = curves.filter((curve, i) => {
    if (curve.type !== "LineCurve" || slack.has(curve)) return true;
    const neighbours = [curves.at(i - 1), curves[(i + 1) % curves.length]];
    return !neighbours.some((other) => other && curve.getLength() <= (slack.get(other) ?? -1));
  });
  weld(path, slack);
  for (const hole of path.holes ?? []) errors = worstOf(errors, replaceIn(hole, options));
  return errors;
}

/** Moves the ends of new curves onto those of their neighbours, the last onto the first too. */
function weld({ curves, currentPoint }: AnyPath, slack: Slack): void {
  for (const [i, before] of curves.entries()) {
    const after = curves[(i + 1) % curves.length];
    const allowed = Math.max(slack.get(before) ?? -1, slack.get(after) ?? -1);
    if (allowed < 0) continue;
    const [end, start] = [before.getPoint(1), after.getPoint(0)];
    if (!end || !start || end.distanceTo(start) > allowed) continue;
    if (slack.has(before)) controlsOf(before).at(-1)?.copy(start);
    else controlsOf(after)[0].copy(end);
  }
  const last = curves.at(-1);
  if (last && slack.has(last) && currentPoint) {
    const end = last.getPoint(1);
    if (end.distanceTo(currentPoint) <= (slack.get(last) ?? 0)) currentPoint.copy(end);
  }
}
