import type { Warning } from "@bezarc/svg";

/** Something to know about one icon. */
export interface IconNote extends Warning {
  icon: string;
  /** A short phrase that all notes of one kind share, to group them by. */
  cause?: string;
  /** What to do about that cause. */
  advice?: string;
}

/** Of more notes than this with one cause, the rest are only counted. */
const MOST_LISTED = 5;

function listOf(notes: IconNote[]): string {
  const counts = new Map<string, number>();
  const lines = notes.flatMap(({ icon, line, message, cause = message }) => {
    const count = (counts.get(cause) ?? 0) + 1;
    counts.set(cause, count);
    return count > MOST_LISTED ? [] : `${icon}${line ? `, line ${line}` : ""}: ${message}`;
  });
  for (const [cause, count] of counts) {
    if (count > MOST_LISTED) lines.push(`and ${count - MOST_LISTED} more: ${cause}`);
  }
  const advice = new Set(notes.flatMap((note) => note.advice ?? []));
  return [...lines, ...advice].map((line) => `\n  ${line}`).join("");
}

/** Icons that a glyph cannot hold. */
export class UnsupportedIconsError extends Error {
  override readonly name = "UnsupportedIconsError";

  /** @param problems Every such icon, with each of its causes. */
  constructor(readonly problems: IconNote[]) {
    super(`Some icons cannot become glyphs:${listOf(problems)}`);
  }
}
