/**
 * Transitions for arcs that are there already. An arc keeps its size: one point of it stays, and
 * each side takes as much of its transition as its line has room for.
 */
import { angleOf, type Frame } from "../../arc/frame.js";
import { pointAt } from "../../arc/split.js";
import { TAU } from "../../base/angle.js";
import { newton } from "../../base/root.js";
import type { Pair, Point } from "../../base/types.js";
import { advance, angleBetween, cross, dot, lengthOf, minus } from "../../base/vector.js";
import type { Layout } from "../ideal/layout.js";
import { poseOnCorner, type Spiral, spiralOf } from "../ideal/spiral.js";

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
  leg: Point;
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
/** A sweep below this share of it is what rounding leaves of none. */
const NO_SWEEP = 2e-11;

export class Easing {
  /** The shape that it has with room enough. */
  readonly roomy: Shape;
  /** The turn from leg to leg, which rounded coordinates make differ from the arc's sweep. */
  readonly #turn: number;
  readonly #ends: Pair<End>;
  readonly #feet: Pair<Foot>;

  /** @param lean Moves the point that stays from the middle to the start (−1) or the end (1). */
  constructor(arc: Frame, ends: Pair<End>, smoothing: number, lean: number) {
    const first = ends[0];
    const last = ends[1];
    const share = !last.line ? 1 : !first.line ? 0 : (1 + lean) / 2;
    const sweep = angleOf(arc);
    const pin = share === 1 ? last.point : share === 0 ? first.point : pointAt(arc, share * sweep);
    const feet: Pair<Foot> = [footOf(arc, first, pin, 1), footOf(arc, last, pin, -1)];
    const between = angleBetween(
      scaled(feet[0].leg, feet[0].stretch),
      scaled(feet[1].leg, -feet[1].stretch),
    );
    const turn = between + TAU * Math.round((sweep - between) / TAU);
    this.#turn = turn;
    this.#ends = ends;
    this.#feet = feet;

    // With one line, the nearer an arc comes to a full circle, the more a transition would shrink it.
    const restraint =
      (share > 0 && share < 1) || sweep < Math.PI ? 1 : Math.abs(Math.sin(sweep / 2));
    const spiralAt = ({ line }: End, other: End, part: number) => {
      // Longer transitions than a right angle's would make a bullet of a pill.
      const own = Math.min(turn * Math.max(part, other.line ? 0 : 1), Math.PI / 2);
      return this.#spiral(line && (restraint * smoothing * own) / 2);
    };
    const spiral = spiralAt(first, last, 1 + lean);
    this.roomy = this.#shape(spiral, share === 0.5 ? spiral : spiralAt(last, first, 1 - lean));
  }

  /** Undefined where there is room for no transition. */
  within(rooms: Pair<number>): Shape | undefined {
    const wanted = this.roomy.spirals;
    const overrun = ({ takes }: Shape, i: number) => (takes[i] - rooms[i]) / this.#feet[i].stretch;
    let shape = this.roomy;
    // What a side takes grows ever less with its own turn, and little with the other's.
    const slopes = [0.8, 0.8];
    const stepped = (i: number) => {
      const alpha = shape.spirals[i].end.angle;
      const next = alpha - overrun(shape, i) / slopes[i];
      if (next >= wanted[i].end.angle) return wanted[i];
      return Math.abs(next - alpha) > 1e-14 * this.#turn ? this.#spiral(next) : shape.spirals[i];
    };
    for (let step = 0; step < 50; step++) {
      const first = stepped(0);
      const last = stepped(1);
      if (first.length === shape.spirals[0].length && last.length === shape.spirals[1].length)
        break;
      const better = this.#shape(first, last);
      for (let i = 0; i < 2; i++) {
        const move = better.spirals[i].end.angle - shape.spirals[i].end.angle;
        const slope = (overrun(better, i) - overrun(shape, i)) / move;
        // Where it has stopped growing, the steps have to lengthen.
        if (slope < 2) slopes[i] = Math.max(slope, slopes[i] / 2, 0.01);
      }
      shape = better;
    }
    // Beyond a half circle the other side counts too, so both give way.
    let alpha = Math.min(shape.spirals[0].end.angle, shape.spirals[1].end.angle);
    for (let step = 0; !(Math.max(overrun(shape, 0), overrun(shape, 1)) <= 4e-12); step++) {
      if (step === 40) return undefined;
      alpha *= 0.9;
      const spiral = this.#spiral(alpha);
      shape = this.#shape(spiral, spiral);
    }
    return shape.spirals[0].length + shape.spirals[1].length > 0 ? shape : undefined;
  }

