/** How many pieces an arc gets. */

import { angleOf, type Frame } from "../arc/frame.js";
import { DUST } from "../base/angle.js";
import { MOST_PIECES } from "../base/check.js";
import { cut, piece } from "./piece.js";
import type { FitSettings } from "./settings.js";

/** The part of a piece by which an arc may overshoot, as one written in rounded numbers does. */
const GRACE = 0.01;

/** The cosines of half the widest sweeps that take one, two and three quarter-circle pieces. */
export const QUARTERS = /* @__PURE__ */ [1, 2, 3].map((n) => Math.cos(((n + GRACE) * Math.PI) / 4));

/** Leaves the arc's piece, with the count and the errors, in `piece`. */
export function plan(arc: Frame, settings: FitSettings): void {
  if (arc.rx === 0) {
    piece.count = arc.x0 === arc.x1 && arc.y0 === arc.y1 ? 0 : settings.pieces || 1;
    piece.curvatureError = piece.distanceError = 0;
  } else if (settings.pieces > 0) {
    cutExactly(arc, settings);
  } else if (settings.tolerance < Infinity || settings.curvatureTolerance < Infinity) {
    cutToTolerance(arc, settings);
  } else {
    cut(arc, usualCount(arc, settings.degree), settings);
  }
}

function usualCount(arc: Frame, degree: number): number {
  if (degree === 2 || arc.given > 0) {
    const widest = degree === 2 ? Math.PI / 4 : Math.PI / 2;
    return limited(Math.max(1, Math.ceil(angleOf(arc) / widest - GRACE)));
  }
  const { c } = arc;
  return c >= QUARTERS[0] ? 1 : c >= QUARTERS[1] ? 2 : c >= QUARTERS[2] ? 3 : 4;
}

/** A piece spans up to a half circle, which the G1 quadratic's tangents can only approach. */
function leastCount(arc: Frame, { table }: FitSettings): number {
  const halves = arc.given / Math.PI;
  if (table === undefined) {
    return halves > 0 ? Math.floor(halves * (1 + DUST)) + 1 : arc.c > 0 ? 1 : 2;
  }
  return halves > 0 ? Math.ceil(halves * (1 - DUST)) : arc.c >= 0 ? 1 : 2;
}

function limited(count: number): number {
  if (count <= MOST_PIECES) return count;
  throw new RangeError(
    "The arc needs more than the limit of 65,536 pieces: loosen the tolerance or shorten the sweep",
  );
}

const fits = (settings: FitSettings): boolean =>
  piece.distanceError <= settings.tolerance && piece.curvatureError <= settings.curvatureTolerance;

function cutExactly(arc: Frame, settings: FitSettings): void {
  const { pieces, tolerance, curvatureTolerance } = settings;
  const least = leastCount(arc, settings);
  if (pieces < least) {
    throw new RangeError(
      `pieces must be at least ${least} for a sweep of ${angleOf(arc)}, not ${pieces}: ` +
        (settings.table ? "a piece spans up to 180°" : "a G1 quadratic spans less than 180°"),
    );
  }
  cut(arc, pieces, settings);
  if (fits(settings)) return;
  const missed =
    piece.distanceError > tolerance
      ? `tolerance ${tolerance}: the error is ${piece.distanceError}`
      : `curvatureTolerance ${curvatureTolerance}: the error is ${piece.curvatureError}`;
  throw new RangeError(`pieces: ${pieces} cannot meet ${missed}`);
}

function cutToTolerance(arc: Frame, settings: FitSettings): void {
  // Wide pieces are tried in turn, since a G0 quadratic's distance error is not monotonic there.
  let count = leastCount(arc, settings);
  do {
    cut(arc, limited(count++), settings);
    if (fits(settings)) return;
  } while (piece.c < 0.9);

  // From here the errors fall nearly as a power of the count, which gives a close guess.
  const least = count;
  const { degree, tolerance, curvatureTolerance } = settings;
  const factor = Math.max(
    (piece.distanceError / tolerance) ** (1 / (2 * degree)),
    (piece.curvatureError / curvatureTolerance) ** (1 / (2 * degree - 2)),
  );
  count = Math.min(Math.max(least, Math.floor(piece.count * factor)), MOST_PIECES);
  cut(arc, count, settings);
  while (count > least && fits(settings)) cut(arc, --count, settings);
  while (!fits(settings)) cut(arc, limited(++count), settings);
}
