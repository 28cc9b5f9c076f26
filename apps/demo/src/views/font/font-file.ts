import { type ParsedFont, parseFont } from "@bezarc/opentype";
import { parse } from "opentype.js";

export interface NamedFont {
  name: string;
  bytes: Uint8Array;
}

export async function fontOf({ name, bytes }: NamedFont): Promise<ParsedFont> {
  const tag = String.fromCharCode(...bytes.subarray(0, 4));
  if (tag === "ttcf") throw new Error(`${name} is a collection, which only bezarc audit reads`);
  try {
    // Only opentype.js unpacks a WOFF, so nothing checks it first, and `FontWorker` may have to stop it.
    if (tag === "wOFF") return parse(new Uint8Array(bytes).buffer);
    return parseFont(
      tag === "wOF2" ? await (await import("woff2-encoder")).decompress(bytes) : bytes,
    );
  } catch (error) {
    const cause = ["OTTO", "true", "\0\x01\0\0", "wOFF", "wOF2"].includes(tag)
      ? ` (${(error as Error).message})`
      : "";
    throw new Error(`${name} is not an OTF, TTF, WOFF or WOFF2 font that can be read${cause}`);
  }
}
