export { isFontSource, readSources } from "./sources.js";
export type { FontSources, Master, SourceContour, SourceGlyph } from "./types.js";
