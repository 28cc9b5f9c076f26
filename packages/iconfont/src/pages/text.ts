/** Names are users' text, and are escaped wherever they go. */

/** The command replaces only files that start with these words, so they may never change. */
export const SIGNATURE = "Written by bezarc, whose next build replaces this file.";

const hex = (character: string) => (character.codePointAt(0) as number).toString(16);

const cssEscapes = (text: string) => [...text].map((character) => `\\${hex(character)} `).join("");

/** Fit for an identifier, which may not start with a digit, or for a quoted string. */
export const css = (text: string): string => text.replace(/^-?\d|^-$|[^\w-]/gu, cssEscapes);

/** Fit for a quoted string, and still easy to read. */
export const cssUrl = (url: string): string => url.replace(/["\\<]|[^ -~]/gu, cssEscapes);

/** A string literal that can neither end a script element nor break a line. */
export const literal = (text: string): string =>
  JSON.stringify(text).replace(/[<\u2028\u2029]/g, (found) => `\\u${hex(found).padStart(4, "0")}`);

/** Lone surrogates become U+FFFD, as they do in a file name. */
export const urlOf = (fileName: string): string =>
  encodeURIComponent(fileName.replace(/\p{Surrogate}/gu, "\ufffd"));

export const baseClassOf = (prefix: string): string => prefix.replace(/\s/g, "-");

/** A class cannot hold white space, so such a name gets hyphens and its code point. */
export function classOf(prefix: string, name: string, codePoint: number): string {
  const suffix = /\s/.test(name) ? `--${codePoint.toString(16)}` : "";
  return `${prefix}-${name}${suffix}`.replace(/\s/g, "-");
}

/** Both classes that show an icon. */
export const classesOf = (prefix: string, name: string, codePoint: number): string =>
  `${baseClassOf(prefix)} ${classOf(prefix, name, codePoint)}`;
