/** The glyphs of a binary font or of its sources, under one shape. */
import { invalid } from "@bezarc/core/adapter";
import type { GridContour, Shapes } from "@bezarc/core/internal";
import { readContours } from "../read-contours.js";
import type { ParsedFont } from "../types.js";

/** The part of what `readSources` of @bezarc/font-sources gives that an audit reads. */
export interface AuditedSources {
  masters: readonly {
    name: string;
    glyphNames: readonly string[];
    glyph(name: string): { unicodes: readonly number[]; contours: GridContour[] } | undefined;
  }[];
}

/** A glyph's drawing, as one of those that are interpolated together. */
export interface AuditedLayer {
  name: string;
  master: AuditedSources["masters"][number];
  position: number[];
  location: Record<string, number>;
  drawing: { unicodes: readonly number[]; contours: GridContour[] } & Shapes;
}

/** A glyph's layers in the sets that interpolate. Only what `readSources` gives has any. @throws if one is broken. */
export const layerSetsOf = (font: object, glyph: string): AuditedLayer[][] =>
  (font as { layerSets?(glyph: string): AuditedLayer[][] }).layerSets?.(glyph) ?? [];

/** What opentype.js has beyond `ParsedFont`, which callers need not give. */
type FullFont = ParsedFont & { tables?: { fvar?: unknown } };

/** One master's glyphs. A binary font has one master, with no name. */
export interface GlyphSet {
  master: string | undefined;
  length: number;
  nameOf(index: number): string | undefined;
  /** Only the glyph's own contours, and not those of its components. @throws if it is broken. */
  read(index: number): { unicode: number | undefined; contours: GridContour[] };
}

/** A glyph's contours are all closed, though opentype.js leaves out some of the last lines. */
function closed(contour: GridContour): GridContour {
  const { start, segments } = contour;
  if (contour.closed || segments.length === 0) return contour;
  const line = [...segments[segments.length - 1].slice(-2), start.x, start.y];
  return { start, segments: [...segments, line], closed: true };
}

const setOfFont = ({ glyphs }: ParsedFont): GlyphSet => ({
  master: undefined,
  length: glyphs.length,
  nameOf: (index) => glyphs.get(index).name ?? undefined,
  read(index) {
    const glyph = glyphs.get(index);
    // Only reading its path tells opentype.js that a glyph is a composite.
    const { path, unicode } = glyph;
    const composite = Reflect.get(glyph, "isComposite");
    return { unicode, contours: composite ? [] : readContours(path).map(closed) };
  },
});

export const isSources = (font: ParsedFont | AuditedSources): font is AuditedSources =>
  Array.isArray((font as AuditedSources)?.masters);

export const isVariable = (font: FullFont): boolean => font.tables?.fvar !== undefined;

export function glyphSetsOf(font: ParsedFont | AuditedSources): GlyphSet[] {
  if (!isSources(font)) {
    if (typeof font?.glyphs?.get === "function") return [setOfFont(font)];
    throw invalid("font", "a parsed opentype.Font, or what readSources gives", font);
  }
  return font.masters.map((master) => ({
    master: master.name,
    length: master.glyphNames.length,
    nameOf: (index) => master.glyphNames[index],
    read(index) {
      const glyph = master.glyph(master.glyphNames[index]);
      return { unicode: glyph?.unicodes[0], contours: glyph?.contours ?? [] };
    },
  }));
}
