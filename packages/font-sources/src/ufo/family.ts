/** A UFO or a designspace as a `Family`. */
import { basename, extname, join, resolve } from "node:path";
import { groupBy } from "@bezarc/core/internal";
import { anchorsToKeep, type Bases } from "../anchors.js";
import type { Family, Layer, OpenMaster, SourceDrawing } from "../family.js";
import { located } from "../files/errors.js";
import { realPathOf } from "../files/paths.js";
import { copySources } from "./copy.js";
import { type DesignSource, type Designspace, readDesignspace } from "./designspace.js";
import { type Glif, readGlif } from "./glif.js";
import { DEFAULT_FOLDER, glyphFilesOf, openUfo, type Ufo } from "./ufo.js";
import { ufoWriter } from "./writer.js";

type Placed = Pick<DesignSource, "aliases" | "position" | "location" | "group">;

interface UfoMaster extends OpenMaster, Placed {
  glyph(name: string): Glif | undefined;
  source: Ufo;
}

/** Gives the function that reads the glyphs of a layer. */
function layerReader(ufo: Ufo, folder: string) {
  const files = glyphFilesOf(ufo, folder);
  const glyph = (name: string) => {
    const file = files.get(name);
    return file === undefined ? undefined : readGlif(name, ufo.folder.get(folder, file));
  };
  return { glyphNames: [...files.keys()], glyph };
}

function masterOf(
  ufo: Ufo,
  label: string,
  folder: string,
  layer: string | undefined,
  placed: Placed,
): UfoMaster {
  const sparse = folder !== DEFAULT_FOLDER;
  const stem = basename(label, extname(label));
  const own = sparse ? [layer] : [ufo.styleName, stem, stem.slice(stem.lastIndexOf("-") + 1)];
  return {
    ...placed,
    name: sparse ? `${label}, layer ${layer}` : label,
    aliases: [...placed.aliases, ...own.filter((alias) => alias !== undefined)],
    ufo: ufo.folder.path,
    layer: sparse ? layer : undefined,
    sparse,
    unitsPerEm: ufo.unitsPerEm,
    source: ufo,
    ...layerReader(ufo, folder),
  };
}

/** One master for each layer, however often and by whatever paths the document names it. */
function mastersOf({ xml, sources }: Designspace): UfoMaster[] {
  const ufos = new Map<string, { ufo: Ufo; label: string }>();
  const masters = new Map<string, UfoMaster>();
  // A master that two groups share binds them to the same points, so one joins the other.
  const joined = new Map<string, string>();
  const groupOf = (group: string): string => {
    const other = joined.get(group);
    return other === undefined ? group : groupOf(other);
  };
  for (const { filename, path, layer, element, ...placed } of sources) {
    const missing = (what: string) => located(new Error(what), xml.path, element.line);
    const real = realPathOf(path);
    if (real === undefined) throw missing(`The source ${filename} is missing`);
    if (/\.(ufoz|glyphs|glyphspackage)$/i.test(path))
      throw missing(`The source ${filename} is no UFO folder`);
    const taken = [...ufos.values()].some(({ label }) => label === basename(path));
    const opened = ufos.get(real) ?? {
      ufo: openUfo(path),
      label: taken ? filename : basename(path),
    };
    ufos.set(real, opened);

    const folder = layer === undefined ? DEFAULT_FOLDER : opened.ufo.layers.get(layer);
    if (folder === undefined) throw missing(`${filename} has no layer "${layer}"`);
    const key = join(real, folder);
    const master = masters.get(key) ?? masterOf(opened.ufo, opened.label, folder, layer, placed);
    masters.set(key, master);
    const [group, first] = [placed.group, master.group].map(groupOf);
    if (group !== first) joined.set(group, first);
  }
  return [...masters.values()].map((master) => ({ ...master, group: groupOf(master.group) }));
}

function familyOf(path: string, masters: UfoMaster[], designspace?: Designspace): Family {
  const readers = new Map<string, ReturnType<typeof layerReader> | undefined>();
  const colourReader = ({ source }: UfoMaster, layer: string) => {
    const [key, folder] = [join(source.folder.path, layer), source.layers.get(layer)];
    const isMaster = masters.some(
      (each) => each.source === source && (each.layer === layer || folder === DEFAULT_FOLDER),
    );
    if (!readers.has(key))
      readers.set(key, folder === undefined || isMaster ? undefined : layerReader(source, folder));
    return readers.get(key);
  };

  const anchorBases = new WeakMap<SourceDrawing, Bases>();

  /** A glyph's layers in one master, each with the key of its set. */
  function layersIn(master: UfoMaster, glyph: string): (Layer & { set: string })[] {
    const glif = master.glyph(glyph);
    if (!glif) return [];
    const { name, position, location, group, source, sparse } = master;
    if (source.filters.some((filter) => /^propagate ?anchors$/i.test(filter)))
      anchorBases.set(glif, master.glyph);
    const layerOf = (drawing: SourceDrawing, base: Layer["base"], colour?: string) => ({
      master,
      name: colour ? `${name}, layer ${colour}` : name,
      position,
      location,
      drawing,
      base,
      set: JSON.stringify([group, colour]),
    });
    const colours = new Set(sparse ? [] : (glif.colourLayers ?? source.colourLayers));
    const coloured = [...colours].flatMap((colour) => {
      const reader = colourReader(master, colour);
      const drawing = reader?.glyph(glyph);
      return reader && drawing ? layerOf(drawing, reader.glyph, colour) : [];
    });
    return [layerOf(glif, master.glyph), ...coloured];
  }

  function layerSets(glyph: string): Layer[][] {
    const layers = masters.flatMap((master) => layersIn(master, glyph));
    return [...groupBy(layers, ({ set }) => [set]).values()];
  }

  const erasesOpenCorners = masters.some(({ source }) =>
    source.filters.includes("eraseOpenCorners"),
  );
  const copy: Family["copy"] = (files, target) =>
    copySources({ path, masters, designspace }, files, target);
  const writer = () =>
    ufoWriter((redrawing) => anchorsToKeep(redrawing, anchorBases.get(redrawing.drawing)));
  return { path, masters, grid: 1, erasesOpenCorners, layerSets, writer, copy };
}

export function openSingleUfo(path: string): Family {
  const alone = { aliases: [], position: [], location: {}, group: "" };
  const master = masterOf(openUfo(path), basename(resolve(path)), DEFAULT_FOLDER, undefined, alone);
  return familyOf(path, [master]);
}

export function openDesignspace(path: string): Family {
  const designspace = readDesignspace(path);
  return familyOf(path, mastersOf(designspace), designspace);
}
