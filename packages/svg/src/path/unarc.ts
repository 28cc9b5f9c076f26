import { printSum, spaced } from "./numbers.js";
import { checkWriteOptions, type WriteOptions } from "./options.js";
import { isPathDataError, type PathDataError, PathScanner } from "./scanner.js";
import { writeArc } from "./write-arc.js";

/** The options of `unarc`. */
export interface UnarcOptions extends WriteOptions {
  /** Takes the error for broken data instead of the caller. The rest then stays as written. */
  onError?: (error: PathDataError) => void;
}

/** Replaces the text between two indices. Edits come in order and never overlap. */
export type Edit = (start: number, end: number, text: string) => void;

/** The commands whose last control point an S or a T reflects. */
const REFLECTED: Record<string, string> = { s: "csCS", t: "qtQT" };

/** Reports the edits that rid path data of its arcs. The options must have been checked. */
export function editArcs(d: string, options: UnarcOptions, edit: Edit): void {
  const scanner = new PathScanner(d);
  /** The last command of the output, and the last of the input if that was rewritten. */
  let written = "";
  let replaced = "";
  let previousEnd = 0;

  /** A letter goes where the segment starts, or takes the place of the comma before it. */
  const letterStart = () => (scanner.implicit ? scanner.skip(previousEnd, false) : scanner.start);
  /** A segment without a letter must not take on that of the rewritten one before it. */
  const restoreLetter = () => {
    if (!replaced || !scanner.implicit) return;
    edit(letterStart(), scanner.start, scanner.relative ? replaced : replaced.toUpperCase());
  };

  try {
    while (scanner.next()) {
      const { command, relative } = scanner;
      let { end } = scanner;
      if (command === "a") {
        const text = writeArc(d, scanner, options);
        // With nothing in its place, the arc's trailing comma would have no number to follow.
        if (text === "" && scanner.skip(end, true) > scanner.skip(end, false)) {
          end = scanner.skip(end, true);
        }
        edit(letterStart(), end, text);
        written = text[0] ?? written;
        replaced = command;
      } else if (replaced === "a" && REFLECTED[command]?.includes(written)) {
        // After an arc, its first control point was the current point.
        const letter = command === "s" ? "c" : "q";
        const point = relative ? "0 0" : printSum(scanner.x0) + spaced(printSum(scanner.y0));
        const gap = /[-\s]/.test(d[scanner.start + 1]) ? "" : " ";
        edit(
          scanner.start,
          scanner.start + 1,
          (relative ? letter : letter.toUpperCase()) + point + gap,
        );
        written = letter;
        replaced = command;
      } else {
        restoreLetter();
        written = command;
        replaced = "";
      }
      previousEnd = end;
    }
  } catch (error) {
    if (!options.onError || !isPathDataError(error)) throw error;
    restoreLetter();
    options.onError(error);
  }
}

/**
 * Replaces the arcs in SVG path data by Bézier curves. Every other byte stays as written, except
 * for an S or T after an arc whose meaning would change.
 * @throws SyntaxError with an `offset` for broken data, unless there is an `onError`.
 * @throws RangeError or TypeError for bad options.
 */
export function unarc(d: string, options: UnarcOptions = {}): string {
  checkWriteOptions(options);
  let output = "";
  let copied = 0;
  editArcs(d, options, (start, end, text) => {
    output += d.slice(copied, start) + text;
    copied = end;
  });
  return output + d.slice(copied);
}
