/** Lengths along a piece, which runs forwards. */
import { indexBelow } from "../base/list.js";
import { newton } from "../base/root.js";
import { stopsBetween, type TrackPiece } from "./piece.js";
import type { Track } from "./track.js";

export interface Ruler {
  length: number;
  /** The parameter at a length from the start, or that of the nearer end. */
  parameterAt(length: number): number;
}

/** Gauss and Legendre's rule of five points on [0, 1], as places and weights. */
const RULE = [
  [0.046910077030668, 0.11846344252809454],
  [0.23076534494715845, 0.23931433524968324],
  [0.5, 0.28444444444444444],
  [0.7692346550528415, 0.23931433524968324],
  [0.953089922969332, 0.11846344252809454],
];
const ACCURACY = 1e-11;

function lengthBetween(track: Track, t0: number, t1: number): number {
  let sum = 0;
  for (const [at, weight] of RULE) sum += weight * track.at(t0 + at * (t1 - t0)).speed;
  return sum * (t1 - t0);
}

export function rulerOf({ track, t0, t1, start }: TrackPiece): Ruler {
  const isEven = track.kind === "line" || track.kind === "circle";
  const marks = isEven ? [t0, t1] : [t0];
  const lengths = isEven ? [0, start.speed * (t1 - t0)] : [0];
  const mark = (from: number, to: number, whole: number, slack: number) => {
    const middle = (from + to) / 2;
    const [first, second] = [lengthBetween(track, from, middle), lengthBetween(track, middle, to)];
    if (Math.abs(first + second - whole) > slack && to - from > 1e-6) {
      mark(from, middle, first, slack);
      mark(middle, to, second, slack);
    } else {
      marks.push(to);
      lengths.push(lengths[lengths.length - 1] + whole);
    }
  };
  const stops = isEven ? [] : stopsBetween(track, t0, t1);
  const rough = stops.slice(1).map((to, i) => lengthBetween(track, stops[i], to));
  const slack = ACCURACY * rough.reduce((a, b) => a + b, 0);
  for (let i = 0; i < rough.length; i++) mark(stops[i], stops[i + 1], rough[i], slack);

  const length = lengths[lengths.length - 1];
  const parameterAt = (wanted: number) => {
    if (wanted <= 0) return t0;
    if (wanted >= length) return t1;
    const i = indexBelow(lengths, wanted);
    const [from, to, rest] = [marks[i], marks[i + 1], wanted - lengths[i]];
    const guess = from + ((to - from) * rest) / (lengths[i + 1] - lengths[i]);
    const next = (t: number) => {
      const excess = lengthBetween(track, from, t) - rest;
      if (Math.abs(excess) <= slack) return t;
      return Math.min(Math.max(t - excess / track.at(t).speed, (from + t) / 2), (t + to) / 2);
    };
    return isEven ? guess : newton(next, guess, 0);
  };
  return { length, parameterAt };
}
