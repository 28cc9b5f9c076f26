/** XML files in the encoding that they were saved in, and the way back to the same bytes. */
import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import iconv from "iconv-lite";
import { malformed } from "./errors.js";

const MOST_BYTES = 32 * 2 ** 20;

export interface Text {
  /** With its byte-order mark, if it had one. */
  text: string;
  encoding: string;
}

function encodingOf(bytes: Buffer): string {
  // UTF-16 and UTF-32 show in the mark, or in the zeros that come with the first character.
  const [a, b, c, d] = bytes;
  if (a === 0 || a === 0xfe) return b === 0 ? "UTF-32BE" : "UTF-16BE";
  if (b === 0 || a === 0xff) return c === 0 && d === 0 ? "UTF-32LE" : "UTF-16LE";
  const head = bytes.toString("latin1", 0, 256);
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf|ucs)([^"']+)/i.exec(head)?.[1];
  if (declared === undefined || iconv.encodingExists(declared)) return declared ?? "UTF-8";
  throw malformed(`The declared encoding ${declared} is unknown`, { line: 1 });
}

export const bytesOf = ({ text, encoding }: Text): Uint8Array =>
  iconv.encode(text, encoding, { addBOM: false });

/** @throws if the text could not be written back byte for byte. */
export function readText(path: string): Text {
  const stats = statSync(path);
  // Opening a pipe would wait for ever.
  if (!stats.isFile()) throw new Error("It is not a file");
  if (stats.size > MOST_BYTES) throw new RangeError("The file is larger than the limit of 32 MiB");
  const bytes = readFileSync(path);
  if (bytes.toString("latin1", 0, 6) === "bplist") {
    throw new SyntaxError("A UFO's property lists must be XML: use plutil -convert xml1");
  }
  const encoding = encodingOf(bytes);
  if (encoding === "UTF-8" && isUtf8(bytes)) return { text: bytes.toString(), encoding };
  const read = { text: iconv.decode(bytes, encoding, { stripBOM: false }), encoding };
  if (bytes.equals(bytesOf(read))) return read;
  const line = read.text.split("\ufffd", 1)[0].split("\n").length;
  throw malformed(`The file is not valid ${encoding}. Save it as UTF-8`, { line });
}
