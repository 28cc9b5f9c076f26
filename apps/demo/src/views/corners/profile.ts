/** An outline's curvature as a function of its length. */

import type { CombTooth, Point } from "@bezarc/core";
import { distance } from "@bezarc/core/internal";
import { lengthsAlong } from "../../ui/comb.js";
import type { SampledOutline } from "./outline.js";

/** The middle of the longest step between two samples, which lies on the longest straight. */
function anchorOf(samples: CombTooth[]): Point {
  const steps = samples.map(({ point }, i) => (i ? distance(samples[i - 1].point, point) : 0));
  const longest = steps.reduce((most, step) => Math.max(most, step), 0);
  const first = steps.findIndex((step) => step > 0.999 * longest);
  // A step of no length is a joint.
  const joint = steps.findIndex((step, i) => i > first && step === 0);
  return samples[(first + (joint < 0 ? samples.length : joint) - 1) >> 1].point;
}

/**
 * The curvature at each share of an outline's length. Closed subpaths start where those of `like`
 * do, in the middle of a side, so that the corners of two outlines fall together.
 */
export function profileOf({ runs }: SampledOutline, like: SampledOutline): Point[] {
  let total = 0;
  const points = runs.flatMap(({ samples, closed }, i) => {
    const anchor = anchorOf(like.runs[i]?.samples ?? samples);
    const gaps = samples.map(({ point }) => distance(point, anchor));
    const start = closed ? gaps.reduce((best, gap, k) => (gap < gaps[best] ? k : best), 0) : 0;
    const turned = [...samples.slice(start), ...samples.slice(0, closed ? start + 1 : 0)];
    const before = total;
    const lengths = lengthsAlong(turned.map(({ point }) => point));
    total += lengths[lengths.length - 1];
    return turned.map(({ curvature }, k) => ({ x: before + lengths[k], y: curvature }));
  });
  return points.map(({ x, y }) => ({ x: x / total, y }));
}
