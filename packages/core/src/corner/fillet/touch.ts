/** A new corner where a leg is curved. It touches both legs where their two centres coincide. */
import { chordArc } from "../../arc/chord-arcs.js";
import { wrap } from "../../base/angle.js";
import { meet } from "../../base/root.js";
import type { Pair, Point } from "../../base/types.js";
import { angleBetween, distance, lengthOf, opposite } from "../../base/vector.js";
import type { Part } from "../../outline/bend.js";
import type { Course } from "../../outline/course.js";
import type { Bearing, Leg } from "../../outline/leg.js";
import { NO_SPIRAL, proportionsOf, sideOf } from "../ideal/between-lines.js";
import type { Side } from "../ideal/layout.js";
import { SmoothCorner } from "../ideal/smooth-corner.js";
import { spiralOf } from "../ideal/spiral.js";

/** Only between lines does full smoothing leave exactly no arc. Here it would leave a sliver. */
const MOST_SMOOTHING = 0.96;
/** A search that has not ended by now is going to and fro across a node, so it keeps to the far side. */
const FREE_STEPS = 8;
/** As a share of the radius, how far a corner may stray off its leg, or through it. */
const STRAY = 0.02;

export interface Touch {
  reaches: Pair<number>;
  cuts: Pair<Bearing>;
  sides: Pair<Side>;
  center: Point;
  /** Of the arc. */
  radius: number;
  sweep: number;
}

/** The legs before and after a sharp corner, the sign of its turn, and the most that it may take of each. */
export interface Nook {
  legs: Pair<Leg>;
  sense: number;
  rooms: Pair<number>;
}

/** A leg that bends more tightly than the circle would cross it. */
const isClear = ({ spiral }: Side) => spiral.curvature < 1 && spiral.curvature * spiral.length > -4;

/** The circle of a radius that leaves each leg by a spiral of a length. */
export function touch(
  { legs, sense, rooms }: Nook,
  radius: number,
  length: number,
  guess: Pair<number>,
): Touch | undefined {
  const steps = [0, 0];
  const cuts: Bearing[] = [];
  const spirals = [NO_SPIRAL, NO_SPIRAL];
  const wayOf = (i: number) => (i ? -sense : sense);
  const centerOn = (i: number): Point => {
    const { point, ahead } = cuts[i];
    const { end } = spirals[i];
    const along = radius * (end.x - end.sin);
    const across = radius * (end.y + end.cos) * wayOf(i);
    return {
      x: point.x + along * ahead.x - across * ahead.y,
      y: point.y + along * ahead.y + across * ahead.x,
    };
  };
  const spiralOn = (i: number) => spiralOf(length / radius, wayOf(i) * cuts[i].curvature * radius);
  const first = Math.min(guess[0], 0.99 * rooms[0]);
  const last = Math.min(guess[1], 0.99 * rooms[1]);
  const reaches = meet(
    {
      at(i, reach, step) {
        cuts[i] = legs[i].at(reach, steps[i]);
        if (length > 0) spirals[i] = spiralOn(i);
        if (step >= FREE_STEPS) steps[i] = legs[i].stepsTo(cuts[i]);
        return centerOn(i);
      },
      within: (i, reach, next) =>
        next > rooms[i] && reach === rooms[i]
          ? Number.NaN
          : Math.min(Math.max(next, reach / 4), rooms[i]),
      scale: Math.min(first, last),
      noise: Number.EPSILON * (lengthOf(legs[0].node) + radius + first + last),
    },
    first,
    last,
  );
  if (!reaches) return undefined;
  // A segment that was drawn on backwards must still lie on the outline, or nearly so.
  const strays = (i: number) =>
    steps[i] > 0 && distance(cuts[i].point, legs[i].at(reaches[i]).point) > STRAY * radius;
  if (strays(0) || strays(1)) return undefined;
  // The search did without a plain arc's spirals, but its sides must tell the curvature of their legs.
  const sideOn = (i: number) =>
    sideOf(length > 0 ? spirals[i] : spiralOn(i), cuts[i].ahead, wayOf(i), radius);
  const a = sideOn(0);
  const b = sideOn(1);
  const whole = wrap(sense * angleBetween(a.ahead, opposite(b.ahead)));
  const sweep = whole - a.spiral.end.angle - b.spiral.end.angle;
  if (!(isClear(a) && isClear(b) && sweep > 1e-3 * whole && whole < 1.5 * Math.PI))
    return undefined;
  return { reaches, cuts: [cuts[0], cuts[1]], sides: [a, b], center: centerOn(0), radius, sweep };
}

/** Whether its circle has rolled round a bend in a leg, and so bulges out through the outline. */
export const bulges = ({ center, cuts, radius }: Touch, course: Course): boolean =>
  course.distanceTo(center, cuts[0], cuts[1]) < (1 - STRAY) * radius;

/** The plain arc sets the size of the smooth corner, which keeps close to its middle point. */
export function touchSmoothly(
  nook: Nook,
  radius: number,
  smoothing: number,
  plain: Touch,
): Touch | undefined {
  const turn = Math.min(plain.sweep, Math.PI - 1e-6);
  const { spiral, tightest } = proportionsOf(
    Math.tan(turn / 2),
    Math.min(smoothing, MOST_SMOOTHING),
  );
  if (spiral.length === 0) return plain;
  // What counts is the curvature beyond the legs' own.
  const legs = Math.max(
    (plain.sides[0].spiral.curvature + plain.sides[1].spiral.curvature) / 2,
    -1,
  );
  const smaller = radius / (legs + (1 - legs) / tightest);
  const length = Math.min(spiral.length * tightest * radius, MOST_SMOOTHING * turn * smaller);
  return touch(nook, smaller, length, [
    plain.reaches[0] + 0.4 * length,
    plain.reaches[1] + 0.4 * length,
  ]);
}

export const partOfTouch = (
  { sides, sweep }: Touch,
  sense: number,
  from: Point,
  to: Point,
): Part =>
  sides[0].spiral.length > 0
    ? new SmoothCorner({ from, to, sides, sweep })
    : chordArc(from, to, Math.cos(sweep / 2), sense * Math.sin(sweep / 2));
