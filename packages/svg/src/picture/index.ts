import { invalid } from "@bezarc/core/adapter";
import { checkFlag, checkObject } from "@bezarc/core/internal";
import { parseDocument } from "../document/parse.js";
import { PictureReader } from "./reader.js";
import type { Picture, PictureOptions } from "./types.js";

export type { Fill, Picture, PictureOptions, Region, Unsupported } from "./types.js";

/**
 * The filled regions of an SVG document, with its styles, transforms, references and clips worked
 * out, and its arcs still exact.
 * @throws SyntaxError for text that is not well-formed SVG.
 * @throws RangeError for a picture without a size, or beyond a limit.
 * @throws TypeError for bad options.
 */
export function readPicture(svg: string, options: PictureOptions = {}): Picture {
  // `documents.map(readPicture)` passes an index here.
  if (typeof options !== "number") checkObject("options", options);
  const { strokes = false, thorough = false, compositing = false, overflows = false } = options;
  for (const [name, value] of Object.entries({ strokes, thorough, compositing, overflows }))
    checkFlag(name, value);
  if (compositing && !thorough) throw new TypeError("compositing needs thorough");
  const { style = "" } = options;
  if (typeof style !== "string") throw invalid("style", "a string of CSS", style);
  // A spread would give each document's settings a shape of their own in V8.
  const settings = { strokes, thorough, compositing, overflows, style };
  return new PictureReader(parseDocument(svg), settings).read();
}
