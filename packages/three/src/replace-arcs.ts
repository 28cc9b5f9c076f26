import type { Errors, Options } from "@bezarc/core";
import { copyOptions, worstOf } from "@bezarc/core/adapter";
import type { Curve, Vector2 } from "three";
import {
  type Copied,
  changeCopies,
  pathsOf,
  type ThreeOutline,
  type ThreeOutlines,
} from "./copy-paths.js";
import {
  type Curves,
  drawEllipse,
  errorsOf,
  exactly,
  joinCurves,
  setCurves,
} from "./draw-contours.js";
import { type AnyPath, isEllipse, isPath, isPoint } from "./kinds.js";
import { slackOf, weld, withoutSlivers } from "./weld.js";

/** Does each in a list on its own. */
export function replaceArcs<P extends ThreeOutline>(
  paths: readonly P[],
  options?: Options,
): (P & Errors)[];
/**
 * A copy of a `Path`, a `Shape` with its holes or a `ShapePath`, with Bézier curves for its
 * `EllipseCurve`s and with the errors of the fit. The lines of almost no length that three puts
 * beside arcs are dropped, and the joints there are made bit-identical.
 * @throws RangeError or TypeError for a number that is not finite, or bad options.
 */
export function replaceArcs<P extends ThreeOutline>(path: P, options?: Options): P & Errors;
export function replaceArcs(given: ThreeOutlines, options: Options = {}): Copied {
  const settings = copyOptions(options);
  return changeCopies(given, (copy) =>
    pathsOf(copy)
      .map((path) => replaceIn(path, settings))
      .reduce(worstOf, errorsOf({})),
  );
}

function replaceIn(path: AnyPath, options: Options): Errors {
  const nested = path.curves.filter(isPath).map((inner) => replaceIn(inner, options));
  const fit = replaceEllipses(path.curves, options);
  setCurves(path, fit.curves);
  return nested.reduce(worstOf, errorsOf(fit));
}

/** The same curves, with Béziers for the ellipses among them. */
export function replaceEllipses(given: Curve<Vector2>[], options: Options): Curves<Vector2> {
  const slack = slackOf(given);
  const kept = withoutSlivers(given, slack, options);
  const fit = joinCurves(
    kept.map((curve) => (isEllipse(curve) ? drawEllipse(curve, options) : exactly([curve]))),
  );
  const old = new Set(given);
  const isNew = (curve: Curve<Vector2>) => !old.has(curve);
  if (options.pieces === undefined) fit.curves = withoutPoints(fit.curves, isNew, slack);
  weld(fit.curves, isNew, slack);
  return fit;
}

/** An arc that is one point stays only where no neighbour holds that point. */
function withoutPoints(
  curves: Curve<Vector2>[],
  isNew: (curve: Curve<Vector2>) => boolean,
  slack: number,
): Curve<Vector2>[] {
  const kept: Curve<Vector2>[] = [];
  for (const [i, curve] of curves.entries()) {
    const held = [kept.at(-1)?.getPoint(1), curves.at(i + 1)?.getPoint(0)];
    const isSpare =
      isNew(curve) &&
      isPoint(curve) &&
      held.some((point) => point && point.distanceTo(curve.getPoint(0)) <= slack);
    if (!isSpare) kept.push(curve);
  }
  return kept;
}
