import { parseDocument } from "../document/parse.js";
import { Reader } from "./reader.js";
import type { Picture } from "./types.js";

export type { Fill, Picture, Region } from "./types.js";

/**
 * The filled regions of an SVG document, with its styles, transforms, references and clips worked
 * out, and its arcs still exact.
 * @throws SyntaxError for text that is not well-formed SVG.
 * @throws RangeError for a picture without a size, or beyond a limit.
 */
export function readPicture(svg: string): Picture {
  return new Reader(parseDocument(svg)).read();
}
