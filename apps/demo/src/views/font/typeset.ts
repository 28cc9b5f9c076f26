/** Sets a text in a font, as it is drawn and with its corners rounded. */

import { filletCorners, type PathCommand } from "@bezarc/opentype";
import { numbersOf } from "./commands.js";

export interface Typeface {
  unitsPerEm: number;
  /** Undefined if the font lacks it. @throws if it is damaged. */
  glyphOf(character: string): { commands: PathCommand[]; advance: number } | undefined;
}

export interface TextRequest {
  text: string;
  /** In thousandths of the em. */
  radius: number;
  smoothing: number;
}

export interface SetText {
  unitsPerEm: number;
  /** Path data in font units with y up, and places in ems. */
  glyphs: { before: string; after: string; x: number; line: number }[];
  width: number;
  corners: number;
  /** What was not done as asked, in sentences. */
  notes: string[];
}

/** More would be too small to show a corner. */
const MOST_CHARACTERS = 200;
/** In ems. A line breaks before the word that passes this. */
const MEASURE = 7;

const dataOf = (command: PathCommand) => command.type + numbersOf(command).join(" ");

export function typeset(
  { unitsPerEm, glyphOf }: Typeface,
  { text, radius, smoothing }: TextRequest,
): SetText {
  const remarks = new Map<string, Set<string>>();
  const remark = (what: string, character: string) =>
    remarks.set(what, (remarks.get(what) ?? new Set<string>()).add(character));

  function round(character: string) {
    try {
      const glyph = glyphOf(character);
      if (!glyph) throw new Error("the font does not have it");
      const path = { commands: glyph.commands };
      const { length } = filletCorners(path, {
        radius: (radius * unitsPerEm) / 1000,
        smoothing,
        unitsPerEm,
        onCorner: ({ radius, reason }) =>
          reason && remark(`${radius > 0 ? "Reduced" : "Left"}, since ${reason}`, character),
      });
      const [before, after] = [glyph, path].map(({ commands }) => commands.map(dataOf).join(""));
      return { before, after, advance: glyph.advance / unitsPerEm, corners: length };
    } catch (error) {
      remark(`Not shown, since ${(error as Error).message}`, character);
      return { before: "", after: "", advance: 0.5, corners: 0 };
    }
  }

  const characters = [...text.normalize().replace(/[^\S\n]/g, " ")];
  const shown = characters.slice(0, MOST_CHARACTERS).join("");
  const rounded = new Map(
    Array.from(new Set(shown.replaceAll("\n", "")), (each) => [each, round(each)]),
  );
  const setting: SetText = { unitsPerEm, glyphs: [], width: 0, corners: 0, notes: [] };
  let [x, line] = [0, 0];
  for (const word of shown.split(/([ \n])/)) {
    const glyphs = [...word].flatMap((character) => rounded.get(character) ?? []);
    const end = glyphs.reduce((sum, { advance }) => sum + advance, x);
    if (word === "\n" || (word.trim() && x > 0 && end > MEASURE)) [x, line] = [0, line + 1];
    for (const { before, after, advance, corners } of glyphs) {
      setting.glyphs.push({ before, after, x, line });
      x += advance;
      setting.width = Math.max(setting.width, x);
      setting.corners += corners;
    }
  }
  setting.notes = Array.from(remarks, ([what, where]) => `${what}: ${[...where].join(" ")}`);
  if (characters.length > MOST_CHARACTERS)
    setting.notes.push(`Only the first ${MOST_CHARACTERS} characters are set.`);
  return setting;
}
