/** Text is rounded beside the page, so that the sliders keep moving. */
import type { ParsedFont } from "@bezarc/opentype";
import { fontOf, type NamedFont } from "./font-file.js";
import { OWN_FONT } from "./letters.js";
import { type SetText, type TextRequest, type Typeface, typeset } from "./typeset.js";

/** A file replaces the font, if it can be read. */
export type RoundJob = TextRequest & { file?: NamedFont | undefined };
export type RoundNews = { setting: SetText; name: string | undefined } | { failure: string };

/** What opentype.js has beyond what an audit reads. */
interface TextFont extends ParsedFont {
  unitsPerEm: number;
  charToGlyphIndex(character: string): number | undefined;
}

const typefaceOf = (font: TextFont): Typeface => ({
  unitsPerEm: font.unitsPerEm,
  glyphOf(character) {
    const index = font.charToGlyphIndex(character) ?? 0;
    if (index <= 0) return undefined;
    const glyph = font.glyphs.get(index);
    const { commands } = glyph.path;
    // opentype.js leaves the last contour of a CFF2 glyph open.
    const isOpen = commands.length > 0 && commands.at(-1)?.type !== "Z";
    return {
      commands: isOpen ? [...commands, { type: "Z" }] : commands,
      advance: Reflect.get(glyph, "advanceWidth") ?? 0,
    };
  },
});

let [typeface, name]: [Typeface, string | undefined] = [OWN_FONT, undefined];

const tell = (news: RoundNews) => postMessage(news);

addEventListener("message", async ({ data: { file, ...request } }: MessageEvent<RoundJob>) => {
  try {
    if (file) [typeface, name] = [typefaceOf((await fontOf(file)) as TextFont), file.name];
    tell({ setting: typeset(typeface, request), name });
  } catch (error) {
    tell({ failure: (error as Error).message });
  }
});
