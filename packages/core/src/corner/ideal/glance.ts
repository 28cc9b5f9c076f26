/** A quick look at the curvature of a transition's cubics, which spares most of them the exact measure. */
import type { Bezier } from "../../base/bezier.js";
import type { Spiral } from "./spiral.js";

/** As shares of an error: by how much few samples can miss its top, and any can differ from the exact measure. */
const MISS = { few: 0.05, any: 0.01 };

/** Whether the curvature keeps within some error of the spiral's at the same length. Undefined if that is too close to tell. */
export function glanceAt(spiral: Spiral, curves: Bezier[], allowed: number): boolean | undefined {
  const most = (1 + MISS.any) * allowed;
  // The error of a spline peaks at its joints and halfway between them.
  const few = curves.length > 2 && spiral.curvature !== 0 ? 4 : 12;
  const rough = errorAt(few, spiral, curves, most);
  const isClose = rough >= (1 - MISS.few) * allowed && rough <= most;
  const error = isClose ? errorAt(5 * few, spiral, curves, most) : rough;
  return error <= most && (error < (1 - MISS.any) * allowed || undefined);
}

/** The worst error at some samples of each curve, or the first that passes `most`. */
function errorAt(
  samples: number,
  { length, curvature }: Spiral,
  curves: Bezier[],
  most: number,
): number {
  const rise = (1 - curvature) / length;
  let along = 0;
  let worst = 0;
  for (let i = 0; i < curves.length; i++) {
    const p = curves[i];
    // The velocity is 3·(a + 2·b·t + c·t²).
    const ax = p[2] - p[0];
    const ay = p[3] - p[1];
    const bx = p[4] - p[2] - ax;
    const by = p[5] - p[3] - ay;
    const cx = p[6] - p[4] - ax - 2 * bx;
    const cy = p[7] - p[5] - ay - 2 * by;
    for (let k = 0, speed = 0, slope = 0; k <= samples; k++) {
      const t = k / samples;
      const vx = ax + t * (2 * bx + t * cx);
      const vy = ay + t * (2 * by + t * cy);
      const wx = 2 * (bx + t * cx);
      const wy = 2 * (by + t * cy);
      const now = Math.sqrt(vx * vx + vy * vy);
      const rate = (vx * wx + vy * wy) / now;
      // The trapezium rule, corrected by the slopes at its ends.
      if (k > 0) along += (3 * ((speed + now) / 2 + (slope - rate) / (12 * samples))) / samples;
      speed = now;
      slope = rate;
      const bend = (vx * wy - vy * wx) / (3 * now * now * now);
      worst = Math.max(worst, Math.abs(bend - curvature - rise * along));
      if (!(worst <= most)) return worst;
    }
  }
  return worst;
}
