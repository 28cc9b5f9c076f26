/**
 * On the inside of a corner two edges cross. Ending both there takes one layer off the loop
 * beyond the crossing, which is safe only where both pieces cover all of that loop.
 */
import { type CurvePair, meet } from "../base/root.js";
import { dot, minus } from "../base/vector.js";
import { turnAtJoin } from "./joins.js";
import type { Nib } from "./nib.js";
import { placeOn, stopsBetween, type TrackPiece } from "./piece.js";
import { beside, type Place } from "./track.js";

/** The parameters at which the pieces before and after a corner end and start. */
type Trim = [before: number, after: number];

/** One of the two pieces, seen from the corner. */
interface Arm {
  piece: TrackPiece;
  /** The parameter at the corner. */
  corner: number;
  /** The parameter up to which this corner may use the piece. */
  limit: number;
}

/** The sharpest bend that is trimmed, as half the width over the radius. */
const TIGHTEST = 0.75;

const isWithin = ({ corner, limit }: Arm, t: number) => (t - corner) * (t - limit) < 0;

/** The search starts from the corner. For two lines, its first step is the answer. */
function crossingOf(arms: Arm[], half: number, dust: number): Trim | undefined {
  const edges: CurvePair = {
    at: (i, t) => beside(placeOn(arms[i].piece, t), half),
    within: (i, _, next) => (isWithin(arms[i], next) ? next : Number.NaN),
    noise: dust / 4,
  };
  return meet(edges, arms[0].corner, arms[1].corner);
}

/**
 * A bound on how far an arm turns up to its crossing, or Infinity if it may not cover the loop.
 * @param other The place at the corner on the other arm, whose edge ends at the loop's tip.
 */
function bendOf(arm: Arm, crossing: number, other: Place, half: number): number {
  const { piece, corner, limit } = arm;
  const far = corner + 4 * (crossing - corner);
  const reach = isWithin(arm, far) ? far : limit;
  const { point, tangent } = placeOn(piece, reach);
  const away = Math.sign((reach - corner) * (piece.t1 - piece.t0));
  if (away * dot(minus(beside(other, half), point), tangent) > 0) return Infinity;
  if (piece.track.kind === "line") return 0;
  const places = stopsBetween(piece.track, corner, reach).map((t) => placeOn(piece, t));
  const curvature = places.reduce((most, place) => Math.max(most, Math.abs(place.curvature)), 0);
  const speed = places.reduce((most, place) => Math.max(most, place.speed), 0);
  return curvature * half > TIGHTEST ? Infinity : curvature * speed * Math.abs(crossing - corner);
}

/**
 * Where the edges cross inside a right turn, if they may end there. A corner gets half of a piece
 * that has another at its far end, so that no two loops overlap.
 */
export function trimOf(
  before: TrackPiece,
  after: TrackPiece,
  isFirst: boolean,
  isLast: boolean,
  { settings: { half }, dust }: Nib,
): Trim | undefined {
  const turn = -turnAtJoin(before, after);
  if (turn <= 0) return undefined;
  const middleOf = ({ t0, t1 }: TrackPiece) => (t0 + t1) / 2;
  const one = { piece: before, corner: before.t1, limit: isFirst ? before.t0 : middleOf(before) };
  const two = { piece: after, corner: after.t0, limit: isLast ? after.t1 : middleOf(after) };
  const trim = crossingOf([one, two], half, dust);
  if (!trim) return undefined;
  const bend = bendOf(one, trim[0], after.start, half) + bendOf(two, trim[1], before.end, half);
  // The arms then never come to run side by side, so their edges cross just once.
  return bend < Math.min(turn, Math.PI - turn) ? trim : undefined;
}