  /** Where a shape leaves a line. */
  cut({ takes }: Shape, end: number): Point {
    const { point, ahead } = this.#ends[end];
    return advance(point, ahead, -takes[end]);
  }

  layout(shape: Shape, from: Point, to: Point): Layout {
    const { spirals, tightest } = shape;
    const side = (i: number) => ({
      spiral: spirals[i],
      ahead: scaled(this.#feet[i].ahead, tightest),
      inward: scaled(this.#feet[i].inward, tightest),
    });
    const sweep = this.#turn - spirals[0].end.angle - spirals[1].end.angle;
    return {
      from,
      to,
      sides: [side(0), side(1)],
      sweep: sweep > NO_SWEEP * this.#turn ? sweep : 0,
    };
  }

  #spiral(alpha: number): Spiral {
    return spiralOf(alpha > SLIVER * this.#turn ? 2 * alpha : 0);
  }

  /** The ideal corner with these transitions that touches both legs and passes through the pin. */
  #shape(first: Spiral, last: Spiral): Shape {
    const turn = this.#turn;
    const a = this.#feet[0];
    const b = this.#feet[1];
    const sweep = Math.max(turn - first.end.angle - last.end.angle, 0);
    const length = first.length + sweep + last.length;
    const end = poseOnCorner(first, sweep, last, length);

    // The place where the heights over the two legs are in the ratio of the pin's.
    const pinned = a.height * b.height === 0;
    const shape: Shape = { spirals: [first, last], tightest: Number.NaN, takes: [0, 0] };
    const next = (s: number) => {
      const { x, y, cos, sin } = poseOnCorner(first, sweep, last, s);
      const back = (end.x - x) * end.cos + (end.y - y) * end.sin;
      const height = (end.x - x) * end.sin - (end.y - y) * end.cos;
      const slope = sin * b.height + (end.sin * cos - end.cos * sin) * a.height;
      const move = pinned ? 0 : (height * a.height - y * b.height) / slope;
      const found = Math.abs(move) <= 1e-12 * length;
      shape.tightest = found ? (a.height + b.height) / (y + height) : Number.NaN;
      shape.takes[0] = (shape.tightest * x - a.along) * a.stretch;
      shape.takes[1] = (shape.tightest * back - b.along) * b.stretch;
      return Math.min(Math.max(s + move, 0), length);
    };
    const start = pinned ? (b.height === 0 ? length : 0) : first.end.angle + turn / 2;
    newton(next, start, 2e-15 * length);
    return shape;
  }
}

/** An end of an arc, as seen on the unit circle. `sense` is 1 at its start and −1 at its end. */
function footOf(
  { cos, sin, rx, ry }: Frame,
  { point, ahead }: End,
  pin: Point,
  sense: number,
): Foot {
  const toCircle = ({ x, y }: Point) => ({
    x: (cos * x + sin * y) / rx,
    y: (cos * y - sin * x) / ry,
  });
  const leg = toCircle(ahead);
  const offset = toCircle(minus(pin, point));
  const stretch = 1 / lengthOf(leg);
  const x = -sense * stretch * leg.y * rx;
  const y = sense * stretch * leg.x * ry;
  return {
    leg,
    along: stretch * dot(leg, offset),
    height: sense * stretch * cross(leg, offset),
    stretch,
    ahead: scaled(ahead, stretch),
    inward: { x: cos * x - sin * y, y: sin * x + cos * y },
  };
}

const scaled = ({ x, y }: Point, k: number): Point => ({ x: k * x, y: k * y });
