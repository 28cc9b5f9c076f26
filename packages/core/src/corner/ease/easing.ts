/**
 * Transitions for arcs that are there already. An arc keeps its size: one point of it stays, and
 * each side takes as much of its transition as its line has room for.
 */
import { angleOf, type Frame } from "../../arc/frame.js";
import { unwrap } from "../../base/angle.js";
import { newton } from "../../base/root.js";
import type { Pair, Point } from "../../base/types.js";
import { advance, angleBetween, cross, dot, lengthOf, minus } from "../../base/vector.js";
import type { Layout } from "../ideal/layout.js";
import { poseOnCorner, SLIVER, type Spiral, spiralOf } from "../ideal/spiral.js";

/** Where an arc begins or ends. */
export interface End {
  point: Point;
  /** The unit vector into the arc: along the line that it meets, or else its own tangent. */
  ahead: Point;
  /** The length of that line, and 0 if it meets none tangentially. */
  line: number;
}

export interface EasedShape {
  spirals: Pair<Spiral>;
  tightest: number;
  /** The turn up to the point that stays, as if that lay on the arc. */
  heading: number;
  /** How much of each line it takes, in the caller's units. It may give some back. */
  takes: Pair<number>;
}

export interface Easing {
  /** The shape that it has with room enough. */
  roomy: EasedShape;
  /** Undefined where there is room for no transition. */
  within(rooms: Pair<number>): EasedShape | undefined;
  /** Where a shape leaves a line. */
  cut(shape: EasedShape, end: number): Point;
  layout(shape: EasedShape, from: Point, to: Point): Layout;
}

/** A sweep below this share of the turn is what rounding leaves of none. */
const NO_SWEEP = 2e-11;

