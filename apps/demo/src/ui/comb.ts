import {
  type Arc,
  type Beziers,
  type CombTooth,
  curvatureComb,
  errorProfile,
  type Point,
} from "@bezarc/core";
import { distance } from "@bezarc/core/internal";

interface Tooth {
  root: Point;
  tip: Point;
}

/** The envelope is sampled far more finely than the teeth stand, so that it shows no corners. */
export interface Comb {
  teeth: Point[][];
  envelope: Point[];
}

/** The turn of an arc from one tooth to the next, and from one sample to the next, in radians. */
const TOOTH_TURN = 0.07;
const SAMPLE_TURN = 0.01;
const MOST_TEETH = 2000;

const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + t * (b.x - a.x),
  y: a.y + t * (b.y - a.y),
});

/** The length of a polyline up to each of its points. */
export function lengthsAlong(points: Point[]): number[] {
  let length = 0;
  return points.map((point, i) => {
    length += i > 0 ? distance(points[i - 1], point) : 0;
    return length;
  });
}

/** Teeth at both ends, and between them at even steps of about `gap`. */
function combOf(samples: Tooth[], gap: number): Comb {
  const [first, last] = [samples[0], samples[samples.length - 1]];
  const lengths = lengthsAlong(samples.map(({ root }) => root));
  const total = lengths[lengths.length - 1];
  const count = Math.min(Math.ceil(total / gap), MOST_TEETH);
  const teeth = [[first.root, first.tip]];
  for (let tooth = 1, i = 1; tooth < count; tooth++) {
    const at = (total * tooth) / count;
    while (lengths[i] < at) i++;
    const t = (at - lengths[i - 1]) / (lengths[i] - lengths[i - 1]);
    const [a, b] = [samples[i - 1], samples[i]];
    teeth.push([between(a.root, b.root, t), between(a.tip, b.tip, t)]);
  }
  teeth.push([last.root, last.tip]);
  return { teeth, envelope: samples.map(({ tip }) => tip) };
}

const toothOf = ({ point, normal }: CombTooth, length: number): Tooth => ({
  root: point,
  tip: { x: point.x + normal.x * length, y: point.y + normal.y * length },
});

/** How many times the usual tooth the longest may be. A cusp's would be endless. */
export const LONGEST_TOOTH = 3;

/** Curvature times a radius, as far as it can be drawn. */
export const relative = (curvature: number, radius: number): number =>
  Math.min(Math.max(curvature * radius, -LONGEST_TOOTH), LONGEST_TOOTH);

/** A curve's samples. A joint is there twice, once from either side. */
export interface SampleRun {
  samples: CombTooth[];
  closed: boolean;
}

/** A comb true to scale: an arc of this radius gets teeth of this length. */
export function trueComb({ samples, closed }: SampleRun, radius: number, length: number): Comb {
  const teeth = samples.map((each) => toothOf(each, length * relative(each.curvature, radius)));
  return combOf(closed ? [...teeth, teeth[0]] : teeth, TOOTH_TURN * radius);
}

/** A round magnification at which this error takes up about half a tooth. */
export const gainFor = (error: number): number =>
  [20, 10, 5, 2].find((gain) => gain * error <= 0.5) ?? 1;

/**
 * A comb with its curvature error magnified: a true arc would give teeth of exactly `length`. On a
 * plain comb, a difference of 1% is less than a pixel.
 */
export function magnifiedComb(
  curves: Beziers,
  arc: Arc,
  length: number,
  gain: number,
  gap = TOOTH_TURN * arc.radius.x,
): Comb {
  const pieces = (curves.points.length / 2 - 1) / curves.degree;
  const steps = Math.max(
    Math.ceil(Math.abs(arc.sweep) / SAMPLE_TURN / pieces),
    Math.ceil(64 / pieces),
    8,
  );
  const errors = errorProfile(curves, arc, steps);
  const samples = curvatureComb(curves, steps).map((sample, i) => {
    const stretch = Math.min(Math.max(1 - gain * errors[i].curvatureError, -1), LONGEST_TOOTH);
    return toothOf(sample, Math.sign(arc.sweep) * length * stretch);
  });
  return combOf(samples, gap);
}
