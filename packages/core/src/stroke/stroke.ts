/**
 * A stroke's outline is its right edge, then the right edge of the way back. All that the pen
 * sweeps is enclosed the same way round, so overlaps add up and never cancel.
 */
import type { Contour } from "../outline/contour.js";
import { dashed } from "./dashes.js";
import { addCap, addJoin, needsNoJoin } from "./joins.js";
import type { Nib } from "./nib.js";
import { addOffset } from "./offset.js";
import { partBetween, reversePiece, type StrokeRun, type TrackPiece } from "./piece.js";
import { Rim } from "./rim.js";
import { DRIFT, runOf } from "./run.js";
import { resolveStroke, type Stroke, type StrokeSettings } from "./settings.js";
import { trimOf } from "./trim.js";

/**
 * The outlines of a path's stroke: closed contours to be filled by the nonzero rule, which may
 * overlap. Offsets of lines and circular arcs, round caps and round joins are exact.
 * @param degree Of the curves that follow Béziers and ellipses.
 * @throws RangeError or TypeError for a bad setting, and beyond 100,000 dashes.
 */
export const strokeContours = (
  contours: readonly Contour[],
  stroke: Stroke,
  degree: 2 | 3 = 3,
): Contour[] => [...eachOutline(contours, stroke, degree)];

/** The same one at a time, so that those of a long path need not all be kept. */
export function* eachOutline(
  contours: readonly Contour[],
  stroke: Stroke,
  degree: 2 | 3,
): Generator<Contour> {
  const settings = resolveStroke(stroke, degree);
  if (settings.half === 0) return;
  const drawn = contours.filter(({ segments, closed }) => closed || segments.length > 0);
  if (settings.dash.some((length) => length > 0)) {
    for (const run of dashed(drawn.map(runOf), settings)) yield* outlinesOf(run, settings);
  } else {
    for (const contour of drawn) yield* outlinesOf(runOf(contour), settings);
  }
}

function nibFor({ pieces, closed, dust: own }: StrokeRun, settings: StrokeSettings): Nib {
  const { half, cap, join, tolerance } = settings;
  const dust = Math.max(own, DRIFT * half);
  // Edges this near are brought together with no join, which is a turn of about 0.1° at most.
  // A coarse tolerance is for curves, and must not bend the corners between lines.
  const seam = Math.max(Math.min(tolerance, half / 500), dust);
  const nib: Nib = { settings, dust, seam, fans: undefined };
  // With nothing but round ends and corners, each point is covered from the place nearest to it.
  const endsRound = (piece: TrackPiece, i: number) =>
    i + 1 < pieces.length || closed
      ? join === "round" || needsNoJoin(piece, pieces[(i + 1) % pieces.length], nib)
      : cap === "round";
  if (!pieces.every(endsRound)) nib.fans = [];
  return nib;
}

function outlinesOf(run: StrokeRun, settings: StrokeSettings): Contour[] {
  const outlines: Contour[] = [];
  const nib = nibFor(run, settings);
  const ways = [run.pieces, run.pieces.map(reversePiece).reverse()];
  if (run.closed) {
    for (const way of ways) {
      const rim = new Rim(nib);
      addEdge(rim, way, true, nib);
      rim.closeInto(outlines);
    }
  } else {
    const rim = new Rim(nib);
    for (const way of ways) {
      addEdge(rim, way, false, nib);
      addCap(rim, way[way.length - 1].end, settings);
    }
    rim.closeInto(outlines);
  }
  return nib.fans ? outlines.concat(nib.fans) : outlines;
}

function addEdge(rim: Rim, pieces: TrackPiece[], closed: boolean, nib: Nib): void {
  const count = pieces.length;
  const cornerAfter = (i: number) => {
    const after = pieces[(i + 1) % count];
    if ((i === count - 1 && !closed) || needsNoJoin(pieces[i], after, nib)) return undefined;
    const isFirst = !closed && i === 0;
    const isLast = !closed && i === count - 2;
    return { after, trim: trimOf(pieces[i], after, isFirst, isLast, nib) };
  };
  let previous = cornerAfter(count - 1);
  for (let i = 0; i < count; i++) {
    const piece = pieces[i];
    const corner = cornerAfter(i);
    const t0 = previous?.trim?.[1] ?? piece.t0;
    const t1 = corner?.trim?.[0] ?? piece.t1;
    addOffset(rim, partBetween(piece, t0, t1), nib);
    if (corner && !corner.trim) addJoin(rim, piece, corner.after, nib.settings);
    previous = corner;
  }
}
