/**
 * A stroke's outline is its right edge, then the right edge of the way back. All that the pen
 * sweeps is enclosed the same way round, so overlaps add up and never cancel.
 */
import type { Contour } from "../outline/contour.js";
import { Border } from "./border.js";
import { dashed } from "./dashes.js";
import { addCap, addJoin, isSmooth } from "./joins.js";
import { addOffset, type Nib } from "./offset.js";
import { type Piece, partBetween, type Run, reversePiece } from "./piece.js";
import { dustOf, runOf } from "./run.js";
import { resolveStroke, type Stroke, type StrokeSettings } from "./settings.js";
import { trimOf } from "./trim.js";

/**
 * The outlines of a path's stroke: closed contours to be filled by the nonzero rule, which may
 * overlap. Offsets of lines and circular arcs, round caps and round joins are exact.
 * @param degree Of the curves that follow Béziers and ellipses.
 * @throws RangeError or TypeError for a bad setting, and beyond 100,000 dashes.
 */
export function strokeContours(
  contours: readonly Contour[],
  stroke: Stroke,
  degree: 2 | 3 = 3,
): Contour[] {
  const settings = resolveStroke(stroke, degree);
  const outlines: Contour[] = [];
  if (settings.half === 0) return outlines;
  const drawn = contours.filter(({ segments, closed }) => closed || segments.length > 0);
  const runs = drawn.map((contour) => runOf(contour, dustOf(contour, 0)));
  dashed(runs, settings).forEach((dashes, i) => {
    const dust = dustOf(drawn[i], settings.half);
    for (const run of dashes) addOutlines(outlines, run, settings, dust);
  });
  return outlines;
}

function addOutlines(outlines: Contour[], run: Run, settings: StrokeSettings, dust: number): void {
  const { half, cap, join, tolerance } = settings;
  const { pieces, closed } = run;
  const nib: Nib = { settings, dust, seam: Math.min(tolerance, half / 500), fans: undefined };
  // With nothing but round ends and corners, each point is covered from the place nearest to it.
  const isRound = (piece: Piece, i: number) =>
    i + 1 < pieces.length || closed
      ? join === "round" || isSmooth(piece, pieces[(i + 1) % pieces.length], nib)
      : cap === "round";
  if (!pieces.every(isRound)) nib.fans = [];

  let border = new Border(dust, nib.seam);
  for (const way of [pieces, pieces.map(reversePiece).reverse()]) {
    addEdge(border, way, closed, nib);
    if (closed) {
      border.closeInto(outlines);
      border = new Border(dust, nib.seam);
    } else {
      addCap(border, way[way.length - 1].end, settings);
    }
  }
  border.closeInto(outlines);
  for (const fan of nib.fans ?? []) outlines.push(fan);
}

function addEdge(border: Border, pieces: Piece[], closed: boolean, nib: Nib): void {
  const count = pieces.length;
  const corners = pieces.slice(0, closed ? count : -1).map((before, i) => {
    const after = pieces[(i + 1) % count];
    if (isSmooth(before, after, nib)) return undefined;
    const trim = trimOf(before, after, [!closed && i === 0, !closed && i === count - 2], nib);
    return { after, trim };
  });
  pieces.forEach((piece, i) => {
    const corner = corners[i];
    const t0 = corners[(i + count - 1) % count]?.trim?.[1] ?? piece.t0;
    addOffset(border, partBetween(piece, t0, corner?.trim?.[0] ?? piece.t1), nib);
    if (corner && !corner.trim) addJoin(border, piece, corner.after, nib.settings);
  });
}
