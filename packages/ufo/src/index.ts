export { writeCopy } from "./copy.js";
export {
  harmonizeSources,
  type RoundOptions,
  roundSources,
  type SourceOptions,
} from "./operations.js";
export { isFontSource, readSources } from "./sources.js";
export type {
  FontSources,
  LeftPoint,
  Master,
  SourceContour,
  SourceEdit,
  SourceGlyph,
} from "./types.js";
