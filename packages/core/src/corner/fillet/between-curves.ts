/** A new corner where a leg is curved. It touches both legs where their two centres coincide. */

import { chordArc } from "../../arc/chord-arcs.js";
import { wrap } from "../../base/angle.js";
import type { Pair, Point } from "../../base/types.js";
import {
  advance,
  angleBetween,
  cross,
  distance,
  lengthOf,
  minus,
  opposite,
} from "../../base/vector.js";
import type { Part } from "../../outline/bend.js";
import { proportionsOf, sideOf } from "../ideal/between-lines.js";
import type { Side } from "../ideal/layout.js";
import { SmoothCorner } from "../ideal/smooth-corner.js";
import { spiralOf } from "../ideal/spiral.js";
import type { Cut, Track } from "../track.js";

/** A corner that has been placed. */
export interface Fillet {
  /** On the leg before it, and on the leg after it. */
  cuts: Pair<Cut>;
  /** The corner itself, between ends that may have moved by rounding to meet a neighbour. */
  make(from: Point, to: Point): Part;
}

/** The legs before and after a sharp corner, and the signed turn between them. */
export interface Joint {
  tracks: Pair<Track>;
  turn: number;
}

/** Only between lines does full smoothing leave exactly no arc. Here it would leave a sliver. */
const MOST_SMOOTHING = 0.96;
/** For the same reason a corner stops short of the end of its room. */
const MOST_ROOM = 0.98;

/** How near a corner that has to shrink comes to the largest that fits. */
const NEAR_ENOUGH = 2e-3;

interface Touch {
  reaches: Pair<number>;
  points: Point[];
  sides: Pair<Side>;
  /** Of the arc. */
  sweep: number;
}

/** A side of the corner that leaves leg i at a reach, and the centre of the circle that it comes to. */
function sideAt({ tracks, turn }: Joint, i: number, reach: number, radius: number, length: number) {
  const { point, ahead, curvature } = tracks[i].toward(i ? 0 : 1, reach);
  const sense = (i ? -1 : 1) * Math.sign(turn);
  const side = sideOf(spiralOf(length / radius, sense * curvature * radius), ahead, sense, radius);
  const { x, y, cos, sin } = side.spiral.end;
  const along = advance(point, side.ahead, x - sin);
  return { point, side, center: advance(along, side.inward, y + cos) };
}

/** A leg that bends more tightly than the circle would cross it. */
const isClear = ({ spiral }: Side) => spiral.curvature < 1 && spiral.curvature * spiral.length > -4;

/** Newton's method, for a circle of a radius that leaves each leg by a spiral of a length. */
function touch(
  joint: Joint,
  radius: number,
  length: number,
  guess: Pair<number>,
  rooms: Pair<number>,
): Touch | undefined {
  const reaches: Pair<number> = [
    Math.min(guess[0], 0.99 * rooms[0]),
    Math.min(guess[1], 0.99 * rooms[1]),
  ];
  const slope = (i: number, center: Point) => {
    const step = 1e-7 * reaches[i];
    const before = sideAt(joint, i, reaches[i] - step, radius, length).center;
    return { x: (center.x - before.x) / step, y: (center.y - before.y) / step };
  };
  for (let step = 0, last = Infinity; step < 16; step++) {
    const a = sideAt(joint, 0, reaches[0], radius, length);
    const b = sideAt(joint, 1, reaches[1], radius, length);
    const miss = minus(b.center, a.center);
    const size = lengthOf(miss);
    const noise = Number.EPSILON * (lengthOf(a.point) + radius);
    if (size <= 2 * noise || (size <= 1e3 * noise && size > last / 2)) {
      const back = opposite(b.side.ahead);
      const whole = wrap(Math.sign(joint.turn) * angleBetween(a.side.ahead, back));
      const sweep = whole - a.side.spiral.end.angle - b.side.spiral.end.angle;
      const sound =
        isClear(a.side) && isClear(b.side) && sweep > 1e-3 * whole && whole < 1.5 * Math.PI;
      return sound
        ? { reaches, points: [a.point, b.point], sides: [a.side, b.side], sweep }
        : undefined;
    }
    last = size;
    const p = slope(0, a.center);
    const q = slope(1, b.center);
    for (let i = 0; i < 2; i++) {
      const next = Math.max(reaches[i] + cross(miss, i ? p : q) / cross(p, q), reaches[i] / 4);
      if (!(next > 0) || (next > rooms[i] && reaches[i] === rooms[i])) return undefined;
      reaches[i] = Math.min(next, rooms[i]);
    }
  }
  return undefined;
}

