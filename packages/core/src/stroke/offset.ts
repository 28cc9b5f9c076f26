/**
 * The right edge of a piece's stroke. In a right turn of a radius below half the width, the pen's
 * right end moves backwards, and what it sweeps there would count against the rest under the
 * nonzero rule. So the border keeps to the centres of curvature, and the fan beyond them is an
 * outline of its own, turned the right way.
 */
import type { Bezier } from "../base/bezier.js";
import { angleBetween, distance } from "../base/vector.js";
import type { Contour } from "../outline/contour.js";
import { lineBetween } from "../outline/segment.js";
import { arcFrom, Border } from "./border.js";
import { follow, type Guide } from "./follow.js";
import { type Piece, placeOn, stopsBetween } from "./piece.js";
import { rootBetween } from "./roots.js";
import type { StrokeSettings } from "./settings.js";
import { beside, rightOf } from "./track.js";

/** The settings, and what holds for one run. */
export interface Nib {
  settings: StrokeSettings;
  /** As `Border` takes them. */
  dust: number;
  seam: number;
  /** Where fans go. There is no list if the rest of the stroke is sure to cover them. */
  fans: Contour[] | undefined;
}

export function addOffset(border: Border, piece: Piece, nib: Nib): void {
  const { half } = nib.settings;
  const { kind } = piece.track;
  if (kind === "line") border.add(lineBetween(beside(piece.start, half), beside(piece.end, half)));
  else if (kind === "circle") addCircle(border, piece, nib);
  else addCurve(border, piece, nib);
}

function addCircle(border: Border, { track, t0, t1, start, end }: Piece, nib: Nib): void {
  const { settings, dust, seam, fans } = nib;
  const from = beside(start, settings.half);
  const to = beside(end, settings.half);
  const sweep = track.sweep * (t1 - t0);
  const own = 1 / Math.abs(start.curvature);
  const radius = own + Math.sign(sweep) * settings.half;
  if (Math.abs(radius * sweep) <= dust) {
    border.add(lineBetween(from, to));
  } else if (radius > 0) {
    border.add(arcFrom(from, to, start.tangent, radius, sweep));
  } else {
    const center = beside(start, own);
    border.add(lineBetween(from, center));
    border.lineTo(to);
    if (!fans) return;
    const fan = new Border(dust, seam);
    fan.add(arcFrom(to, from, end.tangent, -radius, -sweep));
    fan.lineTo(center);
    fan.closeInto(fans);
  }
}

/** A stretch between cusps of the offset, as its ends and the vertices between them. */
interface Span {
  stops: number[];
  backwards: boolean;
}

function spansOf(piece: Piece, half: number): Span[] {
  const pace = (t: number) => 1 + half * placeOn(piece, t).curvature;
  const stops = stopsBetween(piece.track, piece.t0, piece.t1);
  let span: Span = { stops: [piece.t0], backwards: pace(piece.t0) < 0 };
  const spans = [span];
  for (let i = 1; i < stops.length; i++) {
    if (pace(stops[i]) < 0 !== span.backwards) {
      const cusp = rootBetween(pace, stops[i - 1], stops[i]);
      span.stops.push(cusp);
      span = { stops: [cusp], backwards: !span.backwards };
      spans.push(span);
    }
    span.stops.push(stops[i]);
  }
  return spans;
}

function addCurve(border: Border, piece: Piece, { settings, dust, seam, fans }: Nib): void {
  const { half, degree } = settings;
  const size = half + distance(piece.start.point, placeOn(piece, (piece.t0 + piece.t1) / 2).point);
  // Doubles tell no more than this.
  const tolerance = Math.max(settings.tolerance, dust, 1e-9 * size);
  const along = (stops: number[], guideOf: (t0: number, t1: number) => Guide): Bezier[] =>
    stops.slice(1).flatMap((t, i) => follow(guideOf(stops[i], t), stops[i], t, tolerance, degree));
  const radiusAt = (t: number) => Math.min(Math.abs(1 / placeOn(piece, t).curvature), half);
  const offset: Guide = (t) => {
    const place = placeOn(piece, t);
    return { point: beside(place, half), tangent: place.tangent };
  };
  const centers = (t0: number, t1: number): Guide => {
    const sign = radiusAt(t1) < radiusAt(t0) ? -1 : 1;
    return (t) => {
      const place = placeOn(piece, t);
      const { x, y } = rightOf(place.tangent);
      const point = beside(place, Math.min(Math.abs(1 / place.curvature), half));
      return { point, tangent: { x: sign * x, y: sign * y } };
    };
  };
  const edge = (stops: number[]) =>
    along(
      piece.track.kind === "ellipse" ? stops : [stops[0], stops[stops.length - 1]],
      () => offset,
    );

  for (const { stops, backwards } of spansOf(piece, half)) {
    if (!backwards) {
      for (const curve of edge(stops)) border.add(curve);
      continue;
    }
    const tangents = stops.map((t) => placeOn(piece, t).tangent);
    const turns = tangents.slice(1).map((to, i) => Math.abs(angleBetween(tangents[i], to)));
    if (half * turns.reduce((a, b) => a + b) <= seam) continue;
    const evolute = along(stops, centers);
    for (const curve of evolute) border.add(curve);
    border.lineTo(offset(stops[stops.length - 1]).point);
    if (!fans) continue;
    const fan = new Border(dust, seam);
    for (const curve of [...evolute, ...edge(stops.reverse())]) fan.add(curve);
    fan.closeInto(fans);
  }
}
