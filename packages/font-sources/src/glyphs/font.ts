/** The files of a Glyphs source: one, or a package with one for each glyph. */
import { readdirSync } from "node:fs";
import { malformed, naming } from "../files/errors.js";
import { Folder, isFolder } from "../files/paths.js";
import { type EncodedText, readText } from "../files/text.js";
import { parsePlist, type Value } from "./plist.js";
import { get, listAt, numberAt, stringAt } from "./values.js";

const MOST_MEBIBYTES = 256;

export interface PlistFile extends EncodedText {
  path: string;
  root: Value;
}

export interface StoredGlyph {
  name: string;
  file: PlistFile;
  dict: Value;
}

export interface Font {
  format: 2 | 3;
  /** The file with the masters and settings. */
  info: PlistFile;
  glyphs: Map<string, StoredGlyph>;
}

const readFile = (path: string): PlistFile =>
  naming(path, () => {
    const read = readText(path, MOST_MEBIBYTES);
    return { ...read, path, root: parsePlist(read.text) };
  });

function formatOf({ root }: PlistFile): 2 | 3 {
  const format = numberAt(root, ".formatVersion", 2);
  if (format === 2 || format === 3) return format;
  const message = `Only Glyphs formats 2 and 3 can be read, not format ${format}`;
  throw malformed(message, get(root, ".formatVersion"));
}

/** The folder is listed, so no name in a file ever becomes a path. */
function glyphFilesIn(folder: Folder): PlistFile[] {
  const glyphs = folder.find("glyphs");
  return (glyphs ? naming(glyphs, () => readdirSync(glyphs)) : [])
    .filter((name) => name.endsWith(".glyph") && !name.startsWith("._"))
    .sort()
    .map((name) => readFile(folder.get("glyphs", name)));
}

function inOrder(glyphs: Font["glyphs"], order: string | undefined): Font["glyphs"] {
  const listed = (order ? (readFile(order).root.items ?? []) : []).flatMap(
    ({ text = "" }) => glyphs.get(text) ?? [],
  );
  return new Map([...listed, ...glyphs.values()].map((glyph) => [glyph.name, glyph]));
}

export function openFont(path: string): Font {
  const folder = isFolder(path) ? new Folder(path, "package") : undefined;
  const info = readFile(folder?.get("fontinfo.plist") ?? path);
  const format = naming(info.path, () => formatOf(info));
  const stored = folder
    ? glyphFilesIn(folder).map((file) => ({ file, dict: file.root }))
    : naming(path, () => listAt(info.root, "glyphs")).map((dict) => ({ file: info, dict }));
  const glyphs: Font["glyphs"] = new Map();
  for (const { file, dict } of stored) {
    naming(file.path, () => {
      const name = stringAt(dict, "glyphname");
      if (glyphs.has(name)) throw malformed(`There is a second glyph named ${name}`, dict);
      glyphs.set(name, { name, file, dict });
    });
  }
  return { format, info, glyphs: inOrder(glyphs, folder?.find("order.plist")) };
}
