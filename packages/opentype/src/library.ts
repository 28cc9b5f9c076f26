import * as namespace from "opentype.js";
import type { GlyphPath, PathCommand } from "./types.js";

/** A real `opentype.Path`, of the same build that the caller's own import gets. */
export function createPath(commands: PathCommand[]): GlyphPath {
  // Node loads the UMD build, which has only a default export. Bundlers load one that has none.
  const library = (Reflect.get(namespace, "default") ?? namespace) as { Path: new () => GlyphPath };
  return Object.assign(new library.Path(), { commands });
}
