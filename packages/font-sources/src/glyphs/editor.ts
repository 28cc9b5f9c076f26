/** Edits to a property list, laid out as Glyphs does it and with the file's own line ends. */
import { type Splice, spliced, type TextRange } from "@bezarc/core/internal";
import { insertion, removal, spaceBefore } from "../files/splice.js";
import type { PlistEntry, Value } from "./plist.js";

export class PlistEditor {
  readonly #lineEnd: string;

  constructor(readonly text: string) {
    this.#lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  }

  /** A part of the text, with some edits that lie within it. */
  source(span: TextRange, ...splices: Splice[]): string {
    return spliced(this.text, splices, span);
  }

  list(items: string[]): string {
    return ["(", items.join(`,${this.#lineEnd}`), ")"].join(this.#lineEnd);
  }

  dict(entries: Record<string, string | number>): string {
    const lines = Object.entries(entries).map(([key, value]) => `${key} = ${value};`);
    return ["{", ...lines, "}"].join(this.#lineEnd);
  }

  /** Gives a key a value. A new key takes its place in the alphabet. */
  set(dict: Value, key: string, text: string): Splice {
    const entries = dict.entries as Map<string, PlistEntry>;
    const old = entries.get(key)?.value;
    if (old) return { start: old.start, end: old.end, text };
    const at = [...entries].findLast(([other]) => other < key)?.[1].end ?? dict.start + 1;
    return insertion(at, `${this.#lineEnd}${key} = ${text};`);
  }

  /** Gives a list other items, with what stood between the old ones. An empty list is left out. */
  setList(dict: Value, key: string, olds: TextRange[], items: string[]): Splice[] {
    const entry = dict.entries?.get(key);
    if (items.length === 0) return entry ? [removal(this.text, entry)] : [];
    if (olds.length === 0) return [this.set(dict, key, this.list(items))];
    const usual = `,${spaceBefore(this.text, olds[0])}`;
    const gap = (i: number) => (olds[i] ? this.text.slice(olds[i - 1].end, olds[i].start) : usual);
    const text = items.map((item, i) => (i > 0 ? gap(i) : "") + item).join("");
    return [{ start: olds[0].start, end: olds[olds.length - 1].end, text }];
  }
}

/** Glyphs quotes a string that has other characters than these, or could be taken for a number. */
export const stringText = (text: string): string =>
  /^[A-Za-z_][\w.]*$/.test(text) ? text : `"${text.replace(/["\\]/g, "\\$&")}"`;
