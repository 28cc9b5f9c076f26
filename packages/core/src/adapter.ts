/** The geometry and the checks that adapters share. Applications need only the main entry. */

export { arcAround, arcThroughInSpace, type SpaceArc } from "./arc/in-space.js";
export { sweepBetween } from "./arc/sweep.js";
export { type Bezier, fromControls, piecesOf, raised } from "./base/bezier.js";
export {
  checkCount,
  checkFinite,
  checkLength,
  checkPositive,
  checkShare,
  invalid,
} from "./base/check.js";
export { checkMatrix, compose, IDENTITY, transformPoint } from "./base/matrix.js";
export { noiseOf, sizeOf } from "./base/noise.js";
export { type Plane, planeThrough } from "./base/plane.js";
export { curvature3, curvatureFrom, evaluate3, heading3 } from "./base/space-bezier.js";
export { midpoint } from "./base/vector.js";
export { cornerBetween } from "./corner/between-lines.js";
export { copyFilletOptions, filletContours } from "./corner/fillet.js";
export { fitApart } from "./corner/fit-apart.js";
export { copyHarmonizeOptions, harmonizeContours } from "./corner/harmonize.js";
export type { Reshaped } from "./corner/legs.js";
export { type Corner, type Point3, roundCorners } from "./corner/polyline.js";
export { roundRectContour } from "./corner/round-rect.js";
export { fitRoundRect } from "./corner/round-rect-fit.js";
export { copySmoothOptions, smoothContours } from "./corner/smooth.js";
export { checkOptions, copyOptions } from "./fit/settings.js";
export { bendOnGrid } from "./grid/bend.js";
export { filletOnGrid } from "./grid/fillet.js";
export { fitOnGrid, type GridFit } from "./grid/fit.js";
export { fontOptions } from "./grid/font-options.js";
export { harmonizeOnGrid } from "./grid/harmonize.js";
export { cubicToQuadratics } from "./grid/implied.js";
export { inspectContour, type MarkedContour } from "./grid/inspect.js";
export {
  curvesOfLink,
  type GlyphEdit,
  type GlyphMasters,
  type GridOperation,
  type Link,
  type Replacements,
} from "./grid/links.js";
export { degreeIn } from "./grid/masters.js";
export { refitContour, refitOnGrid } from "./grid/refit.js";
export { type GridOptions, type GridSettings, gridSettings } from "./grid/settings.js";
export { smoothOnGrid } from "./grid/smooth.js";
export { snap } from "./grid/snap.js";
export { roundingAllowance } from "./measure/allowance.js";
export { worstOf } from "./measure/measure.js";
export { type Bend, type Fit, isBend, type Part } from "./outline/bend.js";
export { type Contour, transformContour } from "./outline/contour.js";
export { fitArc, fitContour } from "./outline/fit.js";
export { type Ellipse, fitEllipse } from "./outline/fit-ellipse.js";
export { ContourRecorder } from "./outline/recorder.js";
export { type Ring, ringsAlong } from "./outline/rings.js";
export {
  endOf,
  flattenSegment,
  isBezier,
  type Segment,
  sliceSegment,
  startOf,
  transformSegment,
  withEnds,
} from "./outline/segment.js";
export { type ArcSink, drawContour } from "./outline/sink.js";
export { traceCurve } from "./outline/trace.js";
export { marginsOf } from "./recognize/recognize.js";
export { checkRefitOptions, type Refit, type RefitOptions } from "./recognize/refit.js";
export { refitCubics } from "./recognize/refit-cubics.js";
export type { Stroke } from "./stroke/settings.js";
export { eachOutline, strokeContours } from "./stroke/stroke.js";
