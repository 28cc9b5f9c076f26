import { existsSync } from "node:fs";
import { basename, extname, join, resolve } from "node:path";
import { invalid } from "@bezarc/core/adapter";
import { type Designspace, readDesignspace } from "./designspace.js";
import { located } from "./files/errors.js";
import { realPathOf } from "./files/paths.js";
import { type Glif, readGlif } from "./glif.js";
import type { FontSources, Master } from "./types.js";
import { DEFAULT_FOLDER, glyphFilesOf, openUfo, type Ufo } from "./ufo.js";

/** A master with all that an edit needs. */
interface OpenMaster extends Master {
  glyph(name: string): Glif | undefined;
}

export interface OpenSources extends FontSources {
  masters: OpenMaster[];
  designspace: Designspace | undefined;
}

const GLYPHS_HINT = "Glyphs files cannot be read. Convert to UFO with glyphsLib: glyphs2ufo FILE";
const REFUSED = new Map([
  [".glyphs", GLYPHS_HINT],
  [".glyphspackage", GLYPHS_HINT],
  [".ufoz", "A zipped UFO cannot be read. Unzip it first"],
]);

const extensionOf = (path: string) => extname(resolve(path)).toLowerCase();

/** Whether a path is one for `readSources`, which may still refuse it with a hint. */
export function isFontSource(path: string): boolean {
  const known = [".ufo", ".designspace", ...REFUSED.keys()];
  return known.includes(extensionOf(path)) || existsSync(join(path, "metainfo.plist"));
}

function ufoAt(path: string): Ufo {
  const hint = REFUSED.get(extensionOf(path));
  if (hint) throw located(new Error(hint), path);
  if (!isFontSource(path)) throw located(new Error("It is no UFO and no .designspace"), path);
  return openUfo(path);
}

function masterOf(ufo: Ufo, label: string, layerFolder: string, layer?: string): OpenMaster {
  const files = glyphFilesOf(ufo, layerFolder);
  const sparse = layerFolder !== DEFAULT_FOLDER;
  return {
    name: sparse ? `${label}, layer ${layer}` : label,
    ufo: ufo.folder.path,
    layer: sparse ? layer : undefined,
    sparse,
    unitsPerEm: ufo.unitsPerEm,
    glyphNames: [...files.keys()],
    glyph(name) {
      const file = files.get(name);
      return file === undefined ? undefined : readGlif(name, ufo.folder.get(layerFolder, file));
    },
  };
}

/** One master for each layer, however often and by whatever paths the document names it. */
function mastersOf({ xml, sources }: Designspace): OpenMaster[] {
  const ufos = new Map<string, { ufo: Ufo; label: string }>();
  const masters = new Map<string, OpenMaster>();
  for (const { filename, path, layer, element } of sources) {
    const missing = (what: string) => located(new Error(what), xml.path, element.line);
    const real = realPathOf(path);
    if (real === undefined) throw missing(`The source ${filename} is missing`);
    const taken = [...ufos.values()].some(({ label }) => label === basename(path));
    const label = taken ? filename : basename(path);
    const opened = ufos.get(real) ?? { ufo: ufoAt(path), label };
    ufos.set(real, opened);

    const folder = layer === undefined ? DEFAULT_FOLDER : opened.ufo.layers.get(layer);
    if (folder === undefined) throw missing(`${filename} has no layer "${layer}"`);
    const key = join(real, folder);
    if (!masters.has(key)) masters.set(key, masterOf(opened.ufo, opened.label, folder, layer));
  }
  return [...masters.values()];
}

/**
 * Opens a UFO 2 or 3, or a designspace with its sources. Glyphs are read when they are asked for.
 * @throws an error that names the file, and the line if there is one, for what cannot be read.
 */
export function readSources(path: string): FontSources {
  if (typeof path !== "string") throw invalid("path", "a string", path);
  const designspace = extensionOf(path) === ".designspace" ? readDesignspace(path) : undefined;
  const masters = designspace
    ? mastersOf(designspace)
    : [masterOf(ufoAt(path), basename(resolve(path)), DEFAULT_FOLDER)];
  const sources: OpenSources = { path, masters, designspace };
  return sources;
}
