/** Béziers for a spiral. Each takes poses along it, whose first and last curvatures it must have. */
import { fromControls } from "../../base/bezier.js";
import type { Point } from "../../base/types.js";
import { harmonicNode } from "./slide.js";
import type { Pose } from "./spiral.js";

/** How far b lies from a's tangent, and a from b's, and the sine of the turn between them. */
export function triangleOf(a: Pose, b: Pose) {
  return {
    offFirst: (b.y - a.y) * a.cos - (b.x - a.x) * a.sin,
    offLast: (b.x - a.x) * b.sin - (b.y - a.y) * b.cos,
    sine: a.cos * b.sin - a.sin * b.cos,
  };
}

const along = ({ x, y, cos, sin }: Pose, length: number): Point => ({
  x: x + length * cos,
  y: y + length * sin,
});

/** A handle that points backwards makes no transition, so it spoils the curve with NaN. */
const forward = (length: number): number => (length > 0 ? length : Number.NaN);

export function cubicBetween(a: Pose, b: Pose, first: number, last: number): number[] {
  const p = along(a, forward(first));
  const q = along(b, -forward(last));
  return [a.x, a.y, p.x, p.y, q.x, q.y, b.x, b.y];
}

/** Cubics that start with no curvature, and are G2 at every joint. */
export function cubicsFromLine(poses: Pose[]): number[][] {
  const curves: number[][] = [];
  for (let i = 1; i < poses.length; i++) {
    const a = poses[i - 1];
    const b = poses[i];
    const { offFirst, offLast, sine } = triangleOf(a, b);
    // At first three points lie on the leg, and the curvature at the end places the middle one.
    let last = offFirst / sine;
    let first = (offLast - 1.5 * b.curvature * last * last) / sine;
    if (i > 1) {
      // Both curvatures of an inner piece often cannot be met, so it gets an arc's handles.
      first = last =
        Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2) /
        (3 * Math.cos((b.angle - a.angle) / 4) ** 2);
      if (i === poses.length - 1) last = Math.sqrt((offLast - first * sine) / (1.5 * b.curvature));
    }
    curves.push(cubicBetween(a, b, first, last));
  }
  for (let i = 1; i < curves.length; i++) {
    const node = harmonicNode(curves[i - 1], curves[i]);
    curves[i - 1][6] = curves[i][0] = node?.x ?? Number.NaN;
    curves[i - 1][7] = curves[i][1] = node?.y ?? Number.NaN;
  }
  return curves;
}

/** The control point is where the tangents meet, and the curvatures are what they are. */
export function quadraticBetween(a: Pose, b: Pose): number[] {
  const { offFirst, offLast, sine } = triangleOf(a, b);
  const { x, y } = along(a, offFirst * offLast > 0 ? offLast / sine : Number.NaN);
  return [a.x, a.y, x, y, b.x, b.y];
}

/** Given both handles, each end's curvature puts the middle point on a line beside its tangent. */
export function quarticBetween(a: Pose, b: Pose, first: number, last: number): number[] {
  const { offLast, sine } = triangleOf(a, b);
  const rise = (4 / 3) * a.curvature * first * first;
  const lastRise = (4 / 3) * b.curvature * last * last;
  const { x, y } = along(a, (offLast + rise * Math.cos(b.angle - a.angle) - lastRise) / sine);
  const middle = { x: x - rise * a.sin, y: y + rise * a.cos };
  return fromControls([a, along(a, first), middle, along(b, -last), b]);
}
