/** Reads a contour as pieces, leaving out what has no length and cutting curves at their cusps. */
import { frameOf } from "../arc/frame.js";
import { control, controls } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import { angleBetween, areCollinear, distance } from "../base/vector.js";
import type { Contour } from "../outline/contour.js";
import { isBezier, type Segment, tangentAt } from "../outline/segment.js";
import { bezierTrack, CUSP_MARGIN, ellipseTrack, STILL } from "./curve-track.js";
import { pieceOf, type StrokeRun, stopsBetween, type TrackPiece } from "./piece.js";
import { checkMagnitude, LARGEST } from "./settings.js";
import { circleTrack, lineTrack, type Track } from "./track.js";

/** What adding up a path's relative coordinates may be off by, as a share of the largest. */
export const DRIFT = 1e-13;

function largestIn({ start, segments }: Contour): number {
  let largest = Math.max(Math.abs(start.x), Math.abs(start.y), 1 / LARGEST);
  for (const segment of segments) {
    if (isBezier(segment)) {
      for (let i = 2; i < segment.length; i++) largest = Math.max(largest, Math.abs(segment[i]));
    } else {
      const { x1, y1 } = frameOf(segment);
      largest = Math.max(largest, Math.abs(x1), Math.abs(y1));
    }
  }
  return largest;
}

/** A piece of no length, which its caps make into a dot. */
export const dotAt = (point: Point, tangent: Point): TrackPiece =>
  pieceOf(lineTrack(point, point, tangent));

export function runOf(contour: Contour): StrokeRun {
  const largest = largestIn(contour);
  checkMagnitude("a coordinate", largest);
  const dust = DRIFT * largest;
  const pieces: TrackPiece[] = [];
  for (const segment of contour.segments) {
    for (const piece of piecesOf(segment, dust)) pieces.push(piece);
  }
  if (pieces.length > 0) return { pieces, closed: contour.closed, dust };
  return { pieces: [dotAt(contour.start, { x: 1, y: 0 })], closed: false, dust };
}

function piecesOf(segment: Segment, dust: number): TrackPiece[] {
  if (isBezier(segment)) {
    if (segment.length === 4) return linesThrough([control(segment, 0), control(segment, 1)], dust);
    const track = bezierTrack(segment);
    if (!areCollinear(controls(segment), STILL, dust)) return cutAtCusps(track);
    const points = stopsBetween(track, 0, 1).map((t) => track.at(t).point);
    return withTurns(linesThrough(turningPoints(points), dust));
  }
  const arc = frameOf(segment);
  const { from, to, sweep } = arc;
  const length = Math.max(arc.rx, Math.abs(arc.ry)) * Math.abs(sweep);
  checkMagnitude("an arc's length", length);
  if (length <= dust) return linesThrough([from, to], dust);
  if (arc.kind === "elliptical") return cutAtCusps(ellipseTrack(arc));
  return [pieceOf(circleTrack(from, to, tangentAt(arc, 0), arc.rx, sweep))];
}

function linesThrough(points: Point[], dust: number): TrackPiece[] {
  const lines: TrackPiece[] = [];
  for (let i = 1; i < points.length; i++) {
    const line = pieceOf(lineTrack(points[i - 1], points[i]));
    if (line.start.speed > dust) lines.push(line);
  }
  return lines;
}

/** Of points on one line, the ends and those at which the way leads back. */
function turningPoints(points: Point[]): Point[] {
  const least = STILL * Math.max(...points.map((point) => distance(point, points[0])));
  const kept = points.slice(0, 2);
  for (const point of points.slice(2)) {
    const [before, last] = kept.slice(-2);
    const detour = distance(before, last) + distance(last, point) - distance(before, point);
    if (detour <= least) kept.pop();
    kept.push(point);
  }
  return kept;
}

function cutAtCusps(track: Track): TrackPiece[] {
  const speeds = stopsBetween(track, 0, 1).map((t) => track.at(t).speed);
  const least = STILL * speeds.reduce((a, b) => Math.max(a, b));
  const pieces: TrackPiece[] = [];
  let from = 0;
  track.vertices.forEach((t, i) => {
    if (speeds[i + 1] > least || t - CUSP_MARGIN <= from) return;
    pieces.push(pieceOf(track, from, t - CUSP_MARGIN));
    from = t + CUSP_MARGIN;
  });
  return withTurns([...pieces, pieceOf(track, from, 1)]);
}

/** At a cusp the pen turns on the spot, whatever the join, as it does in the tightest of bends. */
const withTurns = (pieces: TrackPiece[]): TrackPiece[] =>
  pieces.flatMap((piece, i) => {
    if (i === 0) return piece;
    const { point, tangent } = pieces[i - 1].end;
    const sweep = angleBetween(tangent, piece.start.tangent);
    return sweep === 0 ? piece : [pieceOf(circleTrack(point, point, tangent, 0, sweep)), piece];
  });
