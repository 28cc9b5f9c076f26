/** TrueType's quadratics for a smooth run of cubics, with every inner joint implied. */
import { type Bezier, control, pointOn } from "../../base/bezier.js";
import type { Point } from "../../base/types.js";
import { advance, cross, distance, dot, midpoint, minus } from "../../base/vector.js";
import { tangentAt } from "../../outline/segment.js";
import { impliedSpline } from "./implied.js";

const STEPS = 16;
const MOST_CONTROLS = 256;

/** Gives the point at a share of the curves' length. */
function byLength(curves: Bezier[]): (share: number) => Point {
  const at = (step: number) => {
    const index = Math.min(Math.floor(step / STEPS), curves.length - 1);
    return pointOn(curves[index], step / STEPS - index);
  };
  const lengths = [0];
  for (let i = 0; i < STEPS * curves.length; i++) {
    lengths.push(lengths[i] + distance(at(i), at(i + 1)));
  }
  return (share) => {
    const length = share * lengths[lengths.length - 1];
    const i = Math.max(lengths.findIndex((each) => each >= length) - 1, 0);
    return at(i + ((length - lengths[i]) / (lengths[i + 1] - lengths[i]) || 0));
  };
}

/** The ends, and between them a control point for each of some equal parts. */
export function splineFor(curves: Bezier[], count: number): Point[] {
  const pointAt = byLength(curves);
  const last = curves[curves.length - 1];
  const [from, to] = [control(curves[0], 0), control(last, -1)];
  const [leaving, arriving] = [tangentAt(curves[0], 0), tangentAt(last, 1)];
  if (count === 1) {
    const reach = cross(minus(to, from), arriving) / cross(leaving, arriving);
    return [
      from,
      reach > 0 && reach < Infinity ? advance(from, leaving, reach) : midpoint(from, to),
      to,
    ];
  }
  // The control point of the quadratic through a part's ends and middle.
  const controls = Array.from({ length: count }, (_, i) => {
    const base = midpoint(pointAt(i / count), pointAt((i + 1) / count));
    return advance(base, minus(pointAt((i + 0.5) / count), base), 2);
  });
  const onTangent = (point: Point, end: Point, tangent: Point) =>
    advance(end, tangent, dot(minus(point, end), tangent));
  controls[0] = onTangent(controls[0], from, leaving);
  controls[count - 1] = onTangent(controls[count - 1], to, arriving);
  return [from, ...controls, to];
}

/** The fewest control points, from `least` up, whose spline keeps within a tolerance at its samples. */
export function controlsFor(curves: Bezier[], least: number, tolerance: number): number {
  const pointAt = byLength(curves);
  let count = least;
  for (; count < MOST_CONTROLS; count += Math.ceil(count / 8)) {
    const close = impliedSpline(splineFor(curves, count), 0).every((quadratic, i) =>
      [0, 0.25, 0.5, 0.75].every(
        (t) => distance(pointOn(quadratic, t), pointAt((i + t) / count)) <= tolerance,
      ),
    );
    if (close) break;
  }
  return count;
}
