/** Opens a font that may be damaged. opentype.js alone can loop for ever on one, or run out of memory. */
import { invalid } from "@bezarc/core/adapter";
import { library } from "../../library.js";
import type { ParsedFont } from "../../types.js";
import { charstringsOf } from "./cff.js";
import { MOST_STEPS, rehearse } from "./charstring.js";
import { checkCharacterMap, tablesOf } from "./sfnt.js";

interface FontDict {
  _subrs?: number[][];
  _privateDict?: { vsindex?: number };
}

interface TopDict extends FontDict {
  _fdArray?: FontDict[];
  _fdSelect?: number[];
  _vstore?: { itemVariationStore: { itemVariationSubtables: { regionIndexes: number[] }[] } };
}

/** What opentype.js keeps of a font. */
interface InnerFont extends ParsedFont {
  numGlyphs: number;
  gsubrs: number[][];
  variation: unknown;
  tables: Partial<Record<"cff" | "cff2", { topDict: TopDict }>>;
}

/** Subroutines and components may make a font's outlines this many times as long as its file. */
const MOST_GROWTH = 64;

/** Why each glyph of a CFF font must not be drawn, if so. */
function faultsIn(font: InnerFont, charstrings: Uint8Array[], spend: (steps: number) => void) {
  const { cff, cff2 } = font.tables;
  const top = ((cff2 ?? cff) as { topDict: TopDict }).topDict;
  if (cff2) {
    // opentype.js rounds what it blends, and needs parts that a static CFF2 font does not have.
    font.variation = undefined;
    top._vstore ??= { itemVariationStore: { itemVariationSubtables: [] } };
    for (const dict of top._fdArray ?? []) dict._privateDict ??= { vsindex: 0 };
  }
  const subtables = top._vstore?.itemVariationStore.itemVariationSubtables ?? [];
  const regions = subtables.map(({ regionIndexes }) => regionIndexes.length);
  return Array.from({ length: font.numGlyphs }, (_, index) => {
    const dict = top._fdArray ? top._fdArray[top._fdSelect?.[index] ?? 0] : top;
    if (!dict || !charstrings[index]) return "the font has no charstring for it";
    const { steps, fault } = rehearse(charstrings[index], {
      isCff2: cff2 !== undefined,
      local: dict._subrs ?? [],
      global: font.gsubrs,
      regions,
      vsindex: dict._privateDict?.vsindex ?? 0,
    });
    spend(steps);
    return fault;
  });
}

/** Makes each glyph's `path` throw where drawing it, or its components, would not end. */
function guardGlyphs(
  font: InnerFont,
  faults: (string | undefined)[],
  spend: (steps: number) => void,
) {
  const { glyphs } = font;
  const load = glyphs.get.bind(glyphs);
  const guarded = new WeakSet<object>();
  const drawing = new Set<number>();
  let copied = 0;

  function pathOf(index: number, draw: () => { commands: unknown[] }) {
    if (faults[index]) throw new Error(faults[index]);
    if (drawing.has(index)) throw new Error("its components hold one another in a loop");
    if (drawing.size === 0) copied = 0;
    drawing.add(index);
    try {
      const path = draw();
      if (drawing.size === 1) return path;
      copied += path.commands.length;
      if (copied > MOST_STEPS)
        throw new Error(`its components have more than ${MOST_STEPS} points`);
      spend(path.commands.length);
      return path;
    } finally {
      drawing.delete(index);
    }
  }

  glyphs.get = (index) => {
    if (drawing.size > 0 && !(index >= 0 && index < font.numGlyphs))
      throw new Error("it has a component that the font does not have");
    const glyph = load(index);
    if (guarded.has(glyph)) return glyph;
    guarded.add(glyph);
    const draw = Object.getOwnPropertyDescriptor(glyph, "path")?.get as () => {
      commands: unknown[];
    };
    return Object.defineProperty(glyph, "path", { get: () => pathOf(index, draw) });
  };
  // It would count only those that are loaded.
  Object.defineProperty(glyphs, "length", { get: () => font.numGlyphs, set() {} });
}

/**
 * Parses an OTF or a TTF with opentype.js, for reading its outlines. Glyphs are loaded when they
 * are asked for, and the `path` of one that is damaged throws, with the cause.
 * @throws an error that names the cause, if the font as a whole is damaged.
 */
export function parseFont(file: ArrayBuffer | Uint8Array): ParsedFont {
  if (!(file instanceof ArrayBuffer || file instanceof Uint8Array))
    throw invalid("file", "the bytes of a font", file);
  const bytes = new Uint8Array(file);
  const tables = tablesOf(bytes);
  const [cmap, outlines] = [tables.get("cmap"), tables.get("CFF ") ?? tables.get("CFF2")];
  if (cmap) checkCharacterMap(cmap);
  const charstrings = outlines && !tables.has("glyf") && charstringsOf(outlines);

  const font = library().parse(bytes.buffer, { lowMemory: true }) as InnerFont;
  let left = 2 * MOST_STEPS + MOST_GROWTH * bytes.length;
  const spend = (steps: number) => {
    left -= steps;
    if (left < 0)
      throw new Error(
        `its subroutines or components make its outlines over ${MOST_GROWTH} times as long as its file`,
      );
  };
  guardGlyphs(font, charstrings ? faultsIn(font, charstrings, spend) : [], spend);
  return font;
}
