/** An OTF or a TTF, by ot-builder. */
import { blameMap, hexOf } from "../code-points.js";
import type { FontEntry } from "../entries.js";
import type { OutlineKind } from "../formats.js";
import type { Glyph } from "../glyph.js";
import type { Ligature } from "../ligatures.js";
import { DESCENDER, UNITS_PER_EM } from "../metrics.js";
import { FontIo, Ot } from "./library.js";
import { type Characters, type GlyphShape, shapeOf } from "./shapes.js";
import { cffTable, metadataOf } from "./tables.js";

export interface Face {
  family: string;
  /** In font units, and at most 0. */
  descender: number;
  entries: FontEntry[];
  ligatures: Ligature[];
}

/** CFF numbers its strings in 16 bits, after some hundreds of standard ones. */
const MOST_GLYPHS = 64_000;
/** The table of 16-bit characters has 64 kB, and takes 8 bytes for each run of neighbours. */
const MOST_RUNS = 8000;
const SPACE = 0x20;

function shapesOf({ entries, ligatures, descender }: Face, outline: OutlineKind): Characters {
  const shapes = new Map<number, GlyphShape>();
  const lift = descender - DESCENDER;
  for (const { codePoint, glyphs, faint } of entries) {
    const { advance, contours, faint: second } = glyphs[outline] as Glyph;
    shapes.set(codePoint, shapeOf(advance, contours, outline, lift));
    if (faint) shapes.set(faint.codePoint, shapeOf(advance, second?.contours ?? [], outline, lift));
  }
  // The letters of ligatures are blank, and take no room.
  for (const letter of new Set(ligatures.flatMap(({ from }) => from))) {
    const advance = letter === SPACE ? UNITS_PER_EM / 4 : 0;
    if (!shapes.has(letter)) shapes.set(letter, shapeOf(advance, [], outline));
  }
  return [...shapes].sort(([a], [b]) => a - b);
}

function checkSize(shapes: Characters): void {
  if (shapes.length > MOST_GLYPHS) {
    throw new RangeError(`The font has ${shapes.length} glyphs, beyond the limit of 64,000`);
  }
  const runs = shapes.filter(([point], i) => point <= 0xffff && shapes[i - 1]?.[0] !== point - 1);
  if (runs.length > MOST_RUNS) {
    const message = `The code points form ${runs.length} separate runs, beyond the limit of 8,000`;
    throw blameMap(new RangeError(message));
  }
}

/** Fonts allow only a few characters in these names, so users' own text stays out of them. */
const nameOf = (codePoint: number) => (codePoint > 0xffff ? "u" : "uni") + hexOf(codePoint);

function glyphOf(name: string, { advance, contours }: GlyphShape): Ot.Glyph {
  const glyph = new Ot.Glyph();
  glyph.name = name;
  glyph.horizontal = { start: 0, end: advance };
  if (contours.length > 0) glyph.geometry = new Ot.Glyph.ContourSet(contours);
  return glyph;
}

function gsubTable(ligatures: Ligature[], cmap: Ot.Cmap.Table): Ot.Gsub.Table {
  const glyphAt = (codePoint: number) => cmap.unicode.get(codePoint) as Ot.Glyph;
  const lookup = new Ot.Gsub.Ligature();
  lookup.mapping = ligatures.map(({ from, to }) => ({ from: from.map(glyphAt), to: glyphAt(to) }));
  const feature = { tag: "liga", lookups: [lookup] };
  const script = {
    defaultLanguage: { requiredFeature: null, features: [feature] },
    languages: new Map(),
  };
  return new Ot.Gsub.Table(
    new Map(["DFLT", "latn"].map((tag) => [tag, script])),
    [feature],
    [lookup],
  );
}

export function writeSfnt(face: Face, outline: OutlineKind): Uint8Array {
  const shapes = shapesOf(face, outline);
  checkSize(shapes);
  const glyphs = [glyphOf(".notdef", shapeOf(UNITS_PER_EM, [], outline))];
  const cmap = new Ot.Cmap.Table();
  for (const [codePoint, shape] of shapes) {
    const glyph = glyphOf(nameOf(codePoint), shape);
    glyphs.push(glyph);
    cmap.unicode.set(codePoint, glyph);
  }
  const font = {
    ...metadataOf(face.family, face.descender, shapes, outline),
    ...(outline === "cff" && { cff: cffTable(face.family) }),
    glyphs: Ot.ListGlyphStoreFactory.createStoreFromList(glyphs),
    cmap,
    gsub: face.ligatures.length > 0 ? gsubTable(face.ligatures, cmap) : null,
  };
  const sfnt = FontIo.writeFont(font, {
    // Overlaps are merged already, so no glyph needs the flag that allows them.
    ttf: { glyfIncludeOverlapSimpleFlag: false },
    // Its own account of the characters wraps at 16 bits, and takes longer than 500 glyphs do.
    encoding: { statOs2UnicodeRanges: false },
  });
  return new Uint8Array(FontIo.writeSfntOtf(sfnt));
}
