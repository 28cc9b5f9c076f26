import { Frame } from "../arc/frame.js";
import { type Bezier, piecesOf } from "../base/bezier.js";
import { curvatureAtEnd } from "../base/end.js";
import type { Errors, Options, Point } from "../base/types.js";
import { cross, dot, lengthOf } from "../base/vector.js";
import type { Bend, Fit } from "../outline/bend.js";
import { poseOnCorner, type Spiral } from "./spiral.js";
import { type Families, fitTransition, transitionError } from "./transition.js";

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
    const { spiral, ahead, inward } = this.sides[0];
    const { x, y } = poseOnCorner(spiral, this.sweep, this.sides[1].spiral, share * this.length);
    return {
      x: this.from.x + x * ahead.x + y * inward.x,
      y: this.from.y + x * ahead.y + y * inward.y,
    };
  }

  /** @param counts The pieces of the first transition, the arc and the last, in place of `pieces`. */
  fit(given: Options, legs: [number?, number?] = [], counts?: number[]): Fit {
    const { from, to, sides, sweep, families } = this;
    const first = sides[0];
    const last = sides[1];
    const scale = stretchOf(first);
    const { tolerance, degree = 3 } = given;
    const options = tolerance === undefined ? given : { ...given, tolerance: tolerance / scale };
    const optionsFor = (part: number) =>
      counts ? { ...options, pieces: counts[part] || undefined } : options;

    const arc = families.arc(unitArc(sweep), optionsFor(1));
    const middle = piecesOf(arc);
    const tightest = sweep > 0 ? curvatureAtEnd(middle[0], 0) : 1;
    const transitionAt = (i: number) => {
      const { spiral, ahead, inward } = sides[i];
      if (spiral.length === 0) return [];
      // The second side is drawn backwards, which turns the sign of its leg's curvature.
      const real = (legs[i] ?? Number.NaN) * (i ? -1 : 1) * (cross(ahead, inward) / scale);
      const start = spiral.curvature !== 0 && Number.isFinite(real) ? real : spiral.curvature;
      return fitTransition(spiral, [start, tightest], optionsFor(2 * i), families[degree]);
    };
    const entry = transitionAt(0);
    const exit = last.spiral === first.spiral && !counts ? entry : transitionAt(1);

    const curves = entry.map((curve) => placed(curve, from, first));
    const { end } = first.spiral;
    const ahead = { x: Math.cos(end.angle), y: Math.sin(end.angle) };
    const onSpiral = { ahead, inward: { x: -ahead.y, y: ahead.x } };
    for (const curve of middle) curves.push(placed(placed(curve, end, onSpiral), from, first));
    for (let i = exit.length - 1; i >= 0; i--) curves.push(placed(exit[i], to, last, true));
    weld(curves, to);

    return new LazyFit(curves, (kind) => {
      const inEntry = transitionError(kind, first.spiral, entry);
      const inExit = exit === entry ? 0 : transitionError(kind, last.spiral, exit);
      return Math.max(arc[kind], inEntry, inExit) * (kind === "distanceError" ? scale : 1);
    });
  }
}

/** Measuring is most of the work, so it waits until an error is read. */
class LazyFit implements Fit {
  constructor(
    readonly curves: Bezier[],
    private readonly measure: (kind: keyof Errors) => number,
  ) {}

  get curvatureError(): number {
    return this.measure("curvatureError");
  }

  get distanceError(): number {
    return this.measure("distanceError");
  }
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
  const a = lengthOf(ahead);
  const b = lengthOf(inward);
  const skew = dot(ahead, inward) / a / a;
  const ratio = (b / a) ** 2;
  return a * Math.sqrt((1 + ratio) / 2 + Math.sqrt((1 - ratio) ** 2 / 4 + skew * skew));
}

/** The image of a curve, in axes about an origin. */
function placed(
  curve: Bezier,
  origin: Point,
  { ahead, inward }: Omit<Side, "spiral">,
  backwards = false,
): number[] {
  const image = curve.slice();
  for (let i = 0; i < curve.length; i += 2) {
    const at = backwards ? curve.length - 2 - i : i;
    image[at] = origin.x + (curve[i] * ahead.x + curve[i + 1] * inward.x);
    image[at + 1] = origin.y + (curve[i] * ahead.y + curve[i + 1] * inward.y);
  }
  return image;
}

/** Curves that were placed from opposite ends meet only to within rounding. */
function weld(curves: number[][], to: Point): void {
  for (let i = 0; i < curves.length; i++) {
    const curve = curves[i];
    curve[curve.length - 2] = curves[i + 1]?.[0] ?? to.x;
    curve[curve.length - 1] = curves[i + 1]?.[1] ?? to.y;
  }
}
