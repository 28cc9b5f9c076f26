/** The errors of a cubic with no allocation for a sample, for searches that measure many. */
import type { Frame } from "../arc/frame.js";
import { type Bezier, control, degreeOf } from "../base/bezier.js";
import { maximum } from "../base/maximum.js";
import type { Errors } from "../base/types.js";
import { distanceFrom, toLocal } from "./local.js";
import { errorOf } from "./measure.js";

/** A cubic in an arc's local coordinates: p + c·t + b·t² + a·t³. */
export class LocalCubic {
  // Each starts at 0.5 to stay a double.
  px = 0.5;
  py = 0.5;
  cx = 0.5;
  cy = 0.5;
  bx = 0.5;
  by = 0.5;
  ax = 0.5;
  ay = 0.5;

  /** Takes the control points from `toLocal`. */
  set(local: Bezier): void {
    this.px = local[0];
    this.py = local[1];
    this.cx = 3 * (local[2] - local[0]);
    this.cy = 3 * (local[3] - local[1]);
    this.bx = 3 * (local[4] - local[2]) - this.cx;
    this.by = 3 * (local[5] - local[3]) - this.cy;
    this.ax = local[6] - local[0] - this.bx - this.cx;
    this.ay = local[7] - local[1] - this.by - this.cy;
  }

  /** |1 − κ|. */
  curvatureErrorAt(t: number): number {
    const { cx, cy, bx, by, ax, ay } = this;
    const dx = cx + t * (2 * bx + 3 * t * ax);
    const dy = cy + t * (2 * by + 3 * t * ay);
    const square = dx * dx + dy * dy;
    const cross = dx * (2 * by + 6 * t * ay) - dy * (2 * bx + 6 * t * ax);
    return Math.abs(1 - cross / (square * Math.sqrt(square)));
  }

  /** The distance from the unit circle about (−1, 0). */
  radialErrorAt(t: number): number {
    const x = this.px + t * (this.cx + t * (this.bx + t * this.ax));
    const y = this.py + t * (this.cy + t * (this.by + t * this.ay));
    const excess = x * (2 + x) + y * y;
    return Math.abs(excess) / (Math.sqrt(Math.abs(1 + excess)) + 1);
  }
}

const cubic = /* @__PURE__ */ new LocalCubic();
const curvatureErrorAt = (t: number) => cubic.curvatureErrorAt(t);
const radialErrorAt = (t: number) => cubic.radialErrorAt(t);

/** As `errorOf` and several times as fast, for one curve that runs along a curved arc, its way. */
export function errorAlong(kind: keyof Errors, curve: Bezier, arc: Frame): number {
  const elliptical = kind === "distanceError" && arc.rx !== Math.abs(arc.ry);
  if (degreeOf(curve) !== 3 || elliptical) return errorOf(kind, [curve], arc);
  const local = toLocal(arc, curve);
  cubic.set(local);
  if (kind === "curvatureError") return maximum(curvatureErrorAt);
  // An end that was rounded may lie beyond the arc's.
  const gap = distanceFrom(arc);
  const ends = Math.max(Math.abs(gap(control(local, 0))), Math.abs(gap(control(local, -1))));
  return Math.max(ends, arc.rx * maximum(radialErrorAt));
}

/** The worst `errorAlong` of some curves. */
export const worstAlong = (kind: keyof Errors, curves: Bezier[], arc: Frame): number =>
  curves.reduce((worst, curve) => Math.max(worst, errorAlong(kind, curve, arc)), 0);
