export type {
  BoxReport,
  BoxSettings,
  ExtrusionReport,
  ExtrusionSettings,
  FrameSettings,
  SweepSettings,
} from "@bezarc/core/internal";
export { ArcPath, type ArcPathJSON } from "./arc-path.js";
export { filletCorners, harmonize, smoothCorners, unite } from "./corners.js";
export { framesAlong, type PathFrame, type PathFrames } from "./frames.js";
export { inSpace } from "./in-space.js";
export { smoothJoints } from "./joints.js";
export { curveFromJSON } from "./json.js";
export { arcCurve } from "./plane.js";
export { type RoundedPolylineInit, roundedPolyline } from "./polyline.js";
export { QuarticBezierCurve, QuarticBezierCurve3, type QuarticJSON } from "./quartic.js";
export { replaceArcs } from "./replace-arcs.js";
export { roundedBox, roundedExtrusion, type Solid } from "./solids.js";
export { type ArcAroundInit, arcCurveAround, arcCurveThrough } from "./space.js";
export { sweepAlong } from "./sweep.js";
export { type TubeSettings, tubeAlong } from "./tube.js";
