import { type Place, type Track, turnedBack } from "./track.js";

/** A stretch of a track with no corner and no cusp inside. It runs backwards if t falls. */
export interface TrackPiece {
  track: Track;
  t0: number;
  t1: number;
  start: Place;
  end: Place;
}

/** What the pen draws without being lifted: a contour, or one dash of it. */
export interface StrokeRun {
  pieces: TrackPiece[];
  closed: boolean;
  /** The length below which its points are one and the same. */
  dust: number;
}

export const pieceOf = (track: Track, t0 = 0, t1 = 1): TrackPiece => ({
  track,
  t0,
  t1,
  start: track.at(t0),
  end: track.at(t1),
});

/** The place at a parameter of the track, facing the way the piece runs. */
export function placeOn({ track, t0, t1, start, end }: TrackPiece, t: number): Place {
  if (t === t0) return start;
  if (t === t1) return end;
  return t0 < t1 ? track.at(t) : turnedBack(track.at(t));
}

export const partBetween = (piece: TrackPiece, t0: number, t1: number): TrackPiece => ({
  track: piece.track,
  t0,
  t1,
  start: placeOn(piece, t0),
  end: placeOn(piece, t1),
});

export const reversePiece = ({ track, t0, t1, start, end }: TrackPiece): TrackPiece => ({
  track,
  t0: t1,
  t1: t0,
  start: turnedBack(end),
  end: turnedBack(start),
});

/** Two parameters of a track and its vertices between them, in the order from one to the other. */
export function stopsBetween({ vertices }: Track, t0: number, t1: number): number[] {
  const inside = vertices.filter((t) => (t - t0) * (t - t1) < 0);
  return [t0, ...(t0 < t1 ? inside : inside.reverse()), t1];
}
