/** The tables that describe a font. ot-builder fills in their counts and boxes. */
import type { OutlineKind } from "../formats.js";
import { DESCENDER, UNITS_PER_EM } from "../metrics.js";
import { Ot } from "./library.js";
import type { Characters, GlyphBox } from "./shapes.js";

/** A fixed date makes the same icons give the same bytes. */
const DATE = new Date(Date.UTC(2020, 0, 1));
const LINE_WIDTH = UNITS_PER_EM / 20;

// ot-builder takes a blank glyph for a point at the origin, which would stretch the font's box.
const boxBuilder = Ot.Glyph.Stat.BoundingBoxBuilder.prototype;
const { addBox } = boxBuilder;
boxBuilder.addBox = function (box) {
  if (box && (box.xMin || box.xMax || box.yMin || box.yMax)) addBox.call(this, box);
};

/** Sets fields for good, where ot-builder would work out a wrong value. */
function pin<Table extends object>(table: Table, fields: Partial<Table>): Table {
  for (const [key, value] of Object.entries(fields)) {
    Object.defineProperty(table, key, { get: () => value, set() {} });
  }
  return table;
}

const postScriptName = (family: string) =>
  family.replace(/[^A-Za-z0-9-]/g, "").slice(0, 55) || "Icons";

function nameTable(family: string): Ot.Name.Table {
  const plain = postScriptName(family);
  // Their numbers run from 1: family, style, unique name, full name, version, PostScript name.
  const values = [family, "Regular", `1.0;${plain}`, family, "Version 1.0", plain];
  const table = new Ot.Name.Table();
  table.records = values.map((value, i) => {
    return { platformID: 3, encodingID: 1, languageID: 0x409, nameID: i + 1, value };
  });
  return table;
}

export function cffTable(family: string): Ot.Cff.Table {
  const table = new Ot.Cff.Table(1);
  table.postScriptFontName = postScriptName(family);
  table.topDict.privateDict = new Ot.Cff.PrivateDict();
  table.topDict.privateDict.defaultWidthX = UNITS_PER_EM;
  return table;
}

/** The least value over the glyphs that have ink, or 0 if none has. */
function least(shapes: Characters, value: (box: GlyphBox, advance: number) => number): number {
  const values = shapes.flatMap(([, { box, advance }]) => (box ? value(box, advance) : []));
  return values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
}

/** Which characters the font has, as a hint to systems. Only the ranges of icon fonts are named. */
function coverageOf(points: number[]) {
  const bit = (index: number, first: number, last: number) =>
    points.some((point) => point >= first && point <= last) ? 1 << (index % 32) : 0;
  return {
    usFirstCharIndex: Math.min(points[0], 0xffff),
    usLastCharIndex: Math.min(points[points.length - 1], 0xffff),
    ulUnicodeRange1: bit(0, 0, 0x7f) | bit(1, 0x80, 0xff),
    ulUnicodeRange2: bit(57, 0x10000, 0x10ffff) | bit(60, 0xe000, 0xf8ff),
    ulUnicodeRange3: bit(90, 0xf0000, 0x10ffff),
  };
}

function os2Table(shapes: Characters, ascender: number, descender: number): Ot.Os2.Table {
  return Object.assign(new Ot.Os2.Table(4), coverageOf(shapes.map(([point]) => point)), {
    usWeightClass: 400,
    usWidthClass: 5,
    ySubscriptXSize: 780,
    ySubscriptYSize: 780,
    ySubscriptYOffset: 150,
    ySuperscriptXSize: 780,
    ySuperscriptYSize: 780,
    ySuperscriptYOffset: 420,
    yStrikeoutSize: LINE_WIDTH,
    yStrikeoutPosition: 360,
    fsSelection: Ot.Os2.FsSelection.REGULAR | Ot.Os2.FsSelection.USE_TYPO_METRICS,
    sTypoAscender: ascender,
    sTypoDescender: descender,
    // Windows cuts off the ink beyond these two. The line's height follows the two above.
    usWinAscent: Math.max(ascender, -least(shapes, (box) => -box.yMax)),
    usWinDescent: Math.max(-descender, -least(shapes, (box) => box.yMin)),
    ulCodePageRange1: Ot.Os2.CodePageRange1.CP1252,
    usBreakChar: 0x20,
  });
}

export function metadataOf(
  family: string,
  descender: number,
  shapes: Characters,
  outline: OutlineKind,
) {
  const ascender = UNITS_PER_EM + descender;
  const isCff = outline === "cff";
  const hhea = Object.assign(new Ot.MetricHead.Hhea(), {
    ascender,
    descender,
    caretSlopeRise: 1,
  });
  return {
    head: Object.assign(new Ot.Head.Table(), {
      fontRevision: 1,
      flags: Ot.Head.Flags.BaseLineYAt0,
      unitsPerEm: UNITS_PER_EM,
      created: DATE,
      modified: DATE,
      lowestRecPPEM: 8,
    }),
    hhea: pin(hhea, {
      minStartSideBearing: least(shapes, (box) => box.xMin),
      minEndSideBearing: least(shapes, (box, advance) => advance - box.xMax),
    }),
    maxp: isCff ? Ot.Maxp.Table.Cff() : Object.assign(Ot.Maxp.Table.TrueType(), { maxZones: 1 }),
    os2: os2Table(shapes, ascender, descender),
    name: nameTable(family),
    // Version 2 holds the glyphs' names, which CFF has in its own table.
    post: Object.assign(new Ot.Post.Table(isCff ? 3 : 2, 0), {
      underlinePosition: DESCENDER,
      underlineThickness: LINE_WIDTH,
    }),
  };
}
