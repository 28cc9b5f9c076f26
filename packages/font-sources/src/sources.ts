import { existsSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { invalid } from "@bezarc/core/adapter";
import { incompatibility } from "@bezarc/core/internal";
import type { Family } from "./family.js";
import { located } from "./files/errors.js";
import { openGlyphs } from "./glyphs/family.js";
import type { FontSources, SourceEdit } from "./types.js";
import { openDesignspace, openSingleUfo } from "./ufo/family.js";

const refusing =
  (hint: string) =>
  (path: string): Family => {
    throw located(new Error(hint), path);
  };

const READERS = new Map([
  [".ufo", openSingleUfo],
  [".designspace", openDesignspace],
  [".glyphs", openGlyphs],
  [".glyphspackage", openGlyphs],
  [".ufoz", refusing("A zipped UFO cannot be read. Unzip it first")],
]);

const readerOf = (path: string) =>
  READERS.get(extname(resolve(path)).toLowerCase()) ??
  (existsSync(join(path, "metainfo.plist")) ? openSingleUfo : undefined);

/** Whether a path is one for `readSources`, which may still refuse it with a hint. */
export const isFontSource = (path: string): boolean => readerOf(path) !== undefined;

/**
 * Opens a UFO 2 or 3, a designspace with its sources, or a Glyphs file or package. Glyphs are read when they are asked for.
 * @throws an error that names the file, and the line if there is one, for what cannot be read.
 */
export function readSources(path: string): FontSources {
  if (typeof path !== "string") throw invalid("path", "a string", path);
  const read = readerOf(path) ?? refusing("It is no UFO, .designspace, .glyphs or .glyphspackage");
  return read(path);
}

export function familyOf(sources: FontSources): Family {
  if (typeof sources === "object" && sources !== null && "layerSets" in sources)
    return sources as Family;
  throw invalid("sources", "the result of readSources", sources);
}

/**
 * Writes a copy of the sources with an edit in it, whole or not at all. For a UFO, `output` is the
 * copy, or a folder to put it in. For a designspace it is a folder, which gets the document and
 * its UFOs. UFOs that are there already are replaced. For a Glyphs source it is the copy if it has
 * the same extension, and else a folder to put it in.
 * @returns Warnings.
 * @throws if the output overlaps the input, or would replace anything but a source of its own kind.
 */
export function writeCopy(edit: SourceEdit, output: string): string[] {
  if (!Array.isArray(edit?.files)) throw invalid("edit", "an edit of font sources", edit);
  if (typeof output !== "string" || output === "") throw invalid("output", "a path", output);
  return familyOf(edit.sources).copy(edit.files, output);
}

/** A few glyphs tell as much as all of them. */
const SAMPLED_GLYPHS = 40;

/** Whether the first masters of two sources interpolate in nearly all the glyphs that both draw. */
export function matchAsMasters(first: string, second: string): boolean {
  try {
    const masters = [first, second].map((path) => familyOf(readSources(path)).masters[0]);
    const verdicts: boolean[] = [];
    for (const name of masters[0].glyphNames) {
      const drawings = masters.flatMap((master) => master.glyph(name) ?? []);
      if (drawings.length < 2 || drawings[0].contours.length === 0) continue;
      if (verdicts.push(incompatibility(drawings, []) === undefined) === SAMPLED_GLYPHS) break;
    }
    return verdicts.filter(Boolean).length > 0.75 * verdicts.length;
  } catch {
    // Editing it will name what is broken.
    return false;
  }
}
