/** Where a smooth corner lies, and its curves. */
import { Frame } from "../../arc/frame.js";
import { type Bezier, piecesOf } from "../../base/bezier.js";
import { curvatureAtEnd } from "../../base/end.js";
import type { Options, Pair, Point } from "../../base/types.js";
import { lengthOf } from "../../base/vector.js";
import type { Spiral } from "./spiral.js";
import { type Families, fitTransition } from "./transition.js";

/** One end of a corner. Each is drawn from its own leg, which keeps the tangent there exact. */
export interface Side {
  spiral: Spiral;
  /** The images of the spiral's axes: along the leg toward the corner, and into the corner. */
  ahead: Point;
  inward: Point;
}

/** An affine image of the ideal corner. A side that meets no leg has a spiral of no length. */
export interface Layout {
  readonly from: Point;
  readonly to: Point;
  readonly sides: Pair<Side>;
  /** Of the arc between the spirals. */
  readonly sweep: number;
}

/**
 * The curves of a corner, and its three parts as they were fitted, at the spirals' scale.
 * @param starts The curvatures that its sides start with, at that scale.
 * @param counts The pieces of each part, in place of `pieces`.
 */
export function fitLayout(
  { from, to, sides, sweep }: Layout,
  families: Families,
  given: Options,
  starts?: Pair<number>,
  counts?: number[],
) {
  const first = sides[0];
  const last = sides[1];
  const { tolerance, degree = 3 } = given;
  const options = tolerance ? { ...given, tolerance: tolerance / scaleOfSide(first) } : given;
  const optionsFor = (part: number) =>
    counts ? { ...options, pieces: counts[part] || undefined } : options;

  const spline = families.arc(unitArc(sweep), optionsFor(1));
  const middle = piecesOf(spline);
  const tightest = sweep > 0 ? curvatureAtEnd(middle[0], 0) : 1;
  const transitionAt = (i: number) =>
    fitTransition(
      sides[i].spiral,
      [starts?.[i] ?? 0, tightest],
      optionsFor(2 * i),
      families[degree],
    );
  const entry = transitionAt(0);
  const exit = last.spiral === first.spiral && !counts ? entry : transitionAt(1);

  const curves = entry.map((curve) => placed(curve, from, first));
  const { end } = first.spiral;
  const onSpiral = { ahead: { x: end.cos, y: end.sin }, inward: { x: -end.sin, y: end.cos } };
  for (const curve of middle) curves.push(placed(placed(curve, end, onSpiral), from, first));
  for (let i = exit.length - 1; i >= 0; i--) curves.push(placed(exit[i], to, last, true));
  weld(curves, to);
  return { curves, entry, spline, exit };
}

const arc = /* @__PURE__ */ new Frame();

/** The arc of the unit circle that leaves the origin along +x, until the next call. */
function unitArc(sweep: number): Frame {
  arc.c = Math.cos(sweep / 2);
  arc.s = Math.sin(sweep / 2);
  arc.x1 = 2 * arc.s * arc.c;
  arc.y1 = 2 * arc.s * arc.s;
  arc.given = sweep;
  arc.cy = arc.rx = arc.ry = Math.sign(sweep);
  arc.p = 0;
  arc.q = -1;
  return arc;
}

/** The most that a side's map lengthens a vector: the tightest radius, unless it is elliptical. */
export const scaleOfSide = ({ ahead, inward }: Side): number =>
  (lengthOf({ x: ahead.x + inward.y, y: ahead.y - inward.x }) +
    lengthOf({ x: ahead.x - inward.y, y: ahead.y + inward.x })) /
  2;

/** The image of a curve, in axes about an origin. */
export function placed(
  curve: Bezier,
  { x, y }: Point,
  { ahead, inward }: Omit<Side, "spiral">,
  backwards = false,
): number[] {
  // V8 makes a literal in place, where a copy costs a call.
  const image = curve.length === 8 ? [0.5, 0, 0, 0, 0, 0, 0, 0] : curve.slice();
  for (let i = 0; i < curve.length; i += 2) {
    const at = backwards ? curve.length - 2 - i : i;
    image[at] = x + (curve[i] * ahead.x + curve[i + 1] * inward.x);
    image[at + 1] = y + (curve[i] * ahead.y + curve[i + 1] * inward.y);
  }
  return image;
}

/** Curves that were placed from opposite ends meet only to within rounding. */
function weld(curves: number[][], { x, y }: Point): void {
  for (let i = curves.length - 1; i >= 0; i--) {
    const curve = curves[i];
    curve[curve.length - 2] = x;
    curve[curve.length - 1] = y;
    x = curve[0];
    y = curve[1];
  }
}
