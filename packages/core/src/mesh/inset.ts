/** The border of a face: a rim moved inward, with what would fold gathered into points. */
import { stepsIn } from "../base/list.js";
import type { Point } from "../base/types.js";
import {
  advance,
  cross,
  distance,
  dot,
  leftOf,
  midpoint,
  minus,
  samePoint,
  twiceArea,
} from "../base/vector.js";
import type { Peg } from "./pegs.js";
import { Chords, single } from "./polygons.js";

/** The edge at a gathered peg keeps at least this share of its width. */
const LEAST_WIDTH = 0.3;
/** No rib is longer than this many times its reach. The mitre of a tip of 15° needs 7.7. */
const LONGEST_RIB = 10;
/** The most that the reach may grow along the outline, times the slant of the ribs. */
const STEEPEST = 0.75;

/** A loop of the offset, from a place on one of its chords to the same point on a later one. */
interface Swallowtail {
  from: number;
  to: number;
  point: Point;
}

const canLead = (peg: Peg, inner: Point): boolean =>
  cross(peg.tangent, minus(inner, peg)) >= LEAST_WIDTH * peg.reach &&
  distance(peg, inner) <= LONGEST_RIB * peg.reach;

/**
 * For each peg, its point on the face. At a convex corner, or a bend that is tighter than the edge,
 * the offset crosses itself. The pegs in between all lead to the crossing, so a sharp corner gets
 * its mitre, and a tight one is scaled down toward that point.
 */
export function insetOf(pegs: Peg[], grain: number): Point[] {
  const count = pegs.length;
  const inset = pegs.map((peg) => advance(peg, peg.mitre ?? leftOf(peg.tangent), peg.reach));
  const tails = new Chords([inset]).crossings().flatMap(([a, b]): Swallowtail | [] => {
    const [u, v] = [minus(a.to, a.from), minus(b.to, b.from)];
    const [turn, gap] = [cross(u, v), minus(b.from, a.from)];
    if (turn === 0) return [];
    const [s, t] = [cross(gap, v) / turn, cross(gap, u) / turn];
    const point = advance(a.from, u, s);
    const [first, second] = [a.index + Math.min(s, 1 - 1e-9), b.index + Math.min(t, 1 - 1e-9)];
    return turn > 0
      ? { from: first, to: second, point }
      : { from: second, to: first + count, point };
  });
  // The widest go first, since they take in the others.
  const widthOf = ({ from, to }: Swallowtail) => Math.floor(to) - Math.floor(from);
  tails.sort((a, b) => widthOf(b) - widthOf(a));
  const gathered = new Uint8Array(count);
  const isOnward = (at: number) => {
    const i = Math.floor(at) % count;
    const j = (i + 1) % count;
    return !gathered[i] || !gathered[j] || inset[i] !== inset[j];
  };
  for (const { from, to, point } of tails) {
    const [first, last] = [Math.floor(from) + 1, Math.floor(to)];
    let fits = isOnward(from) && isOnward(to);
    for (let k = first; fits && k <= last; k++) {
      fits = !gathered[k % count] && canLead(pegs[k % count], point);
    }
    for (let k = first; fits && k <= last; k++) {
      gathered[k % count] = 1;
      inset[k % count] = point;
    }
  }
  return withoutBacksteps(pegs, inset.map(single), grain);
}

/**
 * At a slight corner the offset steps back without crossing itself. Such a step becomes its middle,
 * and so does one that float32 could put in the wrong order.
 */
function withoutBacksteps(pegs: Peg[], inset: Point[], grain: number): Point[] {
  const { next, previous } = stepsIn(pegs);
  const open = [...pegs.keys()];
  for (let i = open.pop(); i !== undefined; i = open.pop()) {
    const j = next(i);
    const [from, to] = [inset[i], inset[j]];
    const [step, reach] = [distance(from, to), Math.min(pegs[i].reach, pegs[j].reach)];
    if (step === 0 || step > reach) continue;
    if (step > grain && !stepsBack(pegs[i], pegs[j], from, to)) continue;
    const middle = single(midpoint(from, to));
    let [first, last] = [i, j];
    for (; samePoint(inset[first], from); first = previous(first)) inset[first] = middle;
    for (; last !== i && samePoint(inset[last], to); last = next(last)) inset[last] = middle;
    open.push(first, previous(last));
  }
  return inset;
}

const stepsBack = (from: Peg, to: Peg, innerFrom: Point, innerTo: Point): boolean =>
  (from.reach > 0 && twiceArea(innerFrom, innerTo, from) >= 0) ||
  (to.reach > 0 && twiceArea(innerFrom, innerTo, to) >= 0) ||
  dot(minus(to, from), minus(innerTo, innerFrom)) < 0;

/** Whether the edge between two neighbouring pegs is turned over anywhere. */
export function folds(from: Peg, to: Peg, innerFrom: Point, innerTo: Point): boolean {
  const isOut = (peg: Peg, inner: Point) =>
    peg.reach > 0 &&
    (!canLead(peg, inner) || (!samePoint(from, to) && twiceArea(from, to, inner) <= 0));
  return (
    isOut(from, innerFrom) ||
    isOut(to, innerTo) ||
    (!samePoint(innerFrom, innerTo) && stepsBack(from, to, innerFrom, innerTo))
  );
}

/** Ribs that run nearly along the outline, as into a sharp tip, twist if their heights differ. */
export function twists(from: Peg, to: Peg, innerFrom: Point, innerTo: Point): boolean {
  const rise = Math.abs(to.reach - from.reach);
  const isSteep = (peg: Peg, inner: Point) => {
    const across = minus(inner, peg);
    const [skew, width] = [Math.abs(dot(peg.tangent, across)), cross(peg.tangent, across)];
    return rise * skew > STEEPEST * width * distance(from, to);
  };
  return rise > 0 && !samePoint(from, to) && (isSteep(from, innerFrom) || isSteep(to, innerTo));
}
