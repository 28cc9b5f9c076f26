/** Attribute values with references in them. */
import { escaped, type Splice } from "@bezarc/core/internal";
import type { TextChange } from "../path/unarc.js";
import { type Entities, REFERENCE } from "./entities.js";

/** Converts an attribute value that has references in it, and keeps those that no change touches. */
export function convertEncoded(
  raw: string,
  entities: Entities,
  convert: (d: string, changes: TextChange[]) => string,
): string {
  // Where each reference stands in the decoded value, and how it is written.
  const references: Splice[] = [];
  let growth = 0;
  const decoded = raw.replace(REFERENCE, (text: string, name: string, at: number) => {
    const meaning = entities.expand(name);
    references.push({ start: at + growth, end: at + growth + meaning.length, text });
    growth += meaning.length - text.length;
    return meaning;
  });
  const changes: TextChange[] = [];
  const converted = convert(decoded, changes);
  if (changes.length === 0) return raw;

  let next = 0;
  /** The unchanged text between two indices. A reference that a change cuts into is spelled out. */
  const kept = (from: number, to: number) => {
    let text = "";
    for (; references[next]?.end <= to; next++) {
      const reference = references[next];
      if (reference.start < from) continue;
      text += escaped(decoded.slice(from, reference.start)) + reference.text;
      from = reference.end;
    }
    return text + escaped(decoded.slice(from, to));
  };
  const endOf = (index: number) => changes[index]?.[1] ?? 0;
  const parts = changes.map(
    ([start, , newStart, newEnd], i) =>
      kept(endOf(i - 1), start) + converted.slice(newStart, newEnd),
  );
  return parts.join("") + kept(endOf(changes.length - 1), decoded.length);
}
