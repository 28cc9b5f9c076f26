import type { Errors, Options } from "@bezarc/core";
import { invalid, worstOf } from "@bezarc/core/adapter";
import { GlyphPen } from "@bezarc/opentype";
import type { Warning } from "@bezarc/svg";
import { assignCodePoints, type CodePoints, checkCodePoints } from "./code-points.js";
import { drawIcon } from "./glyph.js";
import { UNITS_PER_EM } from "./metrics.js";
import { previewPage, stylesheet } from "./pages.js";
import { FORMATS, type Format } from "./writers/index.js";

/** An SVG document and its name, usually the file's base name. */
export interface Icon {
  name: string;
  svg: string;
}

/** Something to know about one icon. */
export interface IconNote extends Warning {
  icon: string;
}

/** Core's options, with tolerances in font units (1,200 to the em), and those of the font. */
export interface IconFontOptions extends Options {
  /** `"otf"` by default. */
  format?: Format;
  /** The font's family, its CSS class, and the base name of its files: `"icons"` by default. */
  name?: string;
  /** The map from an earlier build. */
  codePoints?: CodePoints;
  /** Whether to leave out the icons that a glyph cannot hold, instead of failing. */
  skipUnsupported?: boolean;
  /** Called after each icon. */
  onProgress?: (done: number, total: number) => void;
}

/** A font and the files that go with it. The errors are the worst of any arc, after rounding. */
export interface IconFont extends Errors {
  font: Uint8Array;
  css: string;
  html: string;
  /** Keep it for the next build. It also holds the names of icons that are gone. */
  codePoints: CodePoints;
  /** The names of the icons in the font. */
  icons: string[];
  /** Why icons were left out. */
  skipped: IconNote[];
  warnings: IconNote[];
}

/** Icons that a glyph cannot hold. */
export class UnsupportedIconsError extends Error {
  override readonly name = "UnsupportedIconsError";

  /** @param problems Every such icon, with each of its causes. */
  constructor(readonly problems: IconNote[]) {
    const lines = problems.map(
      ({ icon, line, message }) => `\n  ${icon}${line ? `, line ${line}` : ""}: ${message}`,
    );
    super(`Some icons cannot become glyphs:${lines.join("")}`);
  }
}

/** CFF numbers its strings in 16 bits, after some hundreds of standard ones. */
const MOST_ICONS = 60_000;

function checkIcons(icons: readonly Icon[]): void {
  if (!Array.isArray(icons)) throw invalid("icons", "a list of { name, svg }", icons);
  if (icons.length === 0 || icons.length > MOST_ICONS) {
    throw invalid("icons.length", "from 1 to the limit of 60,000", icons.length);
  }
  const names = new Set<string>();
  for (const [i, icon] of icons.entries()) {
    for (const key of ["name", "svg"] as const) {
      if (typeof icon?.[key] !== "string")
        throw invalid(`icons[${i}].${key}`, "a string", icon?.[key]);
    }
    if (names.has(icon.name)) throw new RangeError(`Two icons are named "${icon.name}"`);
    names.add(icon.name);
  }
}

/**
 * Builds a font from SVG icons. It touches no file, and the same input gives the same bytes.
 * @throws UnsupportedIconsError for icons that a glyph cannot hold, unless `skipUnsupported` is set
 * and some icon is left.
 * @throws RangeError or TypeError for bad options.
 */
export async function buildIconFont(
  icons: readonly Icon[],
  options: IconFontOptions = {},
): Promise<IconFont> {
  const { format = "otf", name: family = "icons", codePoints = {} } = options;
  if (!Object.hasOwn(FORMATS, format)) throw invalid("format", '"otf", "ttf" or "woff2"', format);
  if (typeof family !== "string" || family.trim() === "")
    throw invalid("name", "some text", family);
  checkIcons(icons);
  checkCodePoints(codePoints);
  const glyphOptions = {
    ...options,
    outline: FORMATS[format].outline,
    unitsPerEm: UNITS_PER_EM,
    grid: 1,
  };
  // Bad options fail here, and are not blamed on each icon.
  new GlyphPen(glyphOptions);

  const drawings = icons
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, svg }, i) => {
      const { glyph, notes } = drawIcon(svg, glyphOptions);
      options.onProgress?.(i + 1, icons.length);
      return { name, glyph, notes: notes.map((note) => ({ icon: name, ...note })) };
    });
  const skipped = drawings.flatMap(({ glyph, notes }) => (glyph ? [] : notes));
  const glyphs = drawings.flatMap(({ name, glyph }) => (glyph ? [{ ...glyph, name }] : []));
  if (skipped.length > 0 && !(options.skipUnsupported && glyphs.length > 0))
    throw new UnsupportedIconsError(skipped);

  const names = glyphs.map(({ name }) => name);
  const map = assignCodePoints(names, codePoints);
  const entries = glyphs.map((glyph) => ({ ...glyph, codePoint: map.get(glyph.name) as number }));
  const face = { family, entries: entries.sort((a, b) => a.codePoint - b.codePoint) };
  return {
    font: await FORMATS[format].write(face),
    css: stylesheet(face, format),
    html: previewPage(face),
    codePoints: Object.fromEntries(map),
    icons: names,
    skipped,
    warnings: drawings.flatMap(({ glyph, notes }) => (glyph ? notes : [])),
    ...glyphs.reduce<Errors>(worstOf, { curvatureError: 0, distanceError: 0 }),
  };
}
