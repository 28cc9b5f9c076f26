import { isCharacter, isUndrawn } from "./code-points.js";
import type { FontEntry } from "./entries.js";
import type { IconNote } from "./notes.js";

/** The code points of a name, and that of its icon. */
export interface Ligature {
  from: number[];
  to: number;
}

/** HarfBuzz, which sets the text of most browsers, joins no more. */
const MOST_LETTERS = 64;

/** A space counts only where HTML keeps it: alone, and between other letters. */
function canBeTyped(name: string): boolean {
  const isWord = (word: string) =>
    word !== "" &&
    !isUndrawn(word) &&
    [...word].every((letter) => isCharacter(letter.codePointAt(0) as number));
  return [...name].length <= MOST_LETTERS && name.split(" ").every(isWord);
}

const untypedNote = (icon: string): IconNote => ({
  icon,
  line: undefined,
  message: "its name makes no ligature",
  cause: "a name that makes no ligature",
  advice: "Give it a name of at most 64 visible characters, with single spaces between words.",
});

export function ligaturesOf(entries: FontEntry[]): { ligatures: Ligature[]; warnings: IconNote[] } {
  const ligatures: Ligature[] = [];
  const warnings: IconNote[] = [];
  for (const { names, codePoint } of entries) {
    for (const name of names) {
      const from = [...name].map((letter) => letter.codePointAt(0) as number);
      if (canBeTyped(name)) ligatures.push({ from, to: codePoint });
      else warnings.push(untypedNote(name));
    }
  }
  // The first that matches wins, so "star-half" must come before "star".
  ligatures.sort((a, b) => a.from[0] - b.from[0] || b.from.length - a.from.length);
  return { ligatures, warnings };
}
