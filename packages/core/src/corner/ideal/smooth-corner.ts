import type { Bezier } from "../../base/bezier.js";
import type { Errors, Options, Pair, Point } from "../../base/types.js";
import { cross } from "../../base/vector.js";
import type { Bend, Fit } from "../../outline/bend.js";
import { ALL_FAMILIES } from "./families.js";
import { fitLayout, type Layout, type Side, scaleOfSide } from "./layout.js";
import { poseOnCorner } from "./spiral.js";
import { transitionError } from "./transition.js";

/** A layout as a part of a contour, which any family can fit, and which knows its errors. */
export class SmoothCorner implements Bend, Layout {
  readonly from: Point;
  readonly to: Point;
  readonly sides: Pair<Side>;
  readonly sweep: number;

  constructor({ from, to, sides, sweep }: Layout) {
    this.from = from;
    this.to = to;
    this.sides = sides;
    this.sweep = sweep;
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

  /** How many curves its first transition, its arc and its last get. */
  countsFor(options: Options): number[] {
    const starts = this.sides.map((side) => curvatureOn(side)) as Pair<number>;
    const { entry, spline, exit } = fitLayout(this, ALL_FAMILIES, options, starts);
    return [entry.length, spline.pieces, exit.length];
  }

  /** @param counts The pieces of the first transition, the arc and the last, in place of `pieces`. */
  fit(options: Options, legs: [number?, number?] = [], counts?: number[]): Fit {
    const [first, last] = this.sides;
    // The second side is drawn backwards, which turns the sign of its leg's curvature.
    const starts: Pair<number> = [
      curvatureOn(first, legs[0]),
      curvatureOn(last, legs[1] && -legs[1]),
    ];
    const fit = () => fitLayout(this, ALL_FAMILIES, options, starts, counts);
    return new LazyFit(fit().curves, (kind) => {
      // Fitting again costs little beside measuring, and keeping the parts doubles a corner's memory.
      const { entry, spline, exit } = fit();
      const inEntry = transitionError(kind, first.spiral, entry);
      const inExit = exit === entry ? 0 : transitionError(kind, last.spiral, exit);
      const scale = kind === "distanceError" ? scaleOfSide(first) : 1;
      return Math.max(spline[kind], inEntry, inExit) * scale;
    });
  }
}

/** A side starts with the curvature of its leg, or of the curve that the leg was fitted with. */
function curvatureOn(side: Side, leg = Number.NaN): number {
  const { spiral, ahead, inward } = side;
  if (spiral.curvature === 0 || !Number.isFinite(leg)) return spiral.curvature;
  return leg * (cross(ahead, inward) / scaleOfSide(side));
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
