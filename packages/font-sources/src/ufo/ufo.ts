/** A UFO's layers, and the files of their glyphs. */
import { malformed } from "../files/errors.js";
import { Folder, isPlainName } from "../files/paths.js";
import { arrayIn, dictIn, entryOf, readPlist, stringIn } from "./plist.js";
import { numberIn, type XmlElement } from "./xml.js";

export const DEFAULT_FOLDER = "glyphs";

export interface Ufo {
  folder: Folder;
  unitsPerEm: number;
  styleName: string | undefined;
  /** The names of the filters that a build applies. */
  filters: string[];
  /** The layers that draw its glyphs in colour. */
  colourLayers: string[];
  /** The folder of each layer, by its name. */
  layers: Map<string, string>;
}

function fileNameIn(element: XmlElement): string {
  const name = stringIn(element);
  if (isPlainName(name)) return name;
  throw malformed(`"${name}" is not a plain file name, and could lead outside the UFO`, element);
}

function versionIn(info: XmlElement): number {
  const entry = dictIn(info).get("formatVersion");
  const version = numberIn(entry?.text, "formatVersion", entry ?? info);
  if (version === 2 || version === 3) return version;
  throw malformed(`Only UFO 2 and 3 can be read, not UFO ${version}`, entry ?? info);
}

function unitsPerEmIn(info: XmlElement): number | undefined {
  const entry = dictIn(info).get("unitsPerEm");
  if (!entry) return undefined;
  const units = numberIn(entry.text, "unitsPerEm", entry);
  if (units > 0) return units;
  throw malformed(`unitsPerEm must be positive, not ${units}`, entry);
}

export const colourLayersIn = (lib: XmlElement): string[] | undefined =>
  entryOf(lib, "com.github.googlei18n.ufo2ft.colorLayerMapping")?.children.flatMap(
    ({ children }) => children[0]?.text ?? [],
  );

const buildIn = (lib: XmlElement) => ({
  filters:
    entryOf(lib, "com.github.googlei18n.ufo2ft.filters")?.children.flatMap(
      (filter) => entryOf(filter, "name")?.text ?? [],
    ) ?? [],
  colourLayers: colourLayersIn(lib) ?? [],
});

function layerIn(pair: XmlElement): [string, string] {
  const [name, folder] = arrayIn(pair);
  if (!folder) throw malformed("A layer needs a name and a folder", pair);
  return [stringIn(name), fileNameIn(folder)];
}

export function openUfo(path: string): Ufo {
  const folder = new Folder(path);
  const version = readPlist(folder.get("metainfo.plist"), versionIn);
  const info = folder.find("fontinfo.plist");
  const layers = version === 3 && folder.find("layercontents.plist");
  const lib = folder.find("lib.plist");
  const facts = info
    ? readPlist(info, (dict) => ({
        units: unitsPerEmIn(dict),
        style: entryOf(dict, "styleName")?.text,
      }))
    : undefined;
  return {
    folder,
    unitsPerEm: facts?.units ?? 1000,
    styleName: facts?.style,
    ...(lib ? readPlist(lib, buildIn) : { filters: [], colourLayers: [] }),
    layers: new Map(
      layers
        ? readPlist(layers, (list) => arrayIn(list).map(layerIn))
        : [["public.default", DEFAULT_FOLDER]],
    ),
  };
}

/** The name of each glyph's file in a layer's folder. */
export const glyphFilesOf = ({ folder }: Ufo, layerFolder: string): Map<string, string> =>
  readPlist(folder.get(layerFolder, "contents.plist"), (contents) => {
    const entries = [...dictIn(contents)];
    return new Map(entries.map(([name, file]) => [name, fileNameIn(file)]));
  });
