/** The geometry and the checks that adapters share. Applications need only the main entry. */
export { type Bezier, piecesOf, raised } from "./base/bezier.js";
export { checkFinite, checkLength, checkPositive, checkShare, invalid } from "./base/check.js";
export { checkMatrix, compose, IDENTITY, transformPoint } from "./base/matrix.js";
export { noiseOf } from "./base/noise.js";
export { cornerBetween } from "./corner/between-lines.js";
export { copyFilletOptions, filletContours } from "./corner/fillet.js";
export { copyHarmonizeOptions, harmonizeContours } from "./corner/harmonize.js";
export type { Reshaped } from "./corner/legs.js";
export { type Corner, type Point3, roundCorners } from "./corner/polyline.js";
export { roundRectContour } from "./corner/round-rect.js";
export { fitRoundRect } from "./corner/round-rect-fit.js";
export { copySmoothOptions, smoothContours } from "./corner/smooth.js";
export * from "./doors/audit.js";
export * from "./doors/icons.js";
export * from "./doors/paper.js";
export * from "./doors/sources.js";
export * from "./doors/stroke.js";
export * from "./doors/three.js";
export { checkOptions, copyOptions } from "./fit/settings.js";
export { roundingAllowance } from "./measure/allowance.js";
export { worstOf } from "./measure/measure.js";
export { type Bend, type Fit, isBend, type Part } from "./outline/bend.js";
export { type Contour, reverseContour, transformContour } from "./outline/contour.js";
export { fitArc, fitContour } from "./outline/fit.js";
export { ContourRecorder } from "./outline/recorder.js";
export {
  endOf,
  flattenSegment,
  isBezier,
  type Segment,
  sliceSegment,
  startOf,
  transformSegment,
} from "./outline/segment.js";
export { type ArcSink, drawContour } from "./outline/sink.js";
