/** The right edge along a Bézier or an ellipse, to a tolerance. offset.ts explains the fans. */
import type { Bezier } from "../base/bezier.js";
import { changeBetween } from "../base/root.js";
import { angleBetween, distance, rightOf } from "../base/vector.js";
import { follow, type Guide } from "./follow.js";
import type { Nib } from "./nib.js";
import { placeOn, stopsBetween, type TrackPiece } from "./piece.js";
import { Rim } from "./rim.js";
import { beside, type Place } from "./track.js";

/** A stretch between cusps of the offset, as its ends and the vertices between them. */
interface OffsetSpan {
  stops: number[];
  backwards: boolean;
}

/** Rounding hides a curve's shape below this share of its size. */
const RESOLUTION = 1e-9;

function spansOf(piece: TrackPiece, half: number): OffsetSpan[] {
  const isBackwards = (t: number) => half * placeOn(piece, t).curvature < -1;
  const stops = stopsBetween(piece.track, piece.t0, piece.t1);
  let span: OffsetSpan = { stops: [piece.t0], backwards: isBackwards(piece.t0) };
  const spans = [span];
  for (let i = 1; i < stops.length; i++) {
    if (isBackwards(stops[i]) !== span.backwards) {
      const cusp = changeBetween(isBackwards, stops[i - 1], stops[i]);
      span.stops.push(cusp);
      span = { stops: [cusp], backwards: !span.backwards };
      spans.push(span);
    }
    span.stops.push(stops[i]);
  }
  return spans;
}

function turnAlong(piece: TrackPiece, stops: number[]): number {
  const tangents = stops.map((t) => placeOn(piece, t).tangent);
  let turn = 0;
  for (let i = 1; i < stops.length; i++) {
    turn += Math.abs(angleBetween(tangents[i - 1], tangents[i]));
  }
  return turn;
}

const edgeOf =
  (piece: TrackPiece, half: number): Guide =>
  (t) => {
    const place = placeOn(piece, t);
    return { point: beside(place, half), tangent: place.tangent };
  };

/** The centres of curvature between two vertices. They move along the normal, with the radius. */
function centersOf(piece: TrackPiece, half: number, t0: number, t1: number): Guide {
  const radiusAt = ({ curvature }: Place) => Math.min(Math.abs(1 / curvature), half);
  const sign = radiusAt(placeOn(piece, t1)) < radiusAt(placeOn(piece, t0)) ? -1 : 1;
  return (t) => {
    const place = placeOn(piece, t);
    const { x, y } = rightOf(place.tangent);
    return { point: beside(place, radiusAt(place)), tangent: { x: sign * x, y: sign * y } };
  };
}

export function addCurveOffset(rim: Rim, piece: TrackPiece, nib: Nib): void {
  const { half, degree } = nib.settings;
  const size = half + distance(piece.start.point, placeOn(piece, (piece.t0 + piece.t1) / 2).point);
  const tolerance = Math.max(nib.settings.tolerance, nib.dust, RESOLUTION * size);
  const along = (stops: number[], guideOf: (t0: number, t1: number) => Guide): Bezier[] =>
    stops.slice(1).flatMap((t, i) => follow(guideOf(stops[i], t), stops[i], t, tolerance, degree));
  const edge = edgeOf(piece, half);
  // An ellipse is cut at its axes. A Bézier's offset often needs no cut at all.
  const edgeAlong = (stops: number[]) =>
    piece.track.kind === "ellipse"
      ? along(stops, () => edge)
      : follow(edge, stops[0], stops[stops.length - 1], tolerance, degree);

  for (const { stops, backwards } of spansOf(piece, half)) {
    if (!backwards) {
      for (const curve of edgeAlong(stops)) rim.add(curve);
    } else if (half * turnAlong(piece, stops) > nib.seam) {
      const centers = along(stops, (t0, t1) => centersOf(piece, half, t0, t1));
      for (const curve of centers) rim.add(curve);
      rim.lineTo(edge(stops[stops.length - 1]).point);
      if (!nib.fans) continue;
      const fan = new Rim(nib);
      for (const curve of [...centers, ...edgeAlong(stops.reverse())]) fan.add(curve);
      fan.closeInto(nib.fans);
    }
  }
}