/** The plain arc sets the size of the smooth corner, which keeps close to its middle point. */
function touchSmoothly(
  joint: Joint,
  radius: number,
  smoothing: number,
  plain: Touch,
  rooms: Pair<number>,
): Touch | undefined {
  const turn = Math.min(plain.sweep, Math.PI - 1e-6);
  const { spiral, tightest } = proportionsOf(
    Math.tan(turn / 2),
    Math.min(smoothing, MOST_SMOOTHING),
  );
  if (spiral.length === 0) return plain;
  // What counts is the curvature beyond the legs' own.
  const legs = (plain.sides[0].spiral.curvature + plain.sides[1].spiral.curvature) / 2;
  const smaller = radius / (Math.max(legs, -1) + (1 - Math.max(legs, -1)) / tightest);
  const length = spiral.length * tightest * radius;
  for (const share of [1, 0.8]) {
    const guess: Pair<number> = [plain.reaches[0] + 0.4 * length, plain.reaches[1] + 0.4 * length];
    const smooth = touch(joint, smaller, share * length, guess, rooms);
    if (smooth) return smooth;
  }
  return undefined;
}

/** The largest corner up to a radius that keeps within the room on each leg, if there is any. */
export function filletOfCurves(
  joint: Joint,
  radius: number,
  smoothing: number,
  room: Pair<number>,
): Fillet | undefined {
  const rooms = room.map((each) => MOST_ROOM * each) as Pair<number>;
  const tangent = Math.min(Math.abs(Math.tan(joint.turn / 2)), 8);
  let perRadius: Pair<number> = [tangent, tangent];
  const attempt = (r: number) => {
    const plain = touch(joint, r, 0, [perRadius[0] * r, perRadius[1] * r], rooms);
    if (plain) perRadius = [plain.reaches[0] / r, plain.reaches[1] / r];
    return plain && touchSmoothly(joint, r, smoothing, plain, rooms);
  };

  // From the radius that straight legs would allow, down until there is a corner at all.
  let low = Math.min(
    radius,
    Math.min(rooms[0], rooms[1]) / proportionsOf(tangent, smoothing).reach,
  );
  let high = Infinity;
  let best = attempt(low);
  for (let step = 0; !best && step < 16; step++) {
    high = low;
    low *= step < 2 ? 0.7 : 0.4;
    best = attempt(low);
  }
  // Then up. Reaches grow nearly in step with the radius, which gives a better guess than halving.
  while (best && low < radius && high > (1 + NEAR_ENOUGH) * low) {
    const spare = Math.min(rooms[0] / best.reaches[0], rooms[1] / best.reaches[1]) - 1;
    if (spare <= NEAR_ENOUGH) break;
    const guess = Math.min(low * (1 + 0.9 * spare), radius);
    const next = guess < high - (high - low) / 4 || high === Infinity ? guess : (low + high) / 2;
    const larger = attempt(next);
    if (larger) [low, best] = [next, larger];
    else high = next;
  }
  if (!best || distance(best.points[0], best.points[1]) === 0) return undefined;

  const { reaches, points, sides, sweep } = best;
  return {
    cuts: [0, 1].map((i) => ({ reach: reaches[i], point: points[i] })) as Pair<Cut>,
    make: (from, to) =>
      sides[0].spiral.length > 0
        ? new SmoothCorner({ from, to, sides, sweep })
        : chordArc(from, to, Math.cos(sweep / 2), Math.sign(joint.turn) * Math.sin(sweep / 2)),
  };
}
