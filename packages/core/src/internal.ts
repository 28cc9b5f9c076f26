/** What bezarc's own packages share. It is no API: any of it may change in any release. */

export { arcAround, arcThroughInSpace, type SpaceArc } from "./arc/in-space.js";
export { sweepBetween } from "./arc/sweep.js";
export { controls, fromControls, isPoint } from "./base/bezier.js";
export { checkAbsent, checkCount, checkFlag, checkObject, checkShare } from "./base/check.js";
export { curvatureAtEnd } from "./base/end.js";
export { groupBy, rotated } from "./base/list.js";
export { checkMatrix, IDENTITY, inverseOf, stretchOf } from "./base/matrix.js";
export { noiseOf, sizeOf } from "./base/noise.js";
export { type Plane, planeThrough } from "./base/plane.js";
export { curvature3, curvatureFrom, evaluate3, heading3 } from "./base/space-bezier.js";
export { type Splice, spliced, type TextRange } from "./base/splice.js";
export type { Pair } from "./base/types.js";
export { distance, midpoint } from "./base/vector.js";
export { asSqueezedRectangle } from "./corner/fillet/polyline.js";
export type { Confines, Host } from "./corner/host.js";
export { cornerBetween } from "./corner/ideal/between-lines.js";
export { blendShape, needsBlending } from "./corner/joint/in-plane.js";
export { blendInSpace, type Piece } from "./corner/joint/in-space.js";
export { copyJointOptions } from "./corner/joint/options.js";
export {
  copyUniteOptions,
  harmonizeShape,
  roundAndFit,
  uniteAndFit,
  uniteFigures,
} from "./corner/operations.js";
export {
  copyFilletOptions,
  copyHarmonizeOptions,
  copySmoothOptions,
  type Operation,
  operationOf,
  optionsIn,
  type RoundOptions,
} from "./corner/options.js";
export { fittedRadii } from "./corner/rect/rect-arcs.js";
export { roundRectContour } from "./corner/rect/round-rect.js";
export { fitRoundRect } from "./corner/rect/round-rect-fit.js";
export { type Finding, REASONS, type Reason, reportAll } from "./corner/report.js";
export { isFree } from "./fit/settings.js";
export { fontOptions } from "./grid/font-options.js";
export { contoursBetween, interpolatedPairs, kinksBetween } from "./grid/inspect/between.js";
export { incompatibility, type Shapes } from "./grid/inspect/compatible.js";
export { inspectContour } from "./grid/inspect/inspect.js";
export { type Mismatch, mismatchesOf } from "./grid/inspect/mismatch.js";
export type { EditedContour, GlyphEdit, GridContour } from "./grid/masters/glyph.js";
export type { GlyphHost } from "./grid/masters/ink.js";
export {
  degreeIn,
  type GridOperation,
  harmonizeOnGrid,
  roundOnGrid,
  uniteOnGrid,
} from "./grid/operations.js";
export { bendOnGrid } from "./grid/place/bend.js";
export { refitContour } from "./grid/refit/refit.js";
export { type GridOptions, type GridSettings, gridSettings } from "./grid/settings.js";
export { roundingAllowance } from "./measure/allowance.js";
export { type BoxReport, type BoxSettings, boxMesh } from "./mesh/box.js";
export { type ExtrusionReport, type ExtrusionSettings, extrusionMesh } from "./mesh/extrusion.js";
export type { Triangulator } from "./mesh/face.js";
export { banked, type FrameSettings, framingOf } from "./mesh/frames.js";
export type { Mesh } from "./mesh/mesh.js";
export { type Ring, type Route, ringsAlong } from "./mesh/rings.js";
export { type SweepSettings, sweepMesh } from "./mesh/sweep.js";
export { tubeMesh } from "./mesh/tube.js";
export { type Bend, type Fit, isBend, type Part } from "./outline/bend.js";
export { boxOf, boxOfContours, diagonalOf } from "./outline/box.js";
export { fitArc, withErrors } from "./outline/fit.js";
export { type Ellipse, fitEllipse } from "./outline/fit-ellipse.js";
export { escaped, flipped, flippedData, hundredths, sealedPage } from "./outline/markup.js";
export { type Node, originOf } from "./outline/outline.js";
export {
  chordOf,
  endOf,
  isLine,
  lineBetween,
  movedTo,
  startOf,
  tangentAt,
  withEnds,
} from "./outline/segment.js";
export { traceCurve } from "./outline/trace.js";
export { marginsOf } from "./recognize/recognize.js";
export { type Border, bordersOf } from "./region/borders.js";
export { Budget } from "./region/budget.js";
export type { Figure } from "./region/figures.js";
export { type Lattice, latticeOver } from "./region/lattice.js";
export { loopsOf } from "./region/loops.js";
export { type FigureSide, type Neighbour, Neighbours } from "./region/neighbours.js";
export { islandsOf } from "./region/nesting.js";
export { coveredNodes, touchingAmong } from "./region/overlap.js";
export type { Windings } from "./region/ray.js";
export { coincide, kindsOf } from "./region/repeats.js";
export { asRing } from "./region/specks.js";
export type { Strand } from "./region/tidy.js";
export { trace } from "./region/trace.js";
export { eachOutline } from "./stroke/stroke.js";
