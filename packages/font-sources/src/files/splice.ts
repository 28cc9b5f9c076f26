/** The splices that add to a text and take from it. */
import type { Splice, TextRange } from "@bezarc/core/internal";

export function spaceBefore(source: string, { start }: TextRange): string {
  let from = start;
  while (/\s/.test(source[from - 1])) from--;
  return source.slice(from, start);
}

export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });

/** Takes the space before it too. */
export const removal = (source: string, range: TextRange): Splice => ({
  start: range.start - spaceBefore(source, range).length,
  end: range.end,
  text: "",
});
