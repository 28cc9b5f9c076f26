/** The geometry and the checks that adapters share. Applications need only the main entry. */
export { type Bezier, piecesOf, raised } from "./base/bezier.js";
export { checkFinite, checkLength, checkPositive, invalid } from "./base/check.js";
export { checkMatrix, compose, IDENTITY, transformPoint } from "./base/matrix.js";
export { type Corner, type Point3, roundCorners } from "./corner/polyline.js";
export * from "./doors/audit.js";
export * from "./doors/icons.js";
export * from "./doors/paper.js";
export * from "./doors/sources.js";
export * from "./doors/stroke.js";
export * from "./doors/three.js";
export { checkOptions } from "./fit/settings.js";
export { worstOf } from "./measure/measure.js";
export { type Contour, reverseContour, transformContour } from "./outline/contour.js";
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
