/** One sharp corner, and the largest round one that takes its place. */
import { foreseen, largest } from "../../base/largest.js";
import type { Pair, Point } from "../../base/types.js";
import { direction, distance, minus, opposite, unit } from "../../base/vector.js";
import type { Course } from "../../outline/course.js";
import type { Leg } from "../../outline/leg.js";
import type { Node } from "../../outline/outline.js";
import type { Host } from "../host.js";
import { cornerAlong, halfTangent, proportionsOf } from "../ideal/between-lines.js";
import { REASONS, type Reason } from "../report.js";
import { type Change, type CornerSite, largestClear } from "../site.js";
import { FLAT } from "./rectangle.js";
import { bulges, type Nook, partOfTouch, touch, touchSmoothly } from "./touch.js";

/** Beside a curve a corner stops short of the end of its room, where it would leave a sliver. */
const MOST_ROOM = 0.98;
/** As a share of its depth or its radius, the wall that a corner leaves between itself and the rest of the shape. */
const WALL = 1 / 16;
/** As a share of the radius that it started from, where the search for room gives up. */
const LEAST_RADIUS = 1e-4;

export interface FilletChange extends Change {
  reaches: Pair<number>;
}

export interface Wish {
  radius: number;
  smoothing: number;
  maxDepth: number;
}

export class Fillet implements CornerSite {
  readonly isNew = true;
  readonly node: Node;
  readonly point: Point;
  readonly asked: number;
  smoothing: number;
  change: FilletChange | undefined = undefined;
  reason: Reason | undefined = undefined;
  /** Whether it has room only for shortened transitions, which it gets once all radii are known. */
  squeezed = false;
  legs!: Pair<Leg>;
  /** tan(turn / 2), and how much of each leg the corner of radius 1 takes, if both are lines. */
  tangent = 0;
  reach = 0;
  /** The radius that it must keep within, whatever its room, and why. */
  most: number;
  #limit: Reason | undefined;
  #rooms: Pair<number> = [0, 0];
  readonly #maxDepth: number;
  /** A smaller corner, which tells how much of its legs it takes. */
  #sample: FilletChange | undefined = undefined;
  /** The reaches of the last plain arc that was found, for each unit of radius. */
  #found: Pair<number> | undefined = undefined;

  constructor(
    readonly course: Course,
    readonly index: number,
    readonly turn: number,
    readonly ends: Pair<Node>,
    { radius, smoothing, maxDepth }: Wish,
  ) {
    this.node = course.outline.nodes[index];
    this.point = course.point(index);
    this.asked = this.most = radius;
    this.smoothing = smoothing;
    this.#maxDepth = maxDepth;
  }

