/** The errors of quadratics against a circular arc, in closed form where the general measure searches. */
import type { Frame } from "../arc/frame.js";
import { TAU } from "../base/angle.js";
import type { Bezier } from "../base/bezier.js";
import type { Errors } from "../base/types.js";
import { distanceFrom, toLocal } from "./local.js";

/** Where a·t³ + b·t² + c·t + d is zero, by Cardano's and Viète's formulas. */
function zerosOf(a: number, b: number, c: number, d: number): number[] {
  if (a < 1e-12 * Math.abs(c)) return [-d / c];
  const shift = b / (3 * a);
  const p = c / (3 * a) - shift * shift;
  const q = shift ** 3 + (d - shift * c) / (2 * a);
  const discriminant = q * q + p * p * p;
  if (discriminant >= 0) {
    const root = Math.sqrt(discriminant);
    return [Math.cbrt(root - q) - Math.cbrt(root + q) - shift];
  }
  const reach = 2 * Math.sqrt(-p);
  const angle = Math.atan2(Math.sqrt(-discriminant), -q);
  return [0, TAU, -TAU].map((turn) => reach * Math.cos((angle + turn) / 3) - shift);
}

/** For quadratics end to end that run along the arc. */
export function quadraticErrors(curves: Bezier[], arc: Frame): Errors {
  let curvatureError = 0;
  let radial = 0;
  const locals = curves.map((curve) => toLocal(arc, curve));
  for (const local of locals) {
    // About the centre, the curve is p + u·t + v·t².
    const px = local[0] + 1;
    const py = local[1];
    const ux = 2 * (local[2] - local[0]);
    const uy = 2 * (local[3] - local[1]);
    const vx = local[4] - local[0] - ux;
    const vy = local[5] - local[1] - uy;

    // A parabola's curvature is least at an end, and greatest where it is slowest.
    const turn = 2 * (ux * vy - uy * vx);
    const slowest = Math.min(Math.max(-(ux * vx + uy * vy) / (2 * (vx * vx + vy * vy)) || 0, 0), 1);
    for (let i = 0; i < 3; i++) {
      const t = i === 2 ? slowest : i;
      const square = (ux + 2 * t * vx) ** 2 + (uy + 2 * t * vy) ** 2;
      curvatureError = Math.max(
        curvatureError,
        Math.abs(1 - (turn / (square * Math.sqrt(square)) || 0)),
      );
    }

    // Its distance from the centre peaks where it moves at right angles to its radius.
    const peaks = zerosOf(
      2 * (vx * vx + vy * vy),
      3 * (ux * vx + uy * vy),
      ux * ux + uy * uy + 2 * (px * vx + py * vy),
      px * ux + py * uy,
    );
    peaks.push(0);
    for (const t of peaks) {
      if (!(t >= 0 && t < 1)) continue;
      const square = (px + t * (ux + t * vx)) ** 2 + (py + t * (uy + t * vy)) ** 2;
      radial = Math.max(radial, Math.abs(Math.sqrt(square) - 1));
    }
  }
  // Rounding may put an end beyond the arc's own.
  const gap = distanceFrom(arc);
  const [first, last] = [locals[0], locals[locals.length - 1]];
  const ends = Math.max(
    Math.abs(gap({ x: first[0], y: first[1] })),
    Math.abs(gap({ x: last[4], y: last[5] })),
  );
  return { curvatureError, distanceError: Math.max(radial * arc.rx, ends) };
}
