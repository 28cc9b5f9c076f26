/**
 * The right edge of a piece's stroke. In a right turn of a radius below half the width, the pen's
 * right end moves backwards, and what it sweeps there would count against the rest under the
 * nonzero rule. So the rim keeps to the centres of curvature, and the fan beyond them is an
 * outline of its own, turned the right way.
 */
import { lineBetween } from "../outline/segment.js";
import { addCurveOffset } from "./curve-offset.js";
import type { Nib } from "./nib.js";
import type { TrackPiece } from "./piece.js";
import { arcFrom, Rim } from "./rim.js";
import { beside } from "./track.js";

export function addOffset(rim: Rim, piece: TrackPiece, nib: Nib): void {
  const { half } = nib.settings;
  const { kind } = piece.track;
  if (kind === "line") rim.add(lineBetween(beside(piece.start, half), beside(piece.end, half)));
  else if (kind === "circle") addCircleOffset(rim, piece, nib);
  else addCurveOffset(rim, piece, nib);
}

function addCircleOffset(rim: Rim, { track, t0, t1, start, end }: TrackPiece, nib: Nib): void {
  const { half } = nib.settings;
  const from = beside(start, half);
  const to = beside(end, half);
  const sweep = track.sweep * (t1 - t0);
  const own = 1 / Math.abs(start.curvature);
  const radius = own + Math.sign(sweep) * half;
  if (Math.abs(radius * sweep) <= nib.dust) {
    rim.add(lineBetween(from, to));
  } else if (radius > 0) {
    rim.add(arcFrom(from, to, start.tangent, radius, sweep));
  } else {
    const center = beside(start, own);
    rim.add(lineBetween(from, center));
    rim.lineTo(to);
    if (!nib.fans) return;
    const fan = new Rim(nib);
    fan.add(arcFrom(to, from, end.tangent, -radius, -sweep));
    fan.lineTo(center);
    fan.closeInto(nib.fans);
  }
}
