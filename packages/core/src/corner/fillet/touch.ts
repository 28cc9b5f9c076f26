/** A new corner where a leg is curved. It touches both legs where their two centres coincide. */
import { chordArc } from "../../arc/chord-arcs.js";
import { wrap } from "../../base/angle.js";
import { meet } from "../../base/root.js";
import type { Pair, Point } from "../../base/types.js";
import { angleBetween, distance, lengthOf, opposite } from "../../base/vector.js";
import type { Part } from "../../outline/bend.js";
import type { Course } from "../course.js";
import { NO_SPIRAL, proportionsOf, sideOf } from "../ideal/between-lines.js";
import type { Side } from "../ideal/layout.js";
import { SmoothCorner } from "../ideal/smooth-corner.js";
import { type Spiral, spiralOf } from "../ideal/spiral.js";
import type { Bearing, Leg } from "../leg.js";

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
  const wayOf = (i: number) => (i ? -sense : sense);
  const spiralAt = (i: number, { curvature }: Bearing) =>
    spiralOf(length / radius, wayOf(i) * curvature * radius);
  const centerOf = (i: number, { point, ahead }: Bearing, { end }: Spiral): Point => {
    const along = radius * (end.x - end.sin);
    const across = radius * (end.y + end.cos) * wayOf(i);
    return {
      x: point.x + along * ahead.x - across * ahead.y,
      y: point.y + along * ahead.y + across * ahead.x,
    };
  };
  const sideAt = (i: number, reach: number) => {
    const cut = legs[i].at(reach, steps[i]);
    return { cut, side: sideOf(spiralAt(i, cut), cut.ahead, wayOf(i), radius) };
  };
  const start = guess.map((reach, i) => Math.min(reach, 0.99 * rooms[i]));
  const reaches = meet(
    {
      at(i, reach, step) {
        const cut = legs[i].at(reach, steps[i]);
        if (step >= FREE_STEPS) steps[i] = legs[i].stepsTo(cut);
        return centerOf(i, cut, length > 0 ? spiralAt(i, cut) : NO_SPIRAL);
      },
      within: (i, reach, next) =>
        next > rooms[i] && reach === rooms[i]
          ? Number.NaN
          : Math.min(Math.max(next, reach / 4), rooms[i]),
      nudge: 1e-7 * Math.min(start[0], start[1]),
      noise: Number.EPSILON * (lengthOf(legs[0].node) + radius + start[0] + start[1]),
    },
    start[0],
    start[1],
  );
  if (!reaches) return undefined;
  const [a, b] = [sideAt(0, reaches[0]), sideAt(1, reaches[1])];
  // A segment that was drawn on backwards must still lie on the outline, or nearly so.
  const strays = ({ cut }: typeof a, i: number) =>
    steps[i] > 0 && distance(cut.point, legs[i].at(reaches[i]).point) > STRAY * radius;
  if (strays(a, 0) || strays(b, 1)) return undefined;
  const whole = wrap(sense * angleBetween(a.side.ahead, opposite(b.side.ahead)));
  const sweep = whole - a.side.spiral.end.angle - b.side.spiral.end.angle;
  if (!(isClear(a.side) && isClear(b.side) && sweep > 1e-3 * whole && whole < 1.5 * Math.PI))
    return undefined;
  const center = centerOf(0, a.cut, a.side.spiral);
  return { reaches, cuts: [a.cut, b.cut], sides: [a.side, b.side], center, radius, sweep };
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
