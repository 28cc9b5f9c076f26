/**
 * Four real arcs in five become one default cubic. This is `plan` and `emit` for that case alone,
 * in straight-line code, and it gives the same curve but for rounding.
 */

import type { Frame } from "../arc/frame.js";
import { DUST } from "../base/angle.js";
import { QUARTERS } from "./plan.js";
import { cubicCurvature } from "./tables.generated.js";

// V8 folds a module's own constants into the code, where it would look up an import or an element.
// A test fails if the generator ever changes the number of terms.
const [{ middle, scale, parameter, curvature, distance }] = cubicCurvature;
const [dUnit, d11, d10, d9, d8, d7, d6, d5, d4, d3, d2, d1, d0] = parameter;
const [kUnit, k3, k2, k1, k0] = curvature;
const [rUnit, r5, r4, r3, r2, r1, r0] = distance;
const [LEAST_COSINE] = QUARTERS;
const TRACE = 2 * DUST;

export const isSingleCubic = (arc: Frame): boolean =>
  arc.c >= LEAST_COSINE && arc.given < 2 && arc.rx !== 0;

/** Writes eight numbers, starting at index `at`. */
export function emitSingleCubic(arc: Frame, out: Float64Array, at: number): void {
  const { x0, y0, x1, y1, cos, sin, p, q, c, s } = arc;
  // Estrin's scheme, whose terms do not wait for one another.
  const x = (1 - c - middle) * scale;
  const x2 = x * x;
  const high = (d11 * x + d10) * x2 + d9 * x + d8;
  const mid = (d7 * x + d6) * x2 + d5 * x + d4;
  const low = (d3 * x + d2) * x2 + d1 * x + d0;
  const handle = dUnit * s * ((high * (x2 * x2) + mid) * (x2 * x2) + low);
  const hx = handle * arc.rx;
  const hy = handle * arc.ry;

  // The end on the unit circle. A wide arc's loses its dust, so that its tangent is exact.
  // Products with 0 or 1 stand for branches, which could not be predicted.
  const along = 2 * s * c;
  const inward = 2 * s * s;
  const dust = TRACE * +(s > 0.4);
  let endP = p - (q * along + p * inward);
  let endQ = q + (p * along - q * inward);
  endP *= +(Math.abs(endP) >= dust);
  endQ *= +(Math.abs(endQ) >= dust);

  out[at] = x0;
  out[at + 1] = y0;
  out[at + 2] = x0 - (cos * hx * q + sin * hy * p);
  out[at + 3] = y0 - (sin * hx * q - cos * hy * p);
  out[at + 4] = x1 + (cos * hx * endQ + sin * hy * endP);
  out[at + 5] = y1 + (sin * hx * endQ - cos * hy * endP);
  out[at + 6] = x1;
  out[at + 7] = y1;
}

/** Writes the curvature error and the distance error, starting at index `at`. */
export function emitSingleCubicErrors(arc: Frame, out: Float64Array, at: number): void {
  const { c, s, rx } = arc;
  const x = (1 - c - middle) * scale;
  const x2 = x * x;
  const w = (s * s) / (1 + c);
  const ry = Math.abs(arc.ry);
  out[at] = ((k3 * x + k2) * x2 + k1 * x + k0) * (kUnit * w * w);
  out[at + 1] =
    (((r5 * x + r4) * x2 + r3 * x + r2) * x2 + r1 * x + r0) *
    (rUnit * w * w) *
    w *
    Math.max(rx, ry);
}
