/** Better handles, on the grid, for cubics that are circular arcs already. */
import type { Arc } from "../arc/arc.js";
import { type Bezier, control, handlesOf, joined, piecesOf } from "../base/bezier.js";
import type { Beziers } from "../base/types.js";
import { unit } from "../base/vector.js";
import { errorsOf } from "../measure/measure.js";
import { findArcs } from "../recognize/recognize.js";
import {
  checkRefitOptions,
  type Refit,
  type RefitOptions,
  withTangents,
} from "../recognize/refit.js";
import { searchHandles } from "./handles.js";

/** The curve itself, unless other handles along its own tangents are better. */
function improved(curve: Bezier, arc: Arc, options: RefitOptions): Bezier {
  const { grid = 0, tolerance = grid || Infinity } = options;
  const minimize = options.minimize === "distance" ? "distanceError" : "curvatureError";
  const before = errorsOf([curve], arc);
  const limit = Math.max(tolerance, before.distanceError);
  const tangents = handlesOf(curve).map(unit);
  const guides = [options, { minimize: "distance" as const }].map((each) =>
    withTangents(curve, tangents, each),
  );
  const [from, to] = [control(curve, 0), control(curve, -1)];
  const found =
    grid > 0
      ? searchHandles({ arc, from, to, guides, grid, limit, minimize })
      : { curve: guides[0], ...errorsOf([guides[0]], arc) };
  const better =
    found && found.distanceError <= limit && found[minimize] < (1 - 1e-6) * before[minimize];
  return better ? found.curve : curve;
}

/**
 * As `refitCubics`, but curve by curve: none gets worse, none is split, and new handles lie on the
 * grid. They stray no further from the arc than `tolerance` (one step by default) or the old ones.
 */
export function refitOnGrid(curves: Beziers, options: RefitOptions): Refit[] {
  checkRefitOptions(options);
  const pieces = piecesOf(curves);
  return findArcs(curves, options).flatMap(({ arc, first, count, ...before }) => {
    const run = pieces.slice(first, first + count);
    const better = run.map((curve) => improved(curve, arc, options));
    if (better.every((curve, i) => curve === run[i])) return [];
    const replacements = better.map((curve) => joined([curve]));
    return [{ arc, first, replacements, before, after: errorsOf(better, arc) }];
  });
}
