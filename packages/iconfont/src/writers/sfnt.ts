/** An OTF or a TTF, by ot-builder. */
import { hexOf } from "../code-points.js";
import type { Entry } from "../entries.js";
import type { Outline } from "../formats.js";
import type { Glyph } from "../glyph.js";
import type { Ligature } from "../ligatures.js";
import { UNITS_PER_EM } from "../metrics.js";
import { FontIo, Ot } from "./library.js";
import { type Shape, shapeOf } from "./shapes.js";
import { cffTable, metadataOf } from "./tables.js";

export interface Face {
  family: string;
  entries: Entry[];
  ligatures: Ligature[];
}

/** CFF numbers its strings in 16 bits, after some hundreds of standard ones. */
const MOST_GLYPHS = 64_000;
const SPACE = 0x20;

/** Every character of the font, by rising code point. */
function shapesOf({ entries, ligatures }: Face, outline: Outline): [number, Shape][] {
  const shapes = new Map<number, Shape>();
  for (const { codePoint, glyphs, faint } of entries) {
    const { advance, contours, faint: second } = glyphs[outline] as Glyph;
    shapes.set(codePoint, shapeOf(advance, contours, outline));
    if (faint) shapes.set(faint.codePoint, shapeOf(advance, second?.contours ?? [], outline));
  }
  // The letters of ligatures are blank, and take no room.
  for (const letter of new Set(ligatures.flatMap(({ from }) => from))) {
    const advance = letter === SPACE ? UNITS_PER_EM / 4 : 0;
    if (!shapes.has(letter)) shapes.set(letter, shapeOf(advance, [], outline));
  }
  if (shapes.size > MOST_GLYPHS) {
    throw new RangeError(`The font has ${shapes.size} glyphs, beyond the limit of 64,000`);
  }
  return [...shapes].sort(([a], [b]) => a - b);
}

/** Fonts allow only a few characters in these names, so users' own text stays out of them. */
const nameOf = (codePoint: number) => (codePoint > 0xffff ? "u" : "uni") + hexOf(codePoint);

function glyphOf(name: string, { advance, contours }: Shape): Ot.Glyph {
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

export function writeSfnt(face: Face, outline: Outline): Uint8Array {
  const shapes = shapesOf(face, outline);
  const glyphs = [glyphOf(".notdef", shapeOf(UNITS_PER_EM, [], outline))];
  const cmap = new Ot.Cmap.Table();
  for (const [codePoint, shape] of shapes) {
    const glyph = glyphOf(nameOf(codePoint), shape);
    glyphs.push(glyph);
    cmap.unicode.set(codePoint, glyph);
  }
  const font = {
    ...metadataOf(face.family, shapes, outline),
    ...(outline === "cff" && { cff: cffTable(face.family) }),
    glyphs: Ot.ListGlyphStoreFactory.createStoreFromList(glyphs),
    cmap,
    gsub: face.ligatures.length > 0 ? gsubTable(face.ligatures, cmap) : null,
  };
  // Overlaps are merged already, and the flag that allows them slows rendering down.
  const sfnt = FontIo.writeFont(font, { ttf: { glyfIncludeOverlapSimpleFlag: false } });
  return new Uint8Array(FontIo.writeSfntOtf(sfnt));
}
