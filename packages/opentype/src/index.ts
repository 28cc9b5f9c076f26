export * from "./audit/index.js";
export { filletCorners, harmonize, type PathChange, smoothCorners, unite } from "./corners.js";
export { fromPathData, type PathDataOptions } from "./path-data.js";
export { type GlyphOptions, GlyphPen } from "./pen.js";
export { type RefitChange, type RefitOptions, refit } from "./refit.js";
export type { GlyphPath, ParsedFont, PathCommand } from "./types.js";
