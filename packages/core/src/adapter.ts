/** What it takes to write an adapter. Applications need only the main entry. */

export { type Bezier, piecesOf, raised } from "./base/bezier.js";
export { checkFinite, checkLength, checkPositive, invalid } from "./base/check.js";
export { compose, transformPoint } from "./base/matrix.js";
export type { Point3 } from "./base/space.js";
export { type Corner, roundCorners } from "./corner/fillet/polyline.js";
export {
  filletAndFit,
  harmonizeContours,
  type Outcome,
  smoothAndFit,
} from "./corner/operations.js";
export { checkOptions, copyOptions } from "./fit/settings.js";
export { fitOnGrid } from "./grid/place/fit.js";
export { cubicToQuadratics } from "./grid/place/implied.js";
export { snap } from "./grid/place/snap.js";
export { refitOnGrid } from "./grid/refit/refit.js";
export { worstOf } from "./measure/measure.js";
export type { Fit as GridFit } from "./outline/bend.js";
export { type Contour, transformContour } from "./outline/contour.js";
export { fitContour } from "./outline/fit.js";
export { ContourRecorder } from "./outline/recorder.js";
export {
  flattenSegment,
  isBezier,
  type Segment,
  sliceSegment,
  transformSegment,
} from "./outline/segment.js";
export { type ArcSink, drawContour } from "./outline/sink.js";
export { checkRefitOptions, type Refit, type RefitOptions } from "./recognize/refit.js";
export { refitCubics } from "./recognize/refit-cubics.js";
export type { Stroke } from "./stroke/settings.js";
export { strokeContours } from "./stroke/stroke.js";
