export type { Stroke } from "../stroke/settings.js";
export { strokeContours } from "../stroke/stroke.js";
