export type { ArcSink } from "@bezarc/core/adapter";
export {
  harmonizeDocument,
  type RoundDocumentOptions,
  roundDocument,
} from "./corners/document.js";
export type { DocumentReports } from "./corners/editor.js";
export { smoothJoints } from "./corners/joints.js";
export { filletCorners, harmonize, smoothCorners, unite } from "./corners/path-data.js";
export { type RoundRectInit, roundRectPath } from "./corners/round-rect.js";
export { type RoundRectShapeInit, roundRectShape } from "./corners/round-rect-shape.js";
export type { Warning } from "./document/element.js";
export { type DocumentOptions, unarcDocument } from "./document/unarc-document.js";
export { type OutlineStrokeOptions, outlineStroke } from "./outline-stroke.js";
export { drawPathData } from "./path/draw.js";
export type { ArcReport, DigitOptions, PathDataOptions, WriteOptions } from "./path/options.js";
export type { PathDataError } from "./path/scanner.js";
export { type UnarcOptions, unarc } from "./path/unarc.js";
