/** What bezarc's own packages share. It is no API: any of it may change in any release. */

export { arcAround, arcThroughInSpace, type SpaceArc } from "./arc/in-space.js";
export { sweepBetween } from "./arc/sweep.js";
export { controls, fromControls, isPoint } from "./base/bezier.js";
export { checkCount, checkObject, checkShare } from "./base/check.js";
export { rotated } from "./base/list.js";
export { checkMatrix, IDENTITY } from "./base/matrix.js";
export { noiseOf, sizeOf } from "./base/noise.js";
export { type Plane, planeThrough } from "./base/plane.js";
export { curvature3, curvatureFrom, evaluate3, heading3 } from "./base/space-bezier.js";
export { distance, midpoint } from "./base/vector.js";
export { cornerBetween } from "./corner/between-lines.js";
export { copyFilletOptions } from "./corner/fillet.js";
export { copyHarmonizeOptions } from "./corner/harmonize.js";
export { roundRectContour } from "./corner/round-rect.js";
export { fitRoundRect } from "./corner/round-rect-fit.js";
export { copySmoothOptions } from "./corner/smooth.js";
export { asRing, closingSpeckOf } from "./corner/specks.js";
export { isFree } from "./fit/settings.js";
export { bendOnGrid } from "./grid/bend.js";
export { filletOnGrid } from "./grid/fillet.js";
export { fontOptions } from "./grid/font-options.js";
export { harmonizeOnGrid } from "./grid/harmonize.js";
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
export { refitContour } from "./grid/refit.js";
export { type GridOptions, type GridSettings, gridSettings } from "./grid/settings.js";
export { smoothOnGrid } from "./grid/smooth.js";
export { roundingAllowance } from "./measure/allowance.js";
export { type Bend, type Fit, isBend, type Part } from "./outline/bend.js";
export { fitArc } from "./outline/fit.js";
export { type Ellipse, fitEllipse } from "./outline/fit-ellipse.js";
export { boxOf } from "./outline/polygon.js";
export { type Ring, ringsAlong } from "./outline/rings.js";
export { chordOf, endOf, lineBetween, startOf, withEnds } from "./outline/segment.js";
export { traceCurve } from "./outline/trace.js";
export { marginsOf } from "./recognize/recognize.js";
export { eachOutline } from "./stroke/stroke.js";
