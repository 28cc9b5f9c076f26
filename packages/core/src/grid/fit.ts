/** Arcs as font outlines want them: split at their extremes, and fitted on the grid. */

import type { Arc } from "../arc/arc.js";
import { angleOf, type Frame, frameOf } from "../arc/frame.js";
import { splitAtExtremes } from "../arc/split.js";
import { type Bezier, control, controls, fromControls, piecesOf } from "../base/bezier.js";
import type { Errors, Options } from "../base/types.js";
import { approximate } from "../fit/approximate.js";
import { errorsOf, worstOf } from "../measure/measure.js";
import { searchHandles } from "./handles.js";
import { impliedSpline } from "./implied.js";
import { snap, snapPoint } from "./snap.js";

/** Lines and curves end to end, with their errors as they stand on the grid. */
export interface GridFit extends Errors {
  curves: (readonly number[])[];
}

/** Past the first few, more pieces only add rounding. */
const EXTRA_PIECES = 3;
/** An extreme that is skipped leaves a part a little over a quarter, which is still one cubic. */
const WIDEST_CUBIC = (100 * Math.PI) / 180;
/** Without a grid, an extreme within half a degree of an end is skipped. */
const FINE_MARGIN = 4e-5;

const measured = (curves: Bezier[], arc: Frame): GridFit => ({ curves, ...errorsOf(curves, arc) });

const combined = (fits: GridFit[]): GridFit => ({
  ...fits.reduce<Errors>(worstOf, { curvatureError: 0, distanceError: 0 }),
  curves: fits.flatMap(({ curves }) => curves),
});

/**
 * Fits a curved arc with cubics, or for degree 2 with quadratics whose joints can be implied. With
 * a grid, `tolerance` is one step by default, and a tolerance that rounding defeats is approached
 * as closely as it allows. An exact count of `pieces` overrides the split at the extremes.
 */
export function fitOnGrid(given: Arc, grid: number, options: Options): GridFit {
  const arc = frameOf(given);
  const margin = grid / 2 || FINE_MARGIN * Math.min(arc.rx, Math.abs(arc.ry));
  const parts = options.pieces === undefined ? splitAtExtremes(arc, margin) : [arc];
  return combined(parts.map((part) => fitPart(part, grid, options)));
}

function fitPart(arc: Frame, grid: number, options: Options): GridFit {
  const {
    degree = 3,
    continuity,
    minimize,
    tolerance = grid,
    curvatureTolerance = Infinity,
  } = options;
  if (grid === 0) {
    const { curvatureError, distanceError, ...spline } = approximate(arc, options);
    return { curves: piecesOf(spline), curvatureError, distanceError };
  }
  const family = { degree, continuity, minimize };
  const fitIn = (pieces: number) =>
    degree === 2
      ? quadratics(arc, grid, pieces)
      : cubics(arc, grid, { ...family, pieces }, tolerance);
  if (options.pieces !== undefined) return fitIn(approximate(arc, options).pieces);

  // The search ranges as far as the cubic of least distance, so that one tells the fewest pieces.
  const forDistance = approximate(arc, { ...family, tolerance, minimize: "distance" }).pieces;
  const fewest = Math.max(
    forDistance,
    approximate(arc, { ...options, tolerance: Number.MAX_VALUE }).pieces,
  );
  const shortfall = (fit: GridFit) =>
    Math.max(fit.distanceError / tolerance, fit.curvatureError / curvatureTolerance, 1);
  let best = fitIn(fewest);
  for (let pieces = fewest + 1; pieces <= fewest + EXTRA_PIECES; pieces++) {
    const wide = degree === 3 && angleOf(arc) / (pieces - 1) > WIDEST_CUBIC;
    if (shortfall(best) === 1 && !wide) break;
    const next = fitIn(pieces);
    const lead = shortfall(best) - shortfall(next);
    if (lead > 0 || (lead === 0 && next.curvatureError < best.curvatureError)) best = next;
  }
  if (best.curvatureError < 1) return best;

  // Where the grid cannot show the bend, a line is no worse and has no wiggle.
  const line = measured([fromControls([snapPoint(arc.from, grid), snapPoint(arc.to, grid)])], arc);
  return line.distanceError <= Math.max(tolerance, best.distanceError) ? line : best;
}

function quadratics(arc: Frame, grid: number, pieces: number): GridFit {
  const points = controls(approximate(arc, { degree: 2, pieces }).points);
  const offCurve = points.filter((_, i) => i % 2 === 1);
  return measured(impliedSpline([arc.from, ...offCurve, arc.to], grid), arc);
}

function cubics(arc: Frame, grid: number, options: Options, limit: number): GridFit {
  const nearest = piecesOf(approximate(arc, { ...options, minimize: "distance" }));
  const fits = piecesOf(approximate(arc, options)).map((ideal, i) => {
    const [from, to] = [0, -1].map((end) => snapPoint(control(ideal, end), grid));
    const minimize = options.minimize === "distance" ? "distanceError" : "curvatureError";
    const search = { arc, from, to, guides: [ideal, nearest[i]], grid };
    // G2 handles have no freedom to search.
    const found =
      options.continuity === 2
        ? undefined
        : (searchHandles({ ...search, limit, minimize }) ??
          searchHandles({ ...search, limit: Infinity, minimize: "distanceError" }));
    return found
      ? { ...found, curves: [found.curve] }
      : measured([ideal.map((value) => snap(value, grid))], arc);
  });
  return combined(fits);
}
