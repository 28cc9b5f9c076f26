/** Arcs as font outlines want them: split at their extremes, and fitted on the grid. */

import type { Arc } from "../../arc/arc.js";
import { angleOf, type Frame, frameOf } from "../../arc/frame.js";
import { splitAtExtremes } from "../../arc/split.js";
import { type Bezier, control, fromControls, piecesOf } from "../../base/bezier.js";
import type { Errors, Options, Point } from "../../base/types.js";
import { approximate } from "../../fit/approximate.js";
import { errorsOf, worstOf } from "../../measure/measure.js";
import { quadraticErrors } from "../../measure/quadratic-errors.js";
import type { Fit } from "../../outline/bend.js";
import { searchHandles } from "./handles.js";
import { impliedSpline } from "./implied.js";
import { snapPoint } from "./snap.js";

/** Past the first few, more pieces only add rounding. */
const EXTRA_PIECES = 3;
/** An extreme that is skipped leaves a part a little over a quarter, which is still one cubic. */
const WIDEST_PART = (100 * Math.PI) / 180;
/** Without a grid, an extreme within half a degree of an end is skipped. */
const FINE_MARGIN = 4e-5;

function measured(curves: Bezier[], arc: Frame, errors = errorsOf(curves, arc)): Fit {
  return { curves, curvatureError: errors.curvatureError, distanceError: errors.distanceError };
}

function combined(fits: Fit[]): Fit {
  if (fits.length === 1) return fits[0];
  const { curvatureError, distanceError } = fits.reduce<Errors>(worstOf, fits[0]);
  return { curves: fits.flatMap(({ curves }) => curves), curvatureError, distanceError };
}

/**
 * Fits a curved arc with cubics, or for degree 2 with quadratics whose joints can be implied. With
 * a grid, `tolerance` is one step by default, and a tolerance that rounding defeats is approached
 * as closely as it allows. An exact count of `pieces` overrides the split at the extremes.
 * @param ends Where the curves start and end on a grid, if that is a little off the arc's own ends.
 */
export function fitOnGrid(given: Arc, grid: number, options: Options, ends: Ends = given): Fit {
  const arc = frameOf(given);
  const margin = grid / 2 || FINE_MARGIN * Math.min(arc.rx, Math.abs(arc.ry));
  const parts = options.pieces === undefined ? splitAtExtremes(arc, margin) : [arc];
  return combined(
    parts.map((part, i) => fitPart(part, endsOf(part, i, parts.length, ends), grid, options)),
  );
}

interface Ends {
  from: Point;
  to: Point;
}

/** The ends of one of several parts in a row, given those of the whole. */
const endsOf = (part: Ends, index: number, count: number, whole: Ends): Ends => ({
  from: index === 0 ? whole.from : part.from,
  to: index === count - 1 ? whole.to : part.to,
});

function fitPart(arc: Frame, ends: Ends, grid: number, options: Options): Fit {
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
      ? quadratics(arc, ends, grid, pieces)
      : cubics(arc, ends, grid, { ...family, pieces }, tolerance);
  if (options.pieces !== undefined) return fitIn(approximate(arc, options).pieces);

  // The search ranges as far as the cubic of least distance, so that one tells the fewest pieces.
  const forDistance = approximate(arc, {
    degree,
    continuity,
    minimize: "distance",
    tolerance,
  }).pieces;
  const { curvatureTolerance: bound } = options;
  const forCurvature = bound && approximate(arc, { ...family, curvatureTolerance: bound }).pieces;
  const fewest = Math.max(forDistance, forCurvature ?? 1);
  const shortfall = (fit: Fit) =>
    Math.max(fit.distanceError / tolerance, fit.curvatureError / curvatureTolerance, 1);
  let best = fitIn(fewest);
  for (let pieces = fewest + 1; pieces <= fewest + EXTRA_PIECES; pieces++) {
    const wide = degree === 3 && angleOf(arc) / (pieces - 1) > WIDEST_PART;
    if (shortfall(best) === 1 && !wide) break;
    const next = fitIn(pieces);
    const lead = shortfall(best) - shortfall(next);
    if (lead > 0 || (lead === 0 && next.curvatureError < best.curvatureError)) best = next;
  }
  // A straight cubic errs by 1, give or take rounding.
  if (best.curvatureError < 1 - 1e-9) return best;

  // Where the grid cannot show the bend, a line is no worse and has no wiggle.
  const line = measured(
    [fromControls([snapPoint(ends.from, grid), snapPoint(ends.to, grid)])],
    arc,
  );
  return line.distanceError <= Math.max(tolerance, best.distanceError) ? line : best;
}

function quadratics(arc: Frame, { from, to }: Ends, grid: number, pieces: number): Fit {
  const { points } = approximate(arc, { degree: 2, pieces });
  const corners = [from];
  for (let at = 2; at < points.length; at += 4) corners.push({ x: points[at], y: points[at + 1] });
  corners.push(to);
  const curves = impliedSpline(corners, grid);
  // On a circle of a few steps, rounding can send a quadratic anywhere.
  const isPlain = arc.kind === "circular" && arc.rx > 4 * grid && arc.rx < 1e6 * grid;
  return measured(curves, arc, isPlain ? quadraticErrors(curves, arc) : undefined);
}

function cubics(arc: Frame, ends: Ends, grid: number, options: Options, limit: number): Fit {
  const nearest = piecesOf(approximate(arc, { ...options, minimize: "distance" }));
  const fits = piecesOf(approximate(arc, options)).map((ideal, i) => {
    const exact = endsOf(
      { from: control(ideal, 0), to: control(ideal, -1) },
      i,
      nearest.length,
      ends,
    );
    const [from, to] = [snapPoint(exact.from, grid), snapPoint(exact.to, grid)];
    const minimize = options.minimize === "distance" ? "distanceError" : "curvatureError";
    const search = { arc, from, to, guides: [ideal, nearest[i]], grid };
    // G2 handles have no freedom to search.
    const found =
      options.continuity === 2
        ? undefined
        : (searchHandles({ ...search, limit, minimize }) ??
          searchHandles({ ...search, limit: Infinity, minimize: "distanceError" }));
    if (found) return measured([found.curve], arc, found);
    const handles = [1, 2].map((index) => snapPoint(control(ideal, index), grid));
    return measured([fromControls([from, ...handles, to])], arc);
  });
  return combined(fits);
}