  /** Keeps it within what its host leaves. A curved leg is judged by its tangent. */
  confine(confines: NonNullable<Host["confines"]>): void {
    const tangent = Math.min(Math.abs(Math.tan(this.turn / 2)), 1 / FLAT);
    const { reach } = proportionsOf(tangent, this.smoothing);
    const left = confines(this.point, this.node, reach * this.most);
    const most = left ? Math.min(left.reach / reach, left.depth / depthOf(tangent)) : Infinity;
    if (most === 0) this.reason = left?.reason;
    else if (most < this.most) [this.most, this.#limit] = [most, left?.reason];
  }

  get isBetweenLines(): boolean {
    return this.legs[0].straight === Infinity && this.legs[1].straight === Infinity;
  }

  /**
   * Gives it its legs, and tells what it would take of each at its greatest radius.
   * Undefined if no corner fits them.
   */
  claim(legs: Pair<Leg>, rooms: Pair<number>): Pair<number> | undefined {
    this.legs = legs;
    this.#rooms = rooms;
    const touchesLines = legs[0].straight > 0 && legs[1].straight > 0;
    this.tangent = touchesLines
      ? Math.abs(halfTangent(legs[0].ahead, opposite(legs[1].ahead)))
      : Infinity;
    this.reach =
      this.tangent < 1 / FLAT ? proportionsOf(this.tangent, this.smoothing).reach : Infinity;
    if (!this.isBetweenLines) {
      // A corner that will have to share its legs need not know how large it could be alone.
      const alone = this.#radiusByTangents();
      const isCrowded = alone < this.most && this.#maxDepth === Infinity;
      this.#sample = isCrowded ? this.#attempt(alone / 2) : undefined;
      if (!this.#sample) this.fitWithin(rooms);
      if (this.change && this.reason === REASONS.depth)
        [this.most, this.#limit] = [this.change.radius, this.reason];
      const known = this.change ?? this.#sample;
      const scale = this.most / (known?.radius ?? 0) / MOST_ROOM;
      return known && [scale * known.reaches[0], scale * known.reaches[1]];
    }
    const deepest = this.#maxDepth / depthOf(this.tangent);
    if (deepest < this.most) [this.most, this.#limit] = [deepest, REASONS.depth];
    this.reason = this.reach < Infinity ? this.#limit : REASONS.doublesBack;
    return this.reach < Infinity && this.most > 0
      ? [this.most * this.reach, this.most * this.reach]
      : undefined;
  }

  /** Makes the largest corner that takes no more than some room of each leg. */
  fitWithin(rooms: Pair<number>): void {
    const { change, most } = this;
    this.#rooms = rooms;
    if (this.isBetweenLines) {
      const reach = this.squeezed ? this.tangent : this.reach;
      const radius = Math.min(rooms[0], rooms[1]) / reach;
      // Room that was shared out comes back with the dust of its divisions.
      this.#take(this.#betweenLines(radius < most * (1 - 1e-12) ? radius : most), REASONS.room);
    } else if (!change?.reaches.every((reach, i) => reach <= MOST_ROOM * rooms[i] * (1 + FLAT))) {
      let reason: Reason = REASONS.room;
      const attempt = (radius: number) => {
        const made = this.#attempt(radius);
        const isDeep = made !== undefined && made.depth > this.#maxDepth;
        if (isDeep || !made) reason = isDeep ? REASONS.depth : REASONS.room;
        return isDeep ? undefined : made;
      };
      const fillOf = ({ reaches }: FilletChange) =>
        Math.max(reaches[0] / rooms[0], reaches[1] / rooms[1]) / MOST_ROOM;
      const known = change ?? this.#sample;
      const trial = known && { size: known.radius, fill: fillOf(known) };
      const guess = trial ? foreseen(trial) : this.#radiusByTangents();
      const start = change?.radius ?? most;
      const foresight = { guess, trial, fillOf };
      const made = guess > 0 ? largest(attempt, start, LEAST_RADIUS, foresight) : undefined;
      this.#take(made, reason);
    }
  }

  giveWay(isClear: (change: Change) => boolean): void {
    const make = (radius: number) => this.#attempt(radius);
    this.#reduceTo(largestClear(make, this.change?.radius ?? 0, isClear), REASONS.crossing);
  }

  flatten(): boolean {
    if (this.smoothing === 0) return false;
    [this.smoothing, this.reach, this.change] = [0, this.tangent, undefined];
    this.fitWithin(this.#rooms);
    if (this.change) this.reason ??= REASONS.plain;
    return true;
  }

  shrink(share: number): boolean {
    const smaller = this.change && this.#attempt(share * this.change.radius);
    if (smaller) this.#reduceTo(smaller, REASONS.kink);
    return smaller !== undefined;
  }

  /** A little less than it would have room for if its legs were straight. */
  #radiusByTangents(): number {
    const tangent = this.#found ? Math.max(...this.#found) : likelyTangent(this.turn);
    const { reach } = proportionsOf(tangent, this.smoothing);
    return (0.8 * Math.min(...this.#rooms)) / reach;
  }

  /** It never grows back beyond this. */
  #reduceTo(change: FilletChange | undefined, reason: Reason): void {
    this.most = change?.radius ?? 0;
    this.#limit = reason;
    this.#take(change, reason);
  }

  #take(change: FilletChange | undefined, reason: Reason): void {
    this.change = change;
    this.reason = change?.radius === this.most ? this.#limit : reason;
  }

  /** The corner of just this radius, if there is room for it. */
  #attempt(radius: number): FilletChange | undefined {
    if (this.isBetweenLines) return this.#betweenLines(radius);
    const { legs, point } = this;
    const rooms: Pair<number> = [MOST_ROOM * this.#rooms[0], MOST_ROOM * this.#rooms[1]];
    if (radius * this.reach <= Math.min(legs[0].straight, legs[1].straight, ...rooms)) {
      return this.#betweenLines(radius);
    }
    const sense = Math.sign(this.turn);
    const nook: Nook = { legs, sense, rooms };
    const guess = (i: number) =>
      this.#found ? radius * this.#found[i] : legs[i].reachTo(radius * likelyTangent(this.turn));
    const plain = touch(nook, radius, 0, [guess(0), guess(1)]);
    if (!plain) return undefined;
    const depth = distance(point, plain.center) - radius;
    // Legs that bend toward each other can make a stem, which a circle too wide for it would cut off.
    if (depth > radius * (1 + 2 * depthOf(Math.tan(this.turn / 2)))) return undefined;
    this.#found = [plain.reaches[0] / radius, plain.reaches[1] / radius];
    const smooth = touchSmoothly(nook, radius, this.smoothing, plain);
    if (!smooth || distance(smooth.cuts[0].point, smooth.cuts[1].point) === 0) return undefined;
    if (bulges(smooth, this.course)) return undefined;
    const margin = marginOf(direction(point, plain.center), Math.min(depth, radius));
    const { cuts, reaches } = smooth;
    return {
      cuts,
      make: (from, to) => partOfTouch(smooth, sense, from, to),
      radius,
      depth,
      margin,
      reaches,
    };
  }

  #betweenLines(radius: number): FilletChange | undefined {
    const { legs, tangent } = this;
    const smoothing = this.squeezed ? 0 : this.smoothing;
    const reach = Math.min(
      radius * (this.squeezed ? tangent : this.reach),
      legs[0].length,
      legs[1].length,
    );
    const cuts: Change["cuts"] = [legs[0].at(reach), legs[1].at(reach)];
    if (!(distance(cuts[0].point, cuts[1].point) > 0)) return undefined;
    const ways: Pair<Point> = [legs[0].ahead, opposite(legs[1].ahead)];
    const depth = radius * depthOf(tangent);
    const margin = marginOf(unit(minus(ways[1], ways[0])), Math.min(depth, radius));
    const make = (from: Point, to: Point) => cornerAlong([from, to], ways, reach, smoothing);
    return { cuts, make, radius, depth, margin, reaches: [reach, reach] };
  }
}

/** tan(turn / 2), but legs that meet in a cusp part soon. */
const likelyTangent = (turn: number) => Math.min(Math.abs(Math.tan(turn / 2)), 8);

/** 1 / cos(turn / 2) − 1, in a form that does not cancel. */
const depthOf = (tangent: number) => (tangent * tangent) / (Math.sqrt(1 + tangent * tangent) + 1);

const marginOf = ({ x, y }: Point, depth: number): Point => ({
  x: WALL * depth * x,
  y: WALL * depth * y,
});
