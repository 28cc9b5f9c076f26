/** Text files as people save them, and the way back to the same bytes. The command reads SVG by this too. */
import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import { malformed } from "./errors.js";

export interface EncodedText {
  /** With its byte-order mark, if it had one. */
  text: string;
  encoding: string;
}

/** Loaded on first use: most files are UTF-8, and loading it takes longer than converting one. */
const iconv = (): typeof Iconv => createRequire(import.meta.url)("iconv-lite");

/** By the mark, or by the zeros that come with a first ASCII character. */
const SIGNATURES: [RegExp, string][] = [
  [/^(fffe0000|..000000)/, "UTF-32LE"],
  [/^(0000feff|000000)/, "UTF-32BE"],
  [/^(fffe|..00)/, "UTF-16LE"],
  [/^(feff|00)/, "UTF-16BE"],
  [/^efbbbf/, "UTF-8"],
];

function encodingOf(bytes: Buffer): string {
  const head = bytes.toString("hex", 0, 4);
  const signed = SIGNATURES.find(([pattern]) => pattern.test(head));
  if (signed) return signed[1];
  const declaration = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)/;
  const [, declared = "UTF-8"] = declaration.exec(bytes.toString("latin1", 0, 1024)) ?? [];
  // A declaration that reads as ASCII cannot be right about UTF-16, though many programs write it.
  if (/^(utf-?(8|16|32)|ucs|unicode)/i.test(declared)) return "UTF-8";
  if (iconv().encodingExists(declared)) return declared;
  throw malformed(`The declared encoding ${declared} is unknown`, { line: 1 });
}

export const bytesOf = ({ text, encoding }: EncodedText): Buffer =>
  encoding === "UTF-8" ? Buffer.from(text) : iconv().encode(text, encoding, { addBOM: false });

/**
 * @param advice What to do about bytes that are not valid.
 * @throws an error with a `line` if the text could not be written back byte for byte.
 */
export function decodeText(bytes: Buffer, advice = "Save it as UTF-8"): EncodedText {
  const encoding = encodingOf(bytes);
  if (encoding === "UTF-8" && isUtf8(bytes)) return { text: bytes.toString(), encoding };
  const decoded = (part: Buffer) => iconv().decode(part, encoding, { stripBOM: false });
  const read = { text: decoded(bytes), encoding };
  const again = bytesOf(read);
  if (again.equals(bytes)) return read;
  const bad = bytes.findIndex((byte, i) => byte !== again[i]);
  const line = decoded(bytes.subarray(0, Math.max(bad, 0))).split(/\r\n?|\n/).length;
  throw malformed(`The file is not valid ${encoding}. ${advice}`, { line });
}

export function readText(path: string, mostMebibytes = 32): EncodedText {
  const stats = statSync(path, { throwIfNoEntry: false });
  // Opening a pipe would wait for ever.
  if (!stats?.isFile()) throw new Error(stats ? "It is not a file" : "There is no such file");
  if (stats.size > mostMebibytes * 2 ** 20)
    throw new RangeError(`The file is larger than the limit of ${mostMebibytes} MiB`);
  const bytes = readFileSync(path);
  if (bytes.toString("latin1", 0, 6) === "bplist") {
    throw new SyntaxError(
      "Property lists must be XML in a UFO (plutil -convert xml1), and text in a Glyphs source",
    );
  }
  return decodeText(bytes);
}
