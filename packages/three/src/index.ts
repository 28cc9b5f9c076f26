export { ArcPath, type ArcPathJSON } from "./arc-path.js";
export { curveFromJSON } from "./json.js";
export { arcCurve } from "./plane.js";
export { QuarticBezierCurve, QuarticBezierCurve3, type QuarticJSON } from "./quartic.js";
export { replaceArcs } from "./replace-arcs.js";
export {
  type ArcAroundInit,
  arcCurveAround,
  arcCurveThrough,
  type RoundedPolylineInit,
  roundedPolyline,
} from "./space.js";
