export type { Arc } from "./arc/arc.js";
export { type CenterArcInit, centerArc } from "./arc/center-arc.js";
export { arcThrough, bulgeArc, tangentArc } from "./arc/chord-arcs.js";
export { type EndpointArcInit, endpointArc } from "./arc/endpoint-arc.js";
export { transformArc } from "./arc/transform.js";
export type { Beziers, Errors, Matrix, Options, Point, Spline } from "./base/types.js";
export type { JointOptions, JointReport } from "./corner/joint/options.js";
export type { UniteOptions } from "./corner/operations.js";
export type {
  CornerRadius,
  FilletOptions,
  HarmonizeOptions,
  SharpCorner,
  SmoothOptions,
} from "./corner/options.js";
export type { CornerRadii } from "./corner/rect/rect-arcs.js";
export type { CornerReport } from "./corner/report.js";
export { approximate } from "./fit/approximate.js";
export { approximateInto, type SplineBuffers } from "./fit/bulk.js";
export { classicCubics } from "./fit/classic.js";
export { solve } from "./fit/solve.js";
export { type CombTooth, curvatureComb, curvatureJump } from "./measure/comb.js";
export { errorProfile, measure } from "./measure/measure.js";
export type { PathSink } from "./outline/sink.js";
export { Pen, type PenOptions } from "./pen/pen.js";
export {
  type FoundArc,
  findArcs,
  type RecognizeOptions,
  recognizeArc,
} from "./recognize/recognize.js";
export type { FillRule } from "./region/unite.js";
