/**
 * Transitions for arcs that are there already. An arc keeps its size: one point of it stays, and
 * each side takes as much of its transition as its line has room for.
 */
import { angleOf, type Frame } from "../arc/frame.js";
import { pointAt } from "../arc/split.js";
import { TAU } from "../base/angle.js";
import { root } from "../base/root.js";
import type { Point } from "../base/types.js";
import { advance, angleBetween, cross, dot, lengthOf, minus, unit } from "../base/vector.js";
import { type Side, SmoothCorner } from "./smooth-corner.js";
import { poseOnCorner, type Spiral, spiralOf } from "./spiral.js";
import type { Families } from "./transition.js";

export type Pair<T> = [T, T];

/** Where an arc begins or ends. */
export interface End {
  point: Point;
  /** The unit vector into the arc: along the line that it meets, or else its own tangent. */
  ahead: Point;
  /** The length of that line, and 0 if it meets none tangentially. */
  line: number;
}

/** An end in the coordinates where the arc's circle is the unit circle, and turns toward +y. */
interface Foot {
  /** Where the point that stays lies, from here. */
  along: number;
  height: number;
  /** The length, in the caller's units, of one unit along the leg. */
  stretch: number;
  /** The images of the axes. */
  ahead: Point;
  inward: Point;
}

export interface Shape {
  spirals: Pair<Spiral>;
  tightest: number;
  /** How much of each line it takes, in the caller's units. It may give some back. */
  takes: Pair<number>;
}

/** A transition that turns by less than this share of its corner is lost in rounding. */
const SLIVER = 1e-7;

export class Easing {
  /** The turn from leg to leg, which rounded coordinates make differ from the arc's sweep. */
  readonly turn: number;
  /** The turns that its transitions would have with room enough, and the shape that they give. */
  readonly wanted: Pair<number>;
  readonly roomy: Shape;
  readonly #ends: Pair<End>;
  readonly #feet: Foot[];

