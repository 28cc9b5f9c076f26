/** A new corner where a leg is curved. It touches both legs where their two centres coincide. */
import { chordArc } from "../arc/chord-arcs.js";
import { wrap } from "../base/angle.js";
import type { Point } from "../base/types.js";
import { angleBetween, cross, distance, lengthOf, minus } from "../base/vector.js";
import type { Part } from "../outline/bend.js";
import { proportionsOf, sideOf } from "./between-lines.js";
import type { Pair } from "./ease.js";
import { ALL_FAMILIES } from "./families.js";
import { type Side, SmoothCorner } from "./smooth-corner.js";
import { spiralOf } from "./spiral.js";
import type { Cut, Track } from "./track.js";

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

interface Touch {
  reaches: Pair<number>;
  points: Point[];
  sides: Pair<Side>;
  /** Of the arc. */
  sweep: number;
}

/** Newton's method, for a circle of a radius that leaves each leg by a spiral of a length. */
function touch(
  { tracks, turn }: Joint,
  radius: number,
  length: number,
  guess: Pair<number>,
  rooms: Pair<number>,
): Touch | undefined {
  const sideAt = (i: number, reach: number) => {
    const { point, ahead, curvature } = tracks[i].toward(i ? 0 : 1, reach);
    const sense = (i ? -1 : 1) * Math.sign(turn);
    const spiral = spiralOf(length / radius, sense * curvature * radius);
    const side = sideOf(spiral, ahead, sense, radius);
    const [u, v] = [
      spiral.end.x - Math.sin(spiral.end.angle),
      spiral.end.y + Math.cos(spiral.end.angle),
    ];
    const center = {
      x: point.x + u * side.ahead.x + v * side.inward.x,
      y: point.y + u * side.ahead.y + v * side.inward.y,
    };
    return { point, side, center };
  };

  let reaches = guess.map((reach, i) => Math.min(reach, 0.9 * rooms[i])) as Pair<number>;
  for (let step = 0, last = Infinity; step < 24; step++) {
    const [a, b] = reaches.map((reach, i) => sideAt(i, reach));
    const miss = minus(b.center, a.center);
    const size = lengthOf(miss);
    const noise = Number.EPSILON * (lengthOf(a.point) + radius);
    if (size <= noise || (size <= 1e3 * noise && size > last / 2)) {
      const sides: Pair<Side> = [a.side, b.side];
      const back = { x: -b.side.ahead.x, y: -b.side.ahead.y };
      const whole = wrap(Math.sign(turn) * angleBetween(a.side.ahead, back));
      const sweep = whole - a.side.spiral.end.angle - b.side.spiral.end.angle;
      // A leg that bends more tightly than the circle would cross it.
      const clear = sides.every(
        ({ spiral }) => spiral.curvature < 1 && spiral.curvature * spiral.length > -4,
      );
      return clear && sweep > 1e-3 * whole && whole < 1.5 * Math.PI
        ? { reaches, points: [a.point, b.point], sides, sweep }
        : undefined;
    }
    last = size;
    const [p, q] = [a, b].map(({ center }, i) => {
      const h = 1e-6 * reaches[i];
      const { x, y } = minus(center, sideAt(i, reaches[i] - h).center);
      return { x: x / h, y: y / h };
    });
    const moves = [cross(miss, q), cross(miss, p)].map((move) => move / cross(p, q));
    const next = reaches.map((reach, i) =>
      Math.min(Math.max(reach + moves[i], reach / 4), rooms[i]),
    ) as Pair<number>;
    const stuck = next.some(
      (reach, i) => !(reach > 0) || (reach === rooms[i] && reach === reaches[i]),
    );
    if (stuck) return undefined;
    reaches = next;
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
    const guess = plain.reaches.map((reach) => reach + 0.4 * length) as Pair<number>;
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
  let perRadius = Array(2).fill(Math.min(Math.abs(Math.tan(joint.turn / 2)), 8));
  const attempt = (r: number) => {
    const plain = touch(joint, r, 0, perRadius.map((each) => each * r) as Pair<number>, rooms);
    if (plain) perRadius = plain.reaches.map((reach) => reach / r);
    return plain && touchSmoothly(joint, r, smoothing, plain, rooms);
  };

  // No larger circle than this touches both legs at a turn that counts as a corner.
  let low = Math.min(radius, 64 * (rooms[0] + rooms[1]));
  let [high, best] = [low, attempt(low)];
  for (let step = 0; !best && step < 24; step++) {
    high = low;
    low /= 2;
    best = attempt(low);
  }
  while (best && high - low > 1e-4 * low) {
    const larger = attempt((low + high) / 2);
    if (larger) [low, best] = [(low + high) / 2, larger];
    else high = (low + high) / 2;
  }
  if (!best || distance(best.points[0], best.points[1]) === 0) return undefined;

  const { reaches, points, sides, sweep } = best;
  return {
    cuts: [0, 1].map((i) => ({ reach: reaches[i], point: points[i] })) as Pair<Cut>,
    make: (from, to) =>
      sides[0].spiral.length > 0
        ? new SmoothCorner(from, to, sides, sweep, ALL_FAMILIES)
        : chordArc(from, to, Math.cos(sweep / 2), Math.sign(joint.turn) * Math.sin(sweep / 2)),
  };
}
