/** Cubics for a spiral that starts from a curved leg, and so may pass through an inflection. */
import { partOf } from "../../base/bezier.js";
import { cubicBetween, triangleOf } from "./pieces.js";
import type { Pose } from "./spiral.js";

/** Newton's method on the two handles, for the two curvatures. It does not always have a root. */
function oneCubic(a: Pose, b: Pose, length: number): number[] {
  const { offFirst, offLast, sine } = triangleOf(a, b);
  let [first, last] = [length / 3, length / 3];
  for (let step = 0; step < 30; step++) {
    const f = 1.5 * a.curvature * first * first + last * sine - offFirst;
    const g = 1.5 * b.curvature * last * last + first * sine - offLast;
    const [df, dg] = [3 * a.curvature * first, 3 * b.curvature * last];
    const determinant = df * dg - sine * sine;
    const [dFirst, dLast] = [(f * dg - g * sine) / determinant, (g * df - f * sine) / determinant];
    first -= dFirst;
    last -= dLast;
    if (Math.abs(dFirst) + Math.abs(dLast) < 1e-10 * length) return cubicBetween(a, b, first, last);
  }
  return cubicBetween(a, b, 0, 0);
}

/**
 * A C2 spline, which exists whatever the curvatures. Each point of its polygon is the blossom of
 * the spiral's Taylor parabola, and the outer three on each side come from the ends alone.
 */
function spline(poses: Pose[], step: number): number[][] {
  const blossom = ({ x, y, cos, sin, curvature }: Pose, ahead: number, inward: number) => {
    const [along, across] = [ahead * step, inward * step * step * curvature];
    return [x + along * cos - across * sin, y + along * sin + across * cos];
  };
  const count = poses.length - 1;
  const polygon = poses.map((pose) => blossom(pose, 0, -1 / 6));
  polygon[1] = blossom(poses[0], 1, 1 / 3);
  polygon[count - 1] = blossom(poses[count], -1, 1 / 3);
  const mix = (p: number[], q: number[], t: number) => p.map((v, i) => v + t * (q[i] - v));
  const handles = poses.slice(1).map((_, i) => {
    const [p, q] = [polygon[i], polygon[i + 1]];
    return [mix(p, q, 1 / 3), mix(p, q, 2 / 3)];
  });
  const joint = (i: number) =>
    i === 0 || i === count ? [poses[i].x, poses[i].y] : mix(handles[i - 1][1], handles[i][0], 0.5);
  return handles.map(([first, last], i) => [...joint(i), ...first, ...last, ...joint(i + 1)]);
}

export function cubicsFromCurve(poses: Pose[], length: number): number[][] {
  const count = poses.length - 1;
  if (count > 2) return spline(poses, length / count);
  const whole = oneCubic(poses[0], poses[count], length);
  return count === 1 ? [whole] : [partOf(whole, 0, 0.5), partOf(whole, 0.5, 1)];
}
