/** Edits to a user's file that leave the rest of its text alone. */

/** Indices into the text. */
export interface TextRange {
  start: number;
  end: number;
}

export interface Splice extends TextRange {
  text: string;
}

/** A text, or a part of it, with some splices that do not overlap. */
export function spliced(source: string, splices: Splice[], part?: TextRange): string {
  let [result, copied] = ["", part?.start ?? 0];
  const inOrder = splices.toSorted((a, b) => a.start - b.start || a.end - b.end);
  for (const { start, end, text } of inOrder) {
    result += source.slice(copied, start) + text;
    copied = end;
  }
  return result + source.slice(copied, part?.end);
}
