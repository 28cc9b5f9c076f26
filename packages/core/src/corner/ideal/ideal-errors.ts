import { type Bezier, motionOf, pointOn } from "../../base/bezier.js";
import { maximum } from "../../base/maximum.js";
import { newton } from "../../base/root.js";
import type { Errors } from "../../base/types.js";
import type { Pose } from "./spiral.js";

/**
 * One error of a curve against an ideal one, each point being compared with the nearest.
 * @param s0 About where the curve starts on the ideal one, and `s1` where it ends.
 */
export function errorFromIdeal(
  kind: keyof Errors,
  curve: Bezier,
  poseAt: (s: number) => Pose,
  s0: number,
  s1: number,
): number {
  const motion = motionOf(curve);
  return maximum((t) => {
    const { x, y } = pointOn(curve, t);
    let near!: Pose;
    const next = (s: number) => {
      near = poseAt(s);
      return s + (x - near.x) * near.cos + (y - near.y) * near.sin;
    };
    newton(next, s0 + t * (s1 - s0), 1e-9 * (s1 - s0));
    return kind === "curvatureError"
      ? Math.abs(motion(t).curvature - near.curvature)
      : Math.abs((y - near.y) * near.cos - (x - near.x) * near.sin);
  });
}
