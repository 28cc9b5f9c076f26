/** Béziers that follow a smooth curve within a tolerance, and share its tangents where they meet. */
import type { Bezier } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import { lineBetween } from "../outline/segment.js";
import { fitCubic, fitLine, fitQuadratic, type Sample } from "./fit-samples.js";

/** A point of the curve, and the unit tangent the way that it is followed. */
export type Guide = (t: number) => { point: Point; tangent: Point };

const EVEN_STEPS = 12;
/** The most of the length and of the turning, added up, that lies between two samples. */
const WIDEST_GAP = 0.25;
/** The error is known only at the samples, so this much of the tolerance is used. Empirical. */
const TOLERANCE_USED = 0.75;
/** Ends the search where rounding hides the curve. Others need far fewer. */
const MOST_CURVES = 4096;

const chordOf = (a: Sample, b: Sample) => Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
const turnOf = (a: Sample, b: Sample) => Math.sqrt((b.dx - a.dx) ** 2 + (b.dy - a.dy) ** 2);

function sampleAt(guide: Guide, t: number): Sample {
  const { point, tangent } = guide(t);
  return { t, x: point.x, y: point.y, dx: tangent.x, dy: tangent.y };
}

/** Even steps in t would miss a tight bend, round which an offset swings in next to no time. */
function samplesOf(guide: Guide, first: Sample, last: Sample, tolerance: number): Sample[] {
  const even = [first];
  let length = tolerance;
  let turning = 0.01;
  for (let i = 1; i <= EVEN_STEPS; i++) {
    even.push(
      i < EVEN_STEPS ? sampleAt(guide, first.t + ((last.t - first.t) * i) / EVEN_STEPS) : last,
    );
    length += chordOf(even[i - 1], even[i]);
    turning += turnOf(even[i - 1], even[i]);
  }
  const samples = [first];
  const reach = (to: Sample, depth: number) => {
    const from = samples[samples.length - 1];
    const share = chordOf(from, to) / length + turnOf(from, to) / turning;
    if (share > WIDEST_GAP && depth < 40 && samples.length < 10 * EVEN_STEPS) {
      reach(sampleAt(guide, (from.t + to.t) / 2), depth + 1);
      reach(to, depth + 1);
    } else {
      samples.push(to);
    }
  };
  for (let i = 1; i <= EVEN_STEPS; i++) reach(even[i], 0);
  return samples;
}

/** Follows a curve that has no cusp between two of its parameters. */
export function follow(
  guide: Guide,
  t0: number,
  t1: number,
  tolerance: number,
  degree: 2 | 3,
): Bezier[] {
  const curves: Bezier[] = [];
  const allowed = TOLERANCE_USED * tolerance;
  const cover = (first: Sample, last: Sample, budget: number) => {
    const samples = samplesOf(guide, first, last, tolerance);
    let fit = fitLine(samples, allowed);
    if (fit.error > allowed) fit = (degree === 2 ? fitQuadratic : fitCubic)(samples, allowed);
    if (fit.error <= allowed || budget < 2) {
      curves.push(fit.error <= allowed ? fit.curve : lineBetween(first, last));
      return;
    }
    // The error falls with about this power of the length.
    const needed = (fit.error / allowed) ** (1 / (degree + 2));
    const count = needed > 2 && needed < 3 ? 3 : 2;
    const cut = (i: number) => samples[Math.round((i * (samples.length - 1)) / count)];
    for (let i = 0; i < count; i++) cover(cut(i), cut(i + 1), budget / count);
  };
  cover(sampleAt(guide, t0), sampleAt(guide, t1), MOST_CURVES);
  return curves;
}