/** @param lean Moves the point that stays from the middle to the start (−1) or the end (1). */
export function easingOf(arc: Frame, ends: Pair<End>, smoothing: number, lean: number): Easing {
  // Where along the arc that point, the pin, lies. At either end, `share % 1` is 0.
  const share = !ends[1].line ? 1 : !ends[0].line ? 0 : (1 + lean) / 2;
  const angle = angleOf(arc);
  const pin =
    share % 1 ? chordTo(arc, share * angle) : onCircle(arc, minus(ends[share].point, arc.from));
  const a = footOf(arc, ends[0], pin, 1);
  const b = footOf(arc, ends[1], pin, -1);
  // From leg to leg, which rounded coordinates make differ from the arc's sweep.
  const turn = unwrap(angleBetween(a.tangent, b.tangent), angle);
  const spiralBy = (alpha: number) => spiralOf(alpha > SLIVER * turn ? 2 * alpha : 0);

  /** The ideal corner with these transitions that touches both legs and passes through the pin. */
  function shapeOf(first: Spiral, last: Spiral, heading = turn / 2): EasedShape {
    const sweep = Math.max(turn - first.end.angle - last.end.angle, 0);
    const length = first.length + sweep + last.length;
    const end = poseOnCorner(first, sweep, last, length);
    const shape: EasedShape = {
      spirals: [first, last],
      tightest: Number.NaN,
      heading,
      takes: [0, 0],
    };
    // A last step this short may go along the tangent, as it errs by its square.
    const close = 1e-8 * length;
    // The place where the heights over the two legs are in the ratio of the pin's.
    const next = (s: number) => {
      const { x, y, cos, sin } = s === length ? end : poseOnCorner(first, sweep, last, s);
      const height = (end.x - x) * end.sin - (end.y - y) * end.cos;
      const fall = end.sin * cos - end.cos * sin;
      const move =
        share % 1 && (height * a.height - y * b.height) / (sin * b.height + fall * a.height);
      const back = (end.x - x - move * cos) * end.cos + (end.y - y - move * sin) * end.sin;
      const tightest = (a.height + b.height) / (y + height + move * (sin - fall));
      shape.tightest = Math.abs(move) <= close ? tightest : Number.NaN;
      shape.heading = s + move - first.end.angle;
      shape.takes[0] = (shape.tightest * (x + move * cos) - a.along) * a.stretch;
      shape.takes[1] = (shape.tightest * back - b.along) * b.stretch;
      return Math.min(Math.max(s + move, 0), length);
    };
    newton(next, share % 1 ? first.end.angle + heading : share * length, close);
    return shape;
  }

  // With one line, the nearer an arc comes to a full circle, the more a transition would shrink it.
  const restraint = share % 1 || angle < Math.PI ? 1 : Math.abs(Math.sin(angle / 2));
  // Longer transitions than a right angle's would make a bullet of a pill.
  const wanted = ({ line }: End, part: number) =>
    spiralBy(line && (restraint * smoothing * Math.min(turn * part, Math.PI / 2)) / 2);
  const entry = wanted(ends[0], 1 + lean);
  const exit = share === 0.5 ? entry : wanted(ends[1], 1 - lean);
  const roomy = shapeOf(entry, exit);

  function within(rooms: Pair<number>): EasedShape | undefined {
    const overrun = ({ takes }: EasedShape, i: number) =>
      (takes[i] - rooms[i]) / (i ? b : a).stretch;
    let shape = roomy;
    // What a side takes grows ever less with its own turn, and little with the other's.
    const slopes = [0.8, 0.8];
    const stepped = (i: number) => {
      const alpha = shape.spirals[i].end.angle;
      const next = alpha - overrun(shape, i) / slopes[i];
      if (next >= roomy.spirals[i].end.angle) return roomy.spirals[i];
      return Math.abs(next - alpha) > 1e-14 * turn ? spiralBy(next) : shape.spirals[i];
    };
    for (let step = 0; step < 50; step++) {
      const first = stepped(0);
      const last = stepped(1);
      if (first.length === shape.spirals[0].length && last.length === shape.spirals[1].length)
        break;
      // Beyond a half circle, a search that starts off the middle may find another place for the pin.
      const better = shapeOf(first, last, turn < Math.PI ? shape.heading : turn / 2);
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
      const spiral = spiralBy(alpha);
      shape = shapeOf(spiral, spiral);
    }
    return shape.spirals[0].length + shape.spirals[1].length > 0 ? shape : undefined;
  }

  return {
    roomy,
    within,
    cut: ({ takes }, end) => advance(ends[end].point, ends[end].ahead, -takes[end]),
    layout({ spirals, tightest }, from, to) {
      const side = (i: number, { stretch, inward }: typeof a) => ({
        spiral: spirals[i],
        ahead: scaled(ends[i].ahead, stretch * tightest),
        inward: scaled(inward, tightest),
      });
      const rest = turn - spirals[0].end.angle - spirals[1].end.angle;
      const sweep = rest > NO_SWEEP * turn ? rest : 0;
      return { from, to, sides: [side(0, a), side(1, b)], sweep };
    },
  };
}

/** A vector in the coordinates where an arc's circle is the unit circle, and turns toward +y. */
const onCircle = ({ cos, sin, rx, ry }: Frame, { x, y }: Point): Point => ({
  x: (cos * x + sin * y) / rx,
  y: (cos * y - sin * x) / ry,
});

/** In those, the way from its start to the point at an angle. */
function chordTo({ p, q }: Frame, angle: number): Point {
  const cos = Math.cos(angle / 2);
  const sin = Math.sin(angle / 2);
  return scaled({ x: -q * cos - p * sin, y: p * cos - q * sin }, 2 * sin);
}

/** And one of its ends. `sense` is 1 at its start and −1 at its end. */
function footOf(arc: Frame, { point, ahead }: End, pin: Point, sense: number) {
  const { cos, sin, rx, ry } = arc;
  const leg = onCircle(arc, ahead);
  const offset = minus(pin, onCircle(arc, minus(point, arc.from)));
  // The length, in the caller's units, of one unit along the leg.
  const stretch = 1 / lengthOf(leg);
  const tangent = scaled(leg, sense * stretch);
  const x = -tangent.y * rx;
  const y = tangent.x * ry;
  return {
    tangent,
    stretch,
    // Where the pin lies, from here.
    along: sense * dot(tangent, offset),
    height: cross(tangent, offset),
    inward: { x: cos * x - sin * y, y: sin * x + cos * y },
  };
}

const scaled = ({ x, y }: Point, k: number): Point => ({ x: k * x, y: k * y });
