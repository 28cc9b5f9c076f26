/** Edits to XML text that leave the rest of it alone. */
import { type Entities, REFERENCE } from "./entities.js";

export interface Splice {
  start: number;
  end: number;
  text: string;
}

export function applySplices(source: string, splices: Splice[]): string {
  const parts: string[] = [];
  let copied = 0;
  for (const { start, end, text } of splices.sort((a, b) => a.start - b.start)) {
    parts.push(source.slice(copied, start), text);
    copied = end;
  }
  return parts.join("") + source.slice(copied);
}

const escaped = (text: string) => text.replace(/[&<"']/g, (c) => `&#${c.charCodeAt(0)};`);

/** An attribute value with references in it. Edits to its meaning keep those they do not touch. */
export class EncodedValue {
  readonly decoded: string;
  /** To `decoded`, in order. */
  readonly edits: Splice[] = [];
  /** Where each reference stands in `decoded`, and how it is written. */
  readonly #references: Splice[] = [];
  readonly #start: number;
  readonly #end: number;

  constructor(raw: string, start: number, entities: Entities) {
    let growth = 0;
    this.decoded = raw.replace(REFERENCE, (text: string, name: string, at: number) => {
      const meaning = entities.expand(name);
      this.#references.push({ start: at + growth, end: at + growth + meaning.length, text });
      growth += meaning.length - text.length;
      return meaning;
    });
    this.#start = start;
    this.#end = start + raw.length;
  }

  /** The edits, as splices to the document. */
  splices(): Splice[] {
    const { decoded, edits } = this;
    if (edits.length === 0) return [];
    let next = 0;
    /** The unedited text between two indices. A reference that an edit cuts into is spelled out. */
    const kept = (from: number, to: number) => {
      let text = "";
      for (; this.#references[next]?.end <= to; next++) {
        const reference = this.#references[next];
        if (reference.start < from) continue;
        text += escaped(decoded.slice(from, reference.start)) + reference.text;
        from = reference.end;
      }
      return text + escaped(decoded.slice(from, to));
    };
    const parts = edits.map((edit, i) => kept(edits[i - 1]?.end ?? 0, edit.start) + edit.text);
    const text = parts.join("") + kept(edits[edits.length - 1].end, decoded.length);
    return [{ start: this.#start, end: this.#end, text }];
  }
}