  /** @param lean Moves the point that stays from the middle to the start (−1) or the end (1). */
  constructor(arc: Frame, ends: Pair<End>, smoothing: number, lean: number) {
    const { cos, sin, rx, ry } = arc;
    const toCircle = ({ x, y }: Point) => ({
      x: (cos * x + sin * y) / rx,
      y: (cos * y - sin * x) / ry,
    });
    const [first, last] = ends;
    const share = !last.line ? 1 : !first.line ? 0 : (1 + lean) / 2;
    const sweep = angleOf(arc);
    const pin = share === 1 ? last.point : share === 0 ? first.point : pointAt(arc, share * sweep);
    const legs = ends.map(({ ahead }) => toCircle(ahead));
    this.#feet = ends.map(({ point, ahead }, i) => {
      const [u, sense] = [unit(legs[i]), i ? -1 : 1];
      const offset = toCircle(minus(pin, point));
      const stretch = 1 / lengthOf(legs[i]);
      const [x, y] = [-sense * u.y * rx, sense * u.x * ry];
      return {
        along: dot(u, offset),
        height: sense * cross(u, offset),
        stretch,
        ahead: { x: stretch * ahead.x, y: stretch * ahead.y },
        inward: { x: cos * x - sin * y, y: sin * x + cos * y },
      };
    });
    const between = angleBetween(legs[0], { x: -legs[1].x, y: -legs[1].y });
    this.turn = between + TAU * Math.round((sweep - between) / TAU);
    this.#ends = ends;
    // With one line, the nearer an arc comes to a full circle, the more a transition would shrink it.
    const restraint =
      (first.line && last.line) || sweep < Math.PI ? 1 : Math.abs(Math.sin(sweep / 2));
    const alpha = ({ line }: End, other: End, part: number) => {
      const turn = Math.min(this.turn * Math.max(part, other.line ? 0 : 1), Math.PI);
      return line && (restraint * smoothing * turn) / 2;
    };
    this.wanted = [alpha(first, last, 1 + lean), alpha(last, first, 1 - lean)];
    this.roomy = this.#shape(this.wanted);
  }

  /** Undefined where there is room for no transition. */
  within(rooms: Pair<number>): Shape | undefined {
    const { wanted, turn } = this;
    const feet = this.#feet;
    const overrun = ({ takes }: Shape, i: number) => (takes[i] - rooms[i]) / feet[i].stretch;
    let [alphas, shape] = [wanted, this.roomy];
    // What a side takes grows almost in step with its own turn, and little with the other's.
    const slopes = [1, 1];
    for (let step = 0; step < 50; step++) {
      const next = alphas.map((alpha, i) =>
        Math.min(Math.max(alpha - overrun(shape, i) / slopes[i], 0), wanted[i]),
      ) as Pair<number>;
      const moves = next.map((alpha, i) => alpha - alphas[i]);
      if (Math.abs(moves[0]) + Math.abs(moves[1]) <= 1e-14 * turn) break;
      const better = this.#shape(next);
      for (const i of [0, 1]) {
        const slope = (overrun(better, i) - overrun(shape, i)) / moves[i];
        if (slope > 0.2 && slope < 2) slopes[i] = slope;
      }
      [alphas, shape] = [next, better];
    }
    // Beyond a half circle the other side counts too, so both give way.
    for (
      let scale = 0.9;
      !(overrun(shape, 0) <= 1e-12 && overrun(shape, 1) <= 1e-12);
      scale *= 0.9
    ) {
      if (scale < 0.01) return undefined;
      const least = scale * Math.min(...alphas);
      shape = this.#shape([least, least]);
    }
    return shape.spirals.some(({ length }) => length > 0) ? shape : undefined;
  }

  /** Where a shape leaves a line. */
  cut({ takes }: Shape, end: number): Point {
    const { point, ahead } = this.#ends[end];
    return advance(point, ahead, -takes[end]);
  }

  corner(shape: Shape, from: Point, to: Point, families: Families): SmoothCorner {
    const { spirals, tightest } = shape;
    const scaled = ({ x, y }: Point) => ({ x: tightest * x, y: tightest * y });
    const sides = this.#feet.map(({ ahead, inward }, i) => ({
      spiral: spirals[i],
      ahead: scaled(ahead),
      inward: scaled(inward),
    }));
    const sweep = this.turn - spirals[0].end.angle - spirals[1].end.angle;
    return new SmoothCorner(from, to, sides as Pair<Side>, sweep, families);
  }

  /** The ideal corner with these transitions that touches both legs and passes through the pin. */
  #shape([alpha0, alpha1]: Pair<number>): Shape {
    const { turn } = this;
    const [a, b] = this.#feet;
    const spiralFor = (alpha: number) => spiralOf(alpha > SLIVER * turn ? 2 * alpha : 0);
    const first = spiralFor(alpha0);
    const last = alpha1 === alpha0 ? first : spiralFor(alpha1);
    const sweep = Math.max(turn - first.end.angle - last.end.angle, 0);
    const length = first.length + sweep + last.length;
    const seen = (s: number) => [
      poseOnCorner(first, sweep, last, s),
      poseOnCorner(last, sweep, first, length - s),
    ];
    // The pin is where the heights over the two legs are in the same ratio as the plain arc's.
    const skew = (s: number) => {
      const [p, q] = seen(s);
      return p.y * b.height - q.y * a.height;
    };
    const middle = first.end.angle + turn / 2;
    const [low, high] = turn > 4 ? [middle - 1, middle + 1] : [0, length];
    let s = b.height === 0 ? length : a.height === 0 ? 0 : middle;
    const symmetric = first === last && Math.abs(a.height / b.height - 1) < 1e-13;
    if (a.height * b.height !== 0 && !symmetric) {
      s = skew(low) * skew(high) < 0 ? root(skew, low, high) : Number.NaN;
    }
    const [p, q] = seen(s);
    const tightest = (a.height + b.height) / (p.y + q.y);
    return {
      spirals: [first, last],
      tightest,
      takes: [(tightest * p.x - a.along) * a.stretch, (tightest * q.x - b.along) * b.stretch],
    };
  }
}
