export { ArcPath, type ArcPathJSON } from "./arc-path.js";
export { inSpace } from "./in-space.js";
export { curveFromJSON } from "./json.js";
export { arcCurve } from "./plane.js";
export { type RoundedPolylineInit, roundedPolyline } from "./polyline.js";
export { QuarticBezierCurve, QuarticBezierCurve3, type QuarticJSON } from "./quartic.js";
export { replaceArcs } from "./replace-arcs.js";
export { type ArcAroundInit, arcCurveAround, arcCurveThrough } from "./space.js";
export { type TubeSettings, tubeAlong } from "./tube.js";
