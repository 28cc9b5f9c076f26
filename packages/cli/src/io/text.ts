/** Text files as people save them, and the way back to the same form. */
import { createRequire } from "node:module";
import { gunzipSync, gzipSync } from "node:zlib";
import type Iconv from "iconv-lite";
import { MOST_BYTES, tooLarge } from "./read.js";

interface TextFile {
  /** With its byte-order mark, if it had one. */
  text: string;
  encoding: string;
  gzipped: boolean;
}

/** Loaded on first use: most files are UTF-8, and loading it takes longer than converting one. */
const iconv = (): typeof Iconv => createRequire(import.meta.url)("iconv-lite");

const textOf = (bytes: Buffer, encoding: string): string =>
  encoding === "UTF-8" ? bytes.toString() : iconv().decode(bytes, encoding, { stripBOM: false });

/** By the mark, or by the zeros that come with a first ASCII character. */
const SIGNATURES: [RegExp, string][] = [
  [/^(fffe0000|..000000)/, "UTF-32LE"],
  [/^(0000feff|000000)/, "UTF-32BE"],
  [/^(fffe|..00)/, "UTF-16LE"],
  [/^(feff|00)/, "UTF-16BE"],
  [/^efbbbf/, "UTF-8"],
];

function encodingOf(bytes: Buffer): string {
  const signed = SIGNATURES.find(([pattern]) => pattern.test(bytes.toString("hex", 0, 4)));
  if (signed) return signed[1];
  const declaration = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)/;
  const [, declared = "UTF-8"] = declaration.exec(bytes.toString("latin1", 0, 1024)) ?? [];
  // A declaration that reads as ASCII cannot be right about UTF-16, though many programs write it.
  if (/^(utf-?(8|16|32)|ucs|unicode)/i.test(declared)) return "UTF-8";
  if (iconv().encodingExists(declared)) return declared;
  throw new Error(`line 1: The declared encoding ${declared} is unknown`);
}

function unzipped(bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_BYTES });
  } catch (error) {
    throw error instanceof RangeError ? tooLarge() : new Error("The gzip data is damaged");
  }
}

/** @throws if the text could not be written back byte for byte. */
export function decode(stored: Buffer): TextFile {
  const gzipped = stored[0] === 0x1f && stored[1] === 0x8b;
  const bytes = gzipped ? unzipped(stored) : stored;
  const encoding = encodingOf(bytes);
  const text = textOf(bytes, encoding);
  const again = encode({ text, encoding, gzipped: false });
  if (again.equals(bytes)) return { text, encoding, gzipped };

  const good = bytes.subarray(
    0,
    Math.max(
      0,
      bytes.findIndex((byte, i) => byte !== again[i]),
    ),
  );
  const line = textOf(good, encoding).split(/\r\n?|\n/).length;
  throw new Error(
    `line ${line}: The file is not valid ${encoding}. If it is text, save it as UTF-8, or in SVG ` +
      'declare its encoding, as in <?xml version="1.0" encoding="windows-1252"?>',
  );
}

export function encode({ text, encoding, gzipped }: TextFile): Buffer {
  const bytes =
    encoding === "UTF-8" ? Buffer.from(text) : iconv().encode(text, encoding, { addBOM: false });
  return gzipped ? gzipSync(bytes) : bytes;
}
