export { buildIconFont, type Icon, type IconFont } from "./build.js";
export { type CodePoints, readCodePoints } from "./code-points.js";
export { type DrawResult, type DrawTask, runDrawTask } from "./drawing.js";
export type { Format } from "./formats.js";
export { type IconNote, UnsupportedIconsError } from "./notes.js";
export type { IconFontOptions } from "./options.js";
