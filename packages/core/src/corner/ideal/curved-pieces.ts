/** Cubics for a spiral that starts from a curved leg, and so may pass through an inflection. */
import { partOf } from "../../base/bezier.js";
import { meet } from "../../base/root.js";
import type { Point } from "../../base/types.js";
import { cubicBetween, triangleOf } from "./pieces.js";
import type { Pose } from "./spiral.js";

/** The two handles that give the two curvatures, as the parameters at which two parabolas meet. They do not always. */
function oneCubic(a: Pose, b: Pose, length: number): number[] {
  const { offFirst, offLast, sine } = triangleOf(a, b);
  const at = (end: number, handle: number) =>
    end
      ? { x: offFirst - handle * sine, y: offLast - 1.5 * b.curvature * handle * handle }
      : { x: 1.5 * a.curvature * handle * handle, y: handle * sine };
  const noise = Number.EPSILON * (Math.abs(offFirst) + Math.abs(offLast));
  const [first, last] = meet({ at, scale: length, noise }, length / 3, length / 3) ?? [0, 0];
  return cubicBetween(a, b, first, last);
}

/**
 * A C2 spline, which exists whatever the curvatures. Each point of its polygon is the blossom of
 * the spiral's Taylor parabola, and the outer three on each side come from the ends alone.
 */
function spline(poses: Pose[], step: number): number[][] {
  const count = poses.length - 1;
  const polygonAt = (i: number): Point => {
    const ahead = i === 1 ? 1 : i === count - 1 ? -1 : 0;
    const { x, y, cos, sin, curvature } = poses[i - ahead];
    const along = ahead * step;
    const across = (ahead ? 1 / 3 : -1 / 6) * step * step * curvature;
    return { x: x + along * cos - across * sin, y: y + along * sin + across * cos };
  };
  const curves: number[][] = [];
  for (let i = 0; i < count; i++) {
    const { x, y } = polygonAt(i);
    const next = polygonAt(i + 1);
    const dx = (next.x - x) / 3;
    const dy = (next.y - y) / 3;
    const curve = [
      poses[i].x,
      poses[i].y,
      x + dx,
      y + dy,
      x + 2 * dx,
      y + 2 * dy,
      poses[i + 1].x,
      poses[i + 1].y,
    ];
    if (i > 0) {
      const before = curves[i - 1];
      curve[0] = before[6] = (before[4] + curve[2]) / 2;
      curve[1] = before[7] = (before[5] + curve[3]) / 2;
    }
    curves.push(curve);
  }
  return curves;
}

export function cubicsFromCurve(poses: Pose[], length: number): number[][] {
  const count = poses.length - 1;
  if (count > 2) return spline(poses, length / count);
  const whole = oneCubic(poses[0], poses[count], length);
  return count === 1 ? [whole] : [partOf(whole, 0, 0.5), partOf(whole, 0.5, 1)];
}
