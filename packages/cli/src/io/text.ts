/** Text files as people save them, zipped or not, and the way back to the same form. */
import { gunzipSync, gzipSync } from "node:zlib";
import { bytesOf, decodeText, type EncodedText } from "@bezarc/font-sources/internal";
import { about } from "../errors.js";
import { MOST_BYTES, tooLarge } from "./read.js";

interface TextFile extends EncodedText {
  gzipped: boolean;
}

const ADVICE =
  "If it is text, save it as UTF-8, or in SVG declare its encoding, as in " +
  '<?xml version="1.0" encoding="windows-1252"?>';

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
  try {
    return { ...decodeText(bytes, ADVICE), gzipped };
  } catch (error) {
    throw error instanceof Error && "line" in error ? about(`line ${error.line}`, error) : error;
  }
}

export const encode = (file: TextFile): Buffer =>
  file.gzipped ? gzipSync(bytesOf(file)) : bytesOf(file);
