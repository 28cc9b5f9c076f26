/** Opens a binary font for the audit. */
import { type ParsedFont, parseFont } from "@bezarc/opentype";
import { describe, UsageError } from "../../errors.js";
import { isFolder } from "../../io/find.js";
import { MOST_BYTES, readBytes, tooLarge } from "../../io/read.js";
import { type FontTables, facesOf, outlineFont, postScriptNameOf } from "./tables.js";

const SIGNATURES = ["OTTO", "true", "\0\x01\0\0", "ttcf", "wOFF", "wOF2"];

/** opentype.js remarks on what is harmless too, partly on standard output. */
function silently<T>(read: () => T): T {
  const { log, warn, error } = console;
  console.log = console.warn = console.error = () => {};
  try {
    return read();
  } finally {
    Object.assign(console, { log, warn, error });
  }
}

/** What `parseFont` gives: glyphs are loaded when asked for, and then kept. */
interface LazyFont extends ParsedFont {
  glyphs: ParsedFont["glyphs"] & { glyphs: Record<number, unknown> };
}

/** A font whose glyphs are dropped once read, since the outlines of a CJK font would take a gigabyte. */
function parse(sfnt: ArrayBuffer): ParsedFont {
  const font = silently(() => parseFont(sfnt) as LazyFont);
  const get = (index: number) => {
    const glyph = font.glyphs.get(index);
    return {
      name: glyph.name,
      unicode: glyph.unicode,
      get isComposite() {
        return Reflect.get(glyph, "isComposite");
      },
      get path() {
        font.glyphs.glyphs[index] = undefined;
        return silently(() => glyph.path);
      },
    };
  };
  return Object.create(font, { glyphs: { value: { length: font.glyphs.length, get } } });
}

function chosen(
  faces: FontTables[],
  face: string | undefined,
): { tables: FontTables; notes: string[] } {
  if (faces.length === 1 && face === undefined) return { tables: faces[0], notes: [] };
  const names = faces.map(postScriptNameOf);
  const list = names.map((name, i) => `${i} ${name}`.trim()).join(", ");
  const index = face === undefined || /^\d+$/.test(face) ? Number(face ?? 0) : names.indexOf(face);
  if (!faces[index]) throw new UsageError(`--face must be one of ${list}, not ${face}`);
  const read = `Only face ${index}${names[index] && `, ${names[index]},`} was read.`;
  const note = face === undefined ? `${read} --face takes one of ${list}.` : read;
  return { tables: faces[index], notes: faces.length > 1 ? [note] : [] };
}

/** @param face A number or a PostScript name, in a collection. */
export async function openFont(
  path: string,
  face: string | undefined,
): Promise<{ font: ParsedFont; notes: string[] }> {
  if (isFolder(path)) throw new Error("It is a folder, and no UFO. Name one font or source");
  const bytes = await readBytes(path);
  const signature = bytes.toString("latin1", 0, 4);
  if (!SIGNATURES.includes(signature) || bytes.length < 20) {
    throw new Error(
      "It is not an OTF, TTF, TTC, WOFF or WOFF2 font, a UFO, a designspace or a Glyphs source",
    );
  }
  // Both WOFF formats state their unpacked size here.
  if (signature.startsWith("w") && bytes.readUint32BE(16) > MOST_BYTES) throw tooLarge();
  try {
    const sfnt =
      signature === "wOF2"
        ? Buffer.from(await (await import("woff2-encoder")).decompress(bytes))
        : bytes;
    const { tables, notes } = chosen(facesOf(sfnt), face);
    return { font: parse(outlineFont(tables)), notes };
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const cut = /out of range|outside (the|buffer) bounds/.test(describe(error));
    const cause = cut ? "it is cut short" : describe(error);
    throw new Error(`The font is damaged, or of a kind that opentype.js cannot read (${cause})`);
  }
}
