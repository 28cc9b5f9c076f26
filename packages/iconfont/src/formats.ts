import type { DrawOptions } from "./glyph.js";

/** OTF has cubic outlines and TTF quadratic ones. WOFF and WOFF2 are either of them, compressed. */
export type Format = "otf" | "ttf" | "woff" | "woff2";

export type OutlineKind = DrawOptions["outline"];

/** Smallest first, since a browser takes the first in a stylesheet that it can read. */
export const FORMATS: Record<Format, { cssName: string; outline?: OutlineKind }> = {
  woff2: { cssName: "woff2" },
  woff: { cssName: "woff" },
  otf: { cssName: "opentype", outline: "cff" },
  ttf: { cssName: "truetype", outline: "truetype" },
};

/** One of the files that a build makes of the font. */
export interface FontFile {
  format: Format;
  /** The name that the stylesheet asks for. */
  fileName: string;
  bytes: Uint8Array;
}
