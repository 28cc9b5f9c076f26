export type { Stroke } from "../stroke/settings.js";
export { eachOutline, strokeContours } from "../stroke/stroke.js";
