/** Béziers and ellipses as tracks. */
import type { Arc } from "../arc/arc.js";
import { type Bezier, controls, derivative, fromControls, pointOn } from "../base/bezier.js";
import { MOST_PIECES } from "../base/check.js";
import { distance, lengthOf } from "../base/vector.js";
import { motionOfSegment, pointOnSegment, type Segment, tangentAt } from "../outline/segment.js";
import { type Polynomial, rootsOf, slopeOf, sumOfProducts } from "./polynomial.js";
import type { Place, Track } from "./track.js";

/** A curve stands still where its speed is below this share of its size. */
export const STILL = 1e-8;

/** Speed and curvature are read this far, in t, from where a curve stands still. */
export const NEAR = 1e-6;

const isInside = (t: number) => t > NEAR && t < 1 - NEAR;

function placesOn(segment: Segment): (t: number) => Place {
  const motion = motionOfSegment(segment);
  return (t) => {
    const { velocity, curvature } = motion(t);
    const speed = Math.sqrt(velocity.x * velocity.x + velocity.y * velocity.y);
    const tangent = speed > 0 ? { x: velocity.x / speed, y: velocity.y / speed } : { x: 1, y: 0 };
    return { point: pointOnSegment(segment, t), tangent, speed, curvature };
  };
}

export function ellipseTrack(arc: Arc): Track {
  const quarter = Math.PI / 2;
  const { start, sweep } = arc;
  const angle = Math.abs(sweep);
  if (angle > MOST_PIECES * quarter) {
    throw new RangeError(`A sweep of ${sweep} needs more than the limit of 65,536 pieces`);
  }
  const vertices: number[] = [];
  for (let axis = (-Math.sign(sweep) * start) % quarter; axis < angle; axis += quarter) {
    if (isInside(axis / angle)) vertices.push(axis / angle);
  }
  return { kind: "ellipse", sweep: 0, vertices, at: placesOn(arc) };
}

/** The coordinates of a curve as polynomials, from its derivatives at 0. */
function polynomialsOf(curve: Bezier): [x: Polynomial, y: Polynomial] {
  const x: Polynomial = [];
  const y: Polynomial = [];
  for (let factorial = 1; curve.length > 0; factorial *= x.length) {
    x.push(curve[0] / factorial);
    y.push(curve[1] / factorial);
    curve = derivative(curve);
  }
  return [x, y];
}

/** Where the speed or the curvature has a peak or a trough. */
function verticesOf(velocity: Bezier): number[] {
  const [x, y] = polynomialsOf(velocity);
  // The curvature is turning / square^(3/2).
  const square = sumOfProducts(x, x, 1, y, y);
  const turning = sumOfProducts(x, slopeOf(y), -1, y, slopeOf(x));
  const change = sumOfProducts(slopeOf(turning), square, -1.5, turning, slopeOf(square));
  return [...rootsOf(slopeOf(square)), ...rootsOf(change)].filter(isInside).sort((a, b) => a - b);
}

/** A handle that is only rounding has no direction to follow, so it is put on its end. */
function withoutStubs(curve: Bezier): Bezier {
  const points = controls(curve);
  const ends = [points[0], points[points.length - 1]];
  const least = STILL * Math.max(...points.map((point) => distance(point, ends[0])));
  const last = points.length - 1;
  return fromControls(
    points.map((point, i) =>
      i === last ? point : (ends.find((end) => distance(point, end) <= least) ?? point),
    ),
  );
}

export function bezierTrack(given: Bezier): Track {
  const curve = withoutStubs(given);
  const velocity = derivative(curve);
  const inner = placesOn(curve);
  const [first, last] = ([0, 1] as const).map((t): Place => {
    const place = inner(t);
    if (lengthOf(pointOn(velocity, t)) > 0) return place;
    // Without a handle, a curve leaves its end with no radius at all.
    const curvature = place.curvature && place.curvature * Infinity;
    return { point: place.point, tangent: tangentAt(curve, t), speed: 0, curvature };
  });
  const at = (t: number) => (t === 0 ? first : t === 1 ? last : inner(t));
  return { kind: "bezier", sweep: 0, vertices: verticesOf(velocity), at };
}
