import { sizeOf } from "../base/noise.js";
import type { Contour } from "../outline/contour.js";
import { endOf, isBezier } from "../outline/segment.js";

/**
 * The spacing that a contour's coordinates seem to have been rounded to, or 0. Round numbers on a
 * small shape are more likely meant than rounded, so it is never more than a trace of its size.
 */
export function gridOf({ segments }: Contour): number {
  for (let scale = 1; scale <= 1e5; scale *= 10) {
    const isWhole = (value: number) => Math.abs(value * scale - Math.round(value * scale)) < 1e-4;
    if (segments.every((each) => (isBezier(each) ? each : [each.to.x, each.to.y]).every(isWhole))) {
      return Math.min(1 / scale, 5e-4 * sizeOf(segments.map(endOf)));
    }
  }
  return 0;
}
