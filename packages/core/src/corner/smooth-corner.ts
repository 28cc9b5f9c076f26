import { Frame } from "../arc/frame.js";
import { type Bezier, piecesOf } from "../base/bezier.js";
import { curvatureAtEnd } from "../base/end.js";
import type { Errors, Options, Point, Spline } from "../base/types.js";
import { cross, dot, lengthOf } from "../base/vector.js";
import { approximate } from "../fit/approximate.js";
import type { Bend, Fit } from "../outline/bend.js";
import { poseOnCorner, type Spiral } from "./spiral.js";
import {
  type Families,
  fitTransition,
  isFree,
  transitionError,
  USUAL_ERROR,
} from "./transition.js";

/** One end of a corner. Each is drawn from its own leg, which keeps the tangent there exact. */
export interface Side {
  spiral: Spiral;
  /** The images of the spiral's axes: along the leg toward the corner, and into the corner. */
  ahead: Point;
  inward: Point;
}

/** A sweep below this share of the whole corner is what rounding leaves of none. */
const NO_SWEEP = 1e-11;

/** An affine image of the ideal corner. A side that meets no leg has a spiral of no length. */
export class SmoothCorner implements Bend {
  readonly sweep: number;

  constructor(
    readonly from: Point,
    readonly to: Point,
    readonly sides: [Side, Side],
    sweep: number,
    readonly families: Families,
  ) {
    this.sweep = sweep > NO_SWEEP * (sides[0].spiral.length + sides[1].spiral.length) ? sweep : 0;
  }

  /** In units of the tightest radius. */
  get length(): number {
    return this.sides[0].spiral.length + this.sweep + this.sides[1].spiral.length;
  }

  pointAt(share: number): Point {
    if (share === 1) return this.to;
    const [first, last] = this.sides;
    const pose = poseOnCorner(first.spiral, this.sweep, last.spiral, share * this.length);
    const [x, y] = placed([pose.x, pose.y], this.from, first);
    return { x, y };
  }

  /** @param counts The pieces of the first transition, the arc and the last, in place of `pieces`. */
  fit(given: Options, legs: [number?, number?] = [], counts?: number[]): Fit {
    const { from, to, sides, sweep } = this;
    const [first, last] = sides;
    const scale = stretchOf(first);
    const { tolerance } = given;
    const options = tolerance === undefined ? given : { ...given, tolerance: tolerance / scale };
    const optionsFor = (part: number) =>
      counts ? { ...options, pieces: counts[part] || undefined } : options;

    const arc = fitMiddle(sweep, optionsFor(1));
    const middle = piecesOf(arc);
    const tightest = sweep > 0 ? curvatureAtEnd(middle[0], 0) : 1;
    const transitions: Bezier[][] = [];
    for (const [i, { spiral, ahead, inward }] of sides.entries()) {
      // The second side is drawn backwards, which turns the sign of its leg's curvature.
      const real = (legs[i] ?? Number.NaN) * (i ? -1 : 1) * (cross(ahead, inward) / scale);
      const start = spiral.curvature !== 0 && Number.isFinite(real) ? real : spiral.curvature;
      const family = this.families[options.degree ?? 3];
      if (spiral.length === 0) transitions.push([]);
      else if (i === 1 && spiral === first.spiral && !counts) transitions.push(transitions[0]);
      else transitions.push(fitTransition(spiral, [start, tightest], optionsFor(2 * i), family));
    }

    const curves = transitions[0].map((curve) => placed(curve, from, first));
    const { x, y, angle } = first.spiral.end;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const onSpiral = { ahead: { x: cos, y: sin }, inward: { x: -sin, y: cos } };
    for (const curve of middle) curves.push(placed(placed(curve, { x, y }, onSpiral), from, first));
    for (const curve of transitions[1].toReversed()) curves.push(placed(curve, to, last, true));
    weld(curves, to);

    const known: Partial<Errors> = {};
    const error = (kind: keyof Errors) =>
      (known[kind] ??= Math.max(
        arc[kind],
        ...[...new Set(transitions)].map((each, i) =>
          each.length > 0 ? transitionError(kind, sides[i].spiral, each) : 0,
        ),
      ));
    return {
      curves,
      get curvatureError() {
        return error("curvatureError");
      },
      get distanceError() {
        return error("distanceError") * scale;
      },
    };
  }
}

function fitMiddle(sweep: number, options: Options): Spline {
  const arc = unitArc(sweep);
  const spline = approximate(arc, options);
  // A piece may overshoot a quarter circle, which takes a quartic just past its usual error.
  const over = options.degree === 4 && isFree(options) && spline.curvatureError > USUAL_ERROR[4];
  return over ? approximate(arc, { ...options, pieces: spline.pieces + 1 }) : spline;
}

/** The arc of the unit circle that leaves the origin along +x. */
function unitArc(sweep: number): Frame {
  const arc = new Frame();
  if (sweep === 0) return arc;
  arc.c = Math.cos(sweep / 2);
  arc.s = Math.sin(sweep / 2);
  arc.x1 = 2 * arc.s * arc.c;
  arc.y1 = 2 * arc.s * arc.s;
  arc.given = sweep;
  arc.cy = arc.rx = arc.ry = 1;
  arc.p = 0;
  arc.q = -1;
  return arc;
}

/** The most that a side's map lengthens a vector: the tightest radius, unless it is elliptical. */
function stretchOf({ ahead, inward }: Side): number {
  const [a, b] = [lengthOf(ahead), lengthOf(inward)];
  const skew = dot(ahead, inward) / a / a;
  const ratio = (b / a) ** 2;
  return a * Math.sqrt((1 + ratio) / 2 + Math.hypot((1 - ratio) / 2, skew));
}

function placed(
  curve: Bezier,
  origin: Point,
  { ahead, inward }: Omit<Side, "spiral">,
  backwards = false,
): number[] {
  const image: number[] = [];
  for (let i = 0; i < curve.length; i += 2) {
    const at = backwards ? curve.length - 2 - i : i;
    const [u, v] = [curve[at], curve[at + 1]];
    image.push(origin.x + (u * ahead.x + v * inward.x), origin.y + (u * ahead.y + v * inward.y));
  }
  return image;
}

/** Curves that were placed from opposite ends meet only to within rounding. */
function weld(curves: number[][], to: Point): void {
  for (const [i, curve] of curves.entries()) {
    curve[curve.length - 2] = curves[i + 1]?.[0] ?? to.x;
    curve[curve.length - 1] = curves[i + 1]?.[1] ?? to.y;
  }
}
