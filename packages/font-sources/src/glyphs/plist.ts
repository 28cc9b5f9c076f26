/** Reads an old-style property list into a tree that remembers where each part stands in the text. */

import type { TextRange } from "@bezarc/core/internal";
import { malformed } from "../files/errors.js";

const MOST_DEPTH = 256;
const MOST_VALUES = 4_000_000;
/** Outlines are most of a file, and many times its size as a tree. They are checked, dropped, and read again when asked for. */
const OUTLINES = new Set(["paths", "shapes"]);

export interface Value extends TextRange {
  line: number;
  /** Of a string or a number. */
  text?: string;
  /** Of a list. */
  items?: Value[];
  /** Of a dictionary. */
  entries?: Map<string, PlistEntry>;
}

/** It spans from its key to its semicolon. */
export interface PlistEntry extends TextRange {
  value: Value;
}

const [LF, CR, SLASH] = [10, 13, 47];
const BARE = /(?:[^\s"'(),;<=>{}/\0]|\/(?![/*]))[^\s"'(),;<=>{}\0]*/y;
const LINE_END = /\r\n?|\n/g;
const ESCAPE = /\\(?:U([\da-fA-F]{1,4})|([0-7]{1,3})|(.))/gs;
const LETTERS: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

const unescaped = (text: string) =>
  text.replace(ESCAPE, (_, hex, octal, letter) =>
    letter
      ? (LETTERS[letter] ?? letter)
      : String.fromCharCode(Number.parseInt(hex ?? octal, hex ? 16 : 8)),
  );

class Parser {
  #held = 0;
  /** Whether values are only checked, and not kept. */
  #isPassing = false;

  constructor(
    readonly text: string,
    private at: number,
    private line: number,
  ) {}

  document(): Value {
    const root = this.value(0);
    // FontLab ends the file with a semicolon.
    this.#takes(";");
    if (this.#next() !== undefined) throw this.#unexpected("the end of the file");
    return root;
  }

  value(depth: number): Value {
    const first = this.#next();
    const { at: start, line } = this;
    if (depth > MOST_DEPTH) throw this.#beyond(`Values nest beyond the limit of ${MOST_DEPTH}`);
    if (++this.#held > MOST_VALUES)
      throw this.#beyond("The file exceeds the limit of 4,000,000 values");
    if (first === "(") return { items: this.#items(depth), start, end: this.at, line };
    if (first === "{") return { entries: this.#entries(depth), start, end: this.at, line };
    if (first !== "<") return { text: this.#string("a value"), start, end: this.at, line };
    this.#passTo(this.text.indexOf(">", start), 1, "Data");
    return { start, end: this.at, line };
  }

  #items(depth: number): Value[] {
    const items: Value[] = [];
    this.at++;
    while (!this.#takes(")")) {
      const item = this.value(depth + 1);
      if (!this.#isPassing) items.push(item);
      if (!this.#takes(",") && this.#next() !== ")") throw this.#unexpected('"," or ")"');
    }
    return items;
  }

  #entries(depth: number): Map<string, PlistEntry> {
    const entries = new Map<string, PlistEntry>();
    this.at++;
    while (!this.#takes("}")) {
      const start = this.at;
      const key = this.#string('a key or "}"');
      if (!this.#takes("=")) throw this.#unexpected('"="');
      const value = OUTLINES.has(key) ? this.#outlines(depth + 1) : this.value(depth + 1);
      if (!this.#takes(";")) throw this.#unexpected('";"');
      entries.set(key, { value, start, end: this.at });
    }
    return entries;
  }

  #outlines(depth: number): Value {
    if (this.#isPassing || this.#next() !== "(") return this.value(depth);
    const held = this.#held;
    this.#isPassing = true;
    const value = new LazyList(this.text, this.value(depth));
    this.#isPassing = false;
    this.#held = held + 1;
    return value;
  }

  #string(expected: string): string {
    const { text, at: start } = this;
    const quote = text[start];
    if (quote === '"' || quote === "'") {
      let end = start + 1;
      while (end < text.length && text[end] !== quote) end += text[end] === "\\" ? 2 : 1;
      this.#passTo(end < text.length ? end : -1, 1, "A string");
      return unescaped(text.slice(start + 1, end));
    }
    BARE.lastIndex = start;
    if (!BARE.test(text)) throw this.#unexpected(expected);
    this.at = BARE.lastIndex;
    return text.slice(start, this.at);
  }

  /** The next character that is no space, byte-order mark or comment. */
  #next(): string | undefined {
    for (const { text } = this; ; ) {
      const code = text.charCodeAt(this.at);
      if (code <= 32 || code === 0xfeff) this.#step();
      else if (code !== SLASH) return text[this.at];
      else if (text[this.at + 1] === "*")
        this.#passTo(text.indexOf("*/", this.at + 2), 2, "A comment");
      else if (text[this.at + 1] !== "/") return "/";
      else {
        LINE_END.lastIndex = this.at;
        this.at = LINE_END.exec(text)?.index ?? text.length;
      }
    }
  }

  #step(): void {
    const code = this.text.charCodeAt(this.at++);
    if (code === LF || (code === CR && this.text.charCodeAt(this.at) !== LF)) this.line++;
  }

  #passTo(mark: number, length: number, what: string): void {
    if (mark < 0) throw malformed(`${what} begins here and never ends`, { line: this.line });
    while (this.at < mark + length) this.#step();
  }

  #takes(mark: string): boolean {
    if (this.#next() !== mark) return false;
    this.at++;
    return true;
  }

  #unexpected(expected: string): SyntaxError {
    const found = this.text.slice(this.at, this.at + 20).split(LINE_END, 1)[0];
    const instead = found ? `not ${JSON.stringify(found)}` : "but the file ends";
    return malformed(`Expected ${expected}, ${instead}`, { line: this.line });
  }

  #beyond(message: string): RangeError {
    return Object.assign(new RangeError(message), { line: this.line });
  }
}

class LazyList implements Value {
  readonly start: number;
  readonly end: number;
  readonly line: number;

  constructor(
    private readonly source: string,
    { start, end, line }: Value,
  ) {
    this.start = start;
    this.end = end;
    this.line = line;
  }

  get items() {
    return new Parser(this.source, this.start, this.line).value(0).items;
  }
}

export function parsePlist(text: string): Value {
  if (/^\s*<\?xml/.test(text))
    throw malformed("It is an XML property list. Save it again in Glyphs", { line: 1 });
  return new Parser(text, 0, 1).document();
}
