import * as namespace from "opentype.js";
import type { GlyphPath, ParsedFont, PathCommand } from "./types.js";

interface Library {
  Path: new () => GlyphPath;
  parse(buffer: ArrayBufferLike, options: { lowMemory: boolean }): ParsedFont;
}

/** Node loads the UMD build, which has only a default export. Bundlers load one that has none. */
export const library = (): Library => (Reflect.get(namespace, "default") ?? namespace) as Library;

/** A real `opentype.Path`, of the same build that the caller's own import gets. */
export const createPath = (commands: PathCommand[]): GlyphPath =>
  Object.assign(new (library().Path)(), { commands });
