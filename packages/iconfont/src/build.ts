import type { Errors } from "@bezarc/core";
import { invalid, worstOf } from "@bezarc/core/adapter";
import type { CodePoints } from "./code-points.js";
import { drawHere, type Glyphs } from "./drawing.js";
import { entriesOf } from "./entries.js";
import type { FontFile } from "./formats.js";
import { ligaturesOf } from "./ligatures.js";
import { type IconNote, UnsupportedIconsError } from "./notes.js";
import { type FontSettings, type IconFontOptions, settingsOf } from "./options.js";
import { previewPage } from "./pages/preview.js";
import { stylesheet } from "./pages/stylesheet.js";
import { typeScript } from "./pages/typescript.js";
import { descenderOf, type Heights, outliersOf } from "./sizes.js";

/** An SVG document and its name, usually the file's base name. */
export interface Icon {
  name: string;
  svg: string;
}

/** A font and the files that go with it. The errors are the worst of any arc, after rounding. */
export interface IconFont extends Errors {
  /** In the first format. */
  font: Uint8Array;
  /** In each format. */
  fonts: FontFile[];
  css: string;
  html: string;
  /** A TypeScript module with the names, their classes and their code points. */
  ts: string;
  /** Keep it for the next build. It also holds the names of icons that are gone. */
  codePoints: CodePoints;
  /** The same map as the text of a file, in the form that it was given in. */
  json: string;
  /** The names of the icons in the font, without the aliases that only the map has. */
  icons: string[];
  /** Why icons were left out. */
  skipped: IconNote[];
  warnings: IconNote[];
}

const MOST_ICONS = 60_000;

/** A checked copy, by name. */
function sorted(icons: readonly Icon[]): Icon[] {
  if (!Array.isArray(icons)) throw invalid("icons", "a list of { name, svg }", icons);
  if (icons.length === 0 || icons.length > MOST_ICONS) {
    throw invalid("icons.length", "from 1 to the limit of 60,000", icons.length);
  }
  const names = new Set<string>();
  const copies = Array.from(icons, (icon: Icon, i) => {
    const { name, svg } = icon ?? {};
    if (typeof name !== "string") throw invalid(`icons[${i}].name`, "a string", name);
    if (typeof svg !== "string") throw invalid(`icons[${i}].svg`, "a string", svg);
    if (names.has(name)) throw new RangeError(`Two icons are named "${name}"`);
    names.add(name);
    return { name, svg };
  });
  return copies.sort((a, b) => (a.name < b.name ? -1 : 1));
}

async function drawAll(icons: Icon[], { draw = drawHere, drawOptions, onProgress }: FontSettings) {
  let done = 0;
  const tasks = icons.map(({ svg }) => ({ svg, options: drawOptions }));
  const results = await draw(tasks, () => onProgress?.(++done, icons.length));

  const drawn = new Map<string, Glyphs>();
  const heights = new Map<string, Heights>();
  const skipped: IconNote[] = [];
  const warnings: IconNote[] = [];
  for (const [i, { name }] of icons.entries()) {
    const result = results?.[i];
    if (!result?.notes) throw invalid(`Result ${i} of draw`, "that of runDrawTask", result);
    const { glyphs, notes } = result;
    if (glyphs) drawn.set(name, glyphs);
    if (result.heights) heights.set(name, result.heights);
    for (const note of notes) (glyphs ? warnings : skipped).push({ icon: name, ...note });
  }
  return { drawn, heights, skipped, warnings };
}

/**
 * Builds a font from SVG icons. It touches no file, and the same input gives the same bytes.
 * @throws UnsupportedIconsError for icons that a glyph cannot hold, unless `skipUnsupported` is set
 * and some icon is left.
 * @throws RangeError or TypeError for bad arguments. Its `code` is `"BAD_CODE_POINTS"` where the map
 * is at fault, and `"BAD_OPTIONS"` for another option.
 */
export async function buildIconFont(
  icons: readonly Icon[],
  options: IconFontOptions = {},
): Promise<IconFont> {
  const settings = settingsOf(options);
  const { drawn, heights, skipped, warnings } = await drawAll(sorted(icons), settings);
  if (skipped.length > 0 && !(settings.skipUnsupported && drawn.size > 0)) {
    throw new UnsupportedIconsError(skipped);
  }

  const { points, text } = settings.stored;
  const { entries, warnings: ofMap } = entriesOf(drawn, points);
  const { ligatures, warnings: ofNames } = ligaturesOf(settings.ligatures ? entries : []);
  const descender = descenderOf([...heights.values()], settings.height, settings.descent);
  const ofSizes = settings.height ? [] : outliersOf(heights);
  // The writer is large, so a page loads it only when it builds.
  const { writeFonts } = await import("./writers/index.js");
  const face = { family: settings.family, descender, entries, ligatures };
  const fonts = await writeFonts(face, settings.targets);
  const glyphs = entries.flatMap((entry) => Object.values(entry.glyphs));
  return {
    font: fonts[0].bytes,
    fonts,
    css: stylesheet(entries, fonts, settings),
    html: previewPage(entries, fonts, settings),
    ts: typeScript(entries, settings),
    codePoints: Object.fromEntries(points),
    json: text(),
    icons: [...drawn.keys()],
    skipped,
    warnings: [...warnings, ...ofSizes, ...ofMap, ...ofNames],
    ...glyphs.reduce<Errors>(worstOf, { curvatureError: 0, distanceError: 0 }),
  };
}
