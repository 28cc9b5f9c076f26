/** Caps and joins. Each leads the rim from the right of one place to the right of the next. */
import { advance, cross, distance, dot } from "../base/vector.js";
import { lineBetween } from "../outline/segment.js";
import type { Nib } from "./nib.js";
import type { TrackPiece } from "./piece.js";
import { arcFrom, type Rim } from "./rim.js";
import type { StrokeSettings } from "./settings.js";
import { beside, type Place } from "./track.js";

export function addCap(rim: Rim, place: Place, { half, cap }: StrokeSettings): void {
  const right = beside(place, half);
  const left = beside(place, -half);
  const { tangent } = place;
  if (cap === "round") {
    rim.add(arcFrom(right, left, tangent, half, Math.PI));
  } else if (cap === "square") {
    rim.add(lineBetween(right, advance(right, tangent, half)));
    rim.lineTo(advance(left, tangent, half));
    rim.lineTo(left);
  } else {
    rim.add(lineBetween(right, left));
  }
}

/** Positive to the left. A way straight back is a left turn from both sides, so both get a join. */
export const turnAtJoin = ({ end }: TrackPiece, { start }: TrackPiece): number =>
  Math.atan2(cross(end.tangent, start.tangent) + 0, dot(end.tangent, start.tangent));

const chordOf = ({ start, end }: TrackPiece) => distance(start.point, end.point);

/** Whether two edges end so near each other that the rim makes them meet without a join. */
export function needsNoJoin(
  before: TrackPiece,
  after: TrackPiece,
  { settings, dust, seam }: Nib,
): boolean {
  const gap = settings.half * Math.abs(turnAtJoin(before, after));
  // Many slight turns between shorter pieces still make a tight bend.
  return gap <= dust || (gap <= seam && gap < chordOf(before) && gap < chordOf(after));
}

export function addJoin(
  rim: Rim,
  before: TrackPiece,
  after: TrackPiece,
  settings: StrokeSettings,
): void {
  const { half, join, miterLimit } = settings;
  const { end } = before;
  const from = beside(end, half);
  const to = beside(after.start, half);
  const turn = turnAtJoin(before, after);
  if (turn > 0 && join === "round") {
    rim.add(arcFrom(from, to, end.tangent, half, turn));
    return;
  }
  const cos = Math.cos(turn / 2);
  const sin = Math.sin(turn / 2);
  if (turn < 0) {
    // By way of the corner itself, each piece keeps all that it covers, however short it is.
    rim.lineTo(end.point);
  } else if (join !== "bevel" && cos * miterLimit >= 1) {
    rim.lineTo(advance(from, end.tangent, (half * sin) / cos));
  } else if (join === "miter-clip") {
    const length = (half * (miterLimit - cos)) / sin;
    rim.lineTo(advance(from, end.tangent, length));
    rim.lineTo(advance(to, after.start.tangent, -length));
  }
  rim.lineTo(to);
}
