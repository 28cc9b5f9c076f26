/** Béziers and ellipses as tracks. */
import type { Arc } from "../arc/arc.js";
import { checkQuarters } from "../arc/split.js";
import { type Bezier, controls, derivative, fromControls, pointOn } from "../base/bezier.js";
import { cross, distance, lengthOf, unit } from "../base/vector.js";
import { motionOfSegment, pointOnSegment, tangentAt } from "../outline/segment.js";
import { type Polynomial, rootsOf, slopeOf, sumOfProducts } from "./polynomial.js";
import type { Place, Track } from "./track.js";

/** A curve stands still where its speed is below this share of its size. */
export const STILL = 1e-8;

/** A curve is cut this far, in t, from where it stands still, so that its ends have a direction. */
export const CUSP_MARGIN = 1e-6;

const isInside = (t: number) => t > CUSP_MARGIN && t < 1 - CUSP_MARGIN;

export function ellipseTrack(arc: Arc): Track {
  const quarter = Math.PI / 2;
  const { start, sweep } = arc;
  checkQuarters(sweep);
  const angle = Math.abs(sweep);
  const vertices: number[] = [];
  for (let axis = (-Math.sign(sweep) * start) % quarter; axis < angle; axis += quarter) {
    if (isInside(axis / angle)) vertices.push(axis / angle);
  }
  const motion = motionOfSegment(arc);
  const at = (t: number): Place => {
    const { velocity, curvature } = motion(t);
    const speed = lengthOf(velocity);
    return { point: pointOnSegment(arc, t), tangent: unit(velocity), speed, curvature };
  };
  return { kind: "ellipse", sweep: 0, vertices, at };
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

/** Where a curve stands quite still, as at an end without a handle, it has no radius at all. */
function stillPlace(curve: Bezier, t: number): Place {
  const { velocity, curvature } = motionOfSegment(curve)(t);
  return {
    point: pointOnSegment(curve, t),
    tangent: t === 0 || t === 1 ? tangentAt(curve, t) : unit(velocity),
    speed: 0,
    curvature: curvature === 0 ? 0 : curvature * Infinity,
  };
}

export function bezierTrack(given: Bezier): Track {
  const curve = withoutStubs(given);
  const velocity = derivative(curve);
  const acceleration = derivative(velocity);
  const at = (t: number): Place => {
    const { x, y } = pointOn(velocity, t);
    const speed = Math.sqrt(x * x + y * y);
    if (speed === 0) return stillPlace(curve, t);
    const tangent = { x: x / speed, y: y / speed };
    const curvature = cross(tangent, pointOn(acceleration, t)) / speed / speed;
    return { point: pointOnSegment(curve, t), tangent, speed, curvature };
  };
  return { kind: "bezier", sweep: 0, vertices: verticesOf(velocity), at };
}
