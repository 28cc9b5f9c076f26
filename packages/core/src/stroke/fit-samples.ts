/** One line or Bézier through samples of a curve, with the ends and end tangents that they have. */
import type { Bezier } from "../base/bezier.js";
import { nearestOnCubic, squareMiss } from "../base/root.js";

/** A point and a unit tangent, kept flat because fitting is most of the work on curves. */
export interface Sample {
  t: number;
  x: number;
  y: number;
  dx: number;
  dy: number;
}

interface Attempt {
  curve: Bezier;
  /** The greatest distance from a sample to the curve. */
  error: number;
}

const NO_FIT: Attempt = { curve: [], error: Infinity };

/** A line serves where the curve is straight, or too short to show a direction. */
export function fitLine(samples: Sample[], tolerance: number): Attempt {
  const first = samples[0];
  const last = samples[samples.length - 1];
  let extent = 0;
  let aside = 0;
  let turn = 0;
  for (const { x, y, dx, dy } of samples) {
    extent = Math.max(extent, Math.abs(x - first.x) + Math.abs(y - first.y));
    aside = Math.max(aside, Math.abs((x - first.x) * first.dy - (y - first.y) * first.dx));
    turn = Math.max(turn, Math.abs(dx - first.dx) + Math.abs(dy - first.dy));
  }
  if (extent > tolerance && turn > 1e-4) return NO_FIT;
  return { curve: [first.x, first.y, last.x, last.y], error: Math.min(extent, 2 * aside) };
}

/** A cubic with given ends and end tangents, and for each sample the parameter nearest to it. */
class Trial {
  readonly samples: Sample[];
  readonly first: Sample;
  readonly last: Sample;
  readonly near: number[] = [0];
  /** Along the samples. */
  readonly length: number;
  /** The lengths of the handles. */
  a: number;
  b: number;

  constructor(samples: Sample[]) {
    this.samples = samples;
    this.first = samples[0];
    this.last = samples[samples.length - 1];
    let length = 0;
    for (let i = 1; i < samples.length; i++) {
      const { x, y } = samples[i - 1];
      length += Math.sqrt((samples[i].x - x) ** 2 + (samples[i].y - y) ** 2);
      this.near.push(length);
    }
    for (let i = 1; i < samples.length; i++) this.near[i] /= length;
    this.length = length;
    this.a = this.b = length / 3;
  }

  /** Moves each parameter toward its sample by Newton's method, and gives the greatest distance. */
  measure(): number {
    const { samples, first, last, near, a, b } = this;
    // The coefficients of u, u² and u³, from the first point.
    const p = { x: 3 * a * first.dx, y: 3 * a * first.dy };
    const q = {
      x: 3 * (last.x - first.x - b * last.dx) - 2 * p.x,
      y: 3 * (last.y - first.y - b * last.dy) - 2 * p.y,
    };
    const r = { x: last.x - first.x - p.x - q.x, y: last.y - first.y - p.y - q.y };
    let worst = 0;
    for (let i = 1; i < samples.length - 1; i++) {
      const x = samples[i].x - first.x;
      const y = samples[i].y - first.y;
      near[i] = nearestOnCubic(p, q, r, x, y, near[i]);
      worst = Math.max(worst, squareMiss(p, q, r, x, y, near[i]));
    }
    return Math.sqrt(worst);
  }

  /**
   * Sets the handles by least squares.
   * @param drag How much a miss along the curve counts beside one across it.
   */
  adjust(drag: number): void {
    const { samples, first, last, near } = this;
    let [aa, ab, bb, ar, br] = [0, 0, 0, 0, 0];
    for (let i = 1; i < samples.length - 1; i++) {
      const { x, y, dx, dy } = samples[i];
      const u = near[i];
      const one = 3 * u * (1 - u) * (1 - u);
      const two = 3 * u * u * (1 - u);
      const restX = x - first.x - (two + u * u * u) * (last.x - first.x);
      const restY = y - first.y - (two + u * u * u) * (last.y - first.y);
      const acrossA = one * (first.dx * dy - first.dy * dx);
      const acrossB = -two * (last.dx * dy - last.dy * dx);
      const across = restX * dy - restY * dx;
      const alongA = one * (first.dx * dx + first.dy * dy);
      const alongB = -two * (last.dx * dx + last.dy * dy);
      const along = restX * dx + restY * dy;
      aa += acrossA * acrossA + drag * alongA * alongA;
      ab += acrossA * acrossB + drag * alongA * alongB;
      bb += acrossB * acrossB + drag * alongB * alongB;
      ar += acrossA * across + drag * alongA * along;
      br += acrossB * across + drag * alongB * along;
    }
    // Handles within these bounds keep their direction, and make no loop between samples.
    const bounded = (handle: number) =>
      Math.min(Math.max(handle || 0, this.length / 100), 0.75 * this.length);
    const determinant = aa * bb - ab * ab;
    this.a = bounded((ar * bb - br * ab) / determinant);
    this.b = bounded((br * aa - ar * ab) / determinant);
  }
}

export function fitCubic(samples: Sample[], tolerance: number): Attempt {
  const trial = new Trial(samples);
  const { first, last } = trial;
  let error = Infinity;
  for (let round = 0, drag = 1e-2; round < 8 && error > tolerance; round++, drag /= 30) {
    trial.adjust(drag);
    const before = error;
    error = trial.measure();
    if (round > 2 && error > 0.9 * before) break;
  }
  const { a, b } = trial;
  const handles = [first.x + a * first.dx, first.y + a * first.dy];
  handles.push(last.x - b * last.dx, last.y - b * last.dy);
  return { curve: [first.x, first.y, ...handles, last.x, last.y], error };
}

/** The control point is where the end tangents meet. At an inflection they may not, and a line serves. */
export function fitQuadratic(samples: Sample[]): Attempt {
  const trial = new Trial(samples);
  const { first, last } = trial;
  const [x, y] = [last.x - first.x, last.y - first.y];
  const sine = first.dx * last.dy - first.dy * last.dx;
  const ahead = (x * last.dy - y * last.dx) / sine;
  const behind = (y * first.dx - x * first.dy) / sine;
  if (!(Math.min(ahead, behind) > 0 && Math.max(ahead, behind) < trial.length)) {
    const aside = samples.map((sample) => (sample.x - first.x) * y - (sample.y - first.y) * x);
    const error = Math.max(...aside.map(Math.abs)) / Math.hypot(x, y);
    return error >= 0 ? { curve: [first.x, first.y, last.x, last.y], error } : NO_FIT;
  }
  trial.a = (2 * ahead) / 3;
  trial.b = (2 * behind) / 3;
  // The parameters start from a guess by length, and one round of Newton's steps leaves them rough.
  trial.measure();
  const control = [first.x + ahead * first.dx, first.y + ahead * first.dy];
  return { curve: [first.x, first.y, ...control, last.x, last.y], error: trial.measure() };
}
