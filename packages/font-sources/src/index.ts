export {
  harmonizeSources,
  type RoundOptions,
  roundSources,
  type SourceOptions,
} from "./operations.js";
export { isFontSource, readSources, writeCopy } from "./sources.js";
export type {
  FontSources,
  InstanceKink,
  LeftPoint,
  Master,
  ReducedCorner,
  SourceContour,
  SourceEdit,
  SourceGlyph,
} from "./types.js";
