import type { Errors, Options } from "@bezarc/core";
import { worstOf } from "@bezarc/core/adapter";
import type { Curve, Vector2 } from "three";
import { type AnyPath, type Copied, changeCopies, type Outline, pathsOf } from "./copy-paths.js";
import { drawEllipse, errorsOf, exactly, type Fit, joinFits } from "./draw-contours.js";
import { isEllipse, isPath, isPoint, leavesOf } from "./kinds.js";
import { readOptions } from "./options.js";
import { slackOf, weld } from "./weld.js";

/**
 * A copy of a `Path`, a `Shape` with its holes or a `ShapePath`, with Bézier curves for its
 * `EllipseCurve`s and with the errors of the fit. The lines of almost no length that three puts
 * beside arcs are dropped, and the joints there are made bit-identical.
 * @throws RangeError or TypeError for a number that is not finite, or bad options.
 */
export function replaceArcs<P extends Outline>(path: P, options?: Options): P & Errors;
/** The same for each in a list. */
export function replaceArcs<P extends Outline>(
  paths: readonly P[],
  options?: Options,
): (P & Errors)[];
export function replaceArcs(given: Outline | readonly Outline[], options: Options = {}): Copied {
  const settings = readOptions(options);
  return changeCopies(given, (copy) =>
    pathsOf(copy).reduce(
      (errors, path) => worstOf(errors, replaceIn(path, settings)),
      errorsOf({}),
    ),
  );
}

function replaceIn(path: AnyPath, options: Options): Errors {
  const nested = path.curves.filter(isPath).map((inner) => replaceIn(inner, options));
  const fit = replaceEllipses(path.curves, options);
  const end = leavesOf(path).at(-1)?.getPoint(1);
  path.curves = fit.curves;
  if (end && path.currentPoint?.equals(end))
    path.currentPoint.copy(leavesOf(path).at(-1)?.getPoint(1) ?? end);
  return [...nested, errorsOf(path)].reduce(worstOf, errorsOf(fit));
}

/** The same curves, with Béziers for the ellipses among them. */
export function replaceEllipses(given: Curve<Vector2>[], options: Options): Fit<Vector2> {
  const slack = slackOf(given);
  const isSliver = (curve: Curve<Vector2>, i: number) => {
    const [before, after] = [given[(i || given.length) - 1], given[(i + 1) % given.length]];
    if (curve.type !== "LineCurve" || curve.getLength() > slack) return false;
    if (options.pieces === undefined) return isEllipse(before) || isEllipse(after);
    // Lines that the user drew must stay in every master, so only one that three can have added goes.
    return isEllipse(after) && !isPoint(curve) && curve.getPoint(1).equals(after.getPoint(0));
  };
  const kept = given.filter((curve, i) => !isSliver(curve, i));
  const fit = joinFits(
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
