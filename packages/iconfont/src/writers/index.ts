import type { Face } from "./face.js";

/** OTF has cubic outlines. TTF has quadratic ones, and WOFF2 is that compressed. */
export type Format = "otf" | "ttf" | "woff2";

/** Each writer is large, so it is loaded when it is needed. */
export const FORMATS = {
  otf: {
    outline: "cff",
    cssName: "opentype",
    write: async (face: Face) => (await import("./otf.js")).writeOtf(face),
  },
  ttf: {
    outline: "truetype",
    cssName: "truetype",
    write: async (face: Face) => (await import("./ttf.js")).writeTtf(face),
  },
  woff2: {
    outline: "truetype",
    cssName: "woff2",
    write: async (face: Face): Promise<Uint8Array> =>
      (await import("woff2-encoder")).compress(await FORMATS.ttf.write(face)),
  },
} as const;
