import type { FontFile, Format, OutlineKind } from "../formats.js";
import type { FontSettings } from "../options.js";
import { type Face, writeSfnt } from "./sfnt.js";

/** The compressors are large, so each is loaded when it is needed. */
async function packed(sfnt: Uint8Array, format: Format): Promise<Uint8Array> {
  if (format === "woff") return (await import("./woff.js")).writeWoff(sfnt);
  if (format === "woff2") return (await import("woff2-encoder")).compress(sfnt);
  return sfnt;
}

export async function writeFonts(
  face: Face,
  targets: FontSettings["targets"],
): Promise<FontFile[]> {
  const sfnts: Partial<Record<OutlineKind, Uint8Array>> = {};
  const fonts: FontFile[] = [];
  for (const { format, fileName, outline } of targets) {
    sfnts[outline] ??= writeSfnt(face, outline);
    fonts.push({ format, fileName, bytes: await packed(sfnts[outline], format) });
  }
  return fonts;
}
