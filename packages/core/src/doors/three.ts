export { arcAround, arcThroughInSpace, type SpaceArc } from "../arc/in-space.js";
export { sweepBetween } from "../arc/sweep.js";
export { checkCount } from "../base/check.js";
export { sizeOf } from "../base/noise.js";
export { type Plane, planeThrough } from "../base/plane.js";
export { curvature3, curvatureFrom, evaluate3, heading3 } from "../base/space-bezier.js";
export { type Ring, ringsAlong } from "../outline/rings.js";
export { withEnds } from "../outline/segment.js";
export { traceCurve } from "../outline/trace.js";
