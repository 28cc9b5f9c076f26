import { type Bezier, motionOf, pointOn } from "../../base/bezier.js";
import { maximum } from "../../base/maximum.js";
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
    let s = s0 + t * (s1 - s0);
    for (let step = 0; ; step++) {
      const pose = poseAt(s);
      const { cos, sin } = pose;
      const ahead = (x - pose.x) * cos + (y - pose.y) * sin;
      s += ahead;
      if (step < 9 && Math.abs(ahead) > 1e-9 * (s1 - s0)) continue;
      return kind === "curvatureError"
        ? Math.abs(motion(t).curvature - pose.curvature)
        : Math.abs((y - pose.y) * cos - (x - pose.x) * sin);
    }
  });
}
