/** Reads path data one segment at a time, by the grammar of SVG 2, section 9.3.9. */

import { type Buffer, toBuffer } from "./ascii.js";
import { POWERS_OF_TEN } from "./numbers.js";

/** Broken path data. */
export interface PathDataError extends SyntaxError {
  /** The index in the path data of the first character that does not fit. */
  offset: number;
}

export type OnError = (error: PathDataError) => void;

export const isPathDataError = (error: unknown): error is PathDataError =>
  error instanceof SyntaxError && "offset" in error;

const codesOf = (text: string) => [...text].map((character) => character.charCodeAt(0));
const [SPACE, PLUS, COMMA, MINUS, DOT, ZERO, ONE, NINE] = codesOf(" +,-.019");
const [A, E, H, L, M, V, Z] = codesOf("aehlmvz");
/** The bit that makes a letter lower case. */
const LOWER = 32;
/** V8 folds a module's own constant into the code, but looks an import up each time. */
const POWERS = POWERS_OF_TEN;

/** By character code: each command in lower case, and how many numbers it takes. */
const COMMANDS = new Array<string>(256).fill("");
const ARITY = new Uint8Array(256);
for (const [command, count] of Object.entries({
  m: 2,
  l: 2,
  h: 1,
  v: 1,
  c: 6,
  s: 4,
  q: 4,
  t: 2,
  a: 7,
  z: 0,
})) {
  const code = command.charCodeAt(0);
  COMMANDS[code] = COMMANDS[code - LOWER] = command;
  ARITY[code] = count;
}

const isSpace = (c: number) => c === SPACE || c === 10 || c === 9 || c === 13 || c === 12;

export class PathScanner {
  /** The command in lower case. Pairs that follow a moveto are linetos. */
  command = "";
  relative = false;
  /** Whether the segment repeats the command before it, without a letter. */
  implicit = false;
  /** The segment's numbers as written. */
  readonly values = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5];
  /** Where each of them starts and ends in the text. */
  readonly starts = [0, 0, 0, 0, 0, 0, 0];
  readonly ends = [0, 0, 0, 0, 0, 0, 0];
  /** Where the segment starts and ends in the text. */
  start = 0;
  end = 0;
  /** The absolute points where the segment starts and ends. */
  x0 = 0;
  y0 = 0;
  x = 0;
  y = 0;

  readonly buffer: Buffer;
  private readonly bytes: Uint8Array;
  private readonly text: string;
  private letter = 0;
  private firstX = 0;
  private firstY = 0;

  constructor(text: string) {
    if (typeof text !== "string") throw new TypeError(`d must be a string, not ${String(text)}`);
    this.text = text;
    this.buffer = toBuffer(text);
    this.bytes = this.buffer.bytes;
    if (/^\s*none\s*$/.test(text)) this.end = text.length;
  }

  /**
   * Moves on to the next segment, if there is one.
   * @throws PathDataError. `start` and `implicit` then describe the broken segment.
   */
  next(): boolean {
    const { bytes } = this;
    const closed = this.letter === 0 || this.letter === Z;
    let at = this.skip(this.end, !closed);
    if (at === this.text.length) return false;
    this.start = at;

    const c = bytes[at];
    this.implicit = !closed && c <= NINE && (c >= ZERO || c === MINUS || c === DOT || c === PLUS);
    if (!this.implicit) {
      if (this.letter === 0 && (c | LOWER) !== M) throw this.error("a moveto (M or m)", at);
      if (COMMANDS[c] === "") throw this.error("a command", at);
      this.letter = c | LOWER;
      this.relative = c === this.letter;
      at++;
    } else if (this.letter === M) {
      this.letter = L;
    }
    const { letter, starts, ends } = this;
    this.command = COMMANDS[letter];

    const count = ARITY[letter];
    for (let i = 0; i < count; i++) {
      // Most numbers follow one space or none, which this skips without a branch.
      at += +(bytes[at] === SPACE);
      if (bytes[at] <= COMMA) at = this.skip(at, i > 0);
      starts[i] = at;
      at = letter === A && (i === 3 || i === 4) ? this.readFlag(at, i) : this.readNumber(at, i);
      ends[i] = at;
    }
    this.end = at;
    this.advance(count);
    return true;
  }

  /** The index after any white space, and after one comma in it if `comma` allows. */
  skip(at: number, comma: boolean): number {
    const { bytes } = this;
    for (; ; at++) {
      const c = bytes[at];
      if (c > COMMA) return at;
      if (c === COMMA && comma) comma = false;
      else if (!isSpace(c)) return at;
    }
  }

  private advance(count: number): void {
    const { letter, values, relative } = this;
    this.x0 = this.x;
    this.y0 = this.y;
    if (letter === Z) {
      this.x = this.firstX;
      this.y = this.firstY;
      return;
    }
    if (letter !== V) this.x = (relative ? this.x : 0) + values[letter === H ? 0 : count - 2];
    if (letter !== H) this.y = (relative ? this.y : 0) + values[count - 1];
    if (!Number.isFinite(this.x + this.y)) throw this.error("a point within range", this.start);
    if (letter === M) {
      this.firstX = this.x;
      this.firstY = this.y;
    }
  }

  private readFlag(at: number, index: number): number {
    const c = this.bytes[at];
    if ((c | 1) !== ONE) throw this.error("an arc flag (0 or 1)", at);
    this.values[index] = c - ZERO;
    return at + 1;
  }

  private readNumber(start: number, index: number): number {
    const { bytes } = this;
    const negative = +(bytes[start] === MINUS);
    const first = start + negative + +(bytes[start] === PLUS);
    let at = first;
    // It wraps beyond nine digits, and those numbers are read again.
    let whole = 0;
    let c = bytes[at];
    for (; c >= ZERO && c <= NINE; c = bytes[++at]) whole = (whole * 10 + c - ZERO) | 0;
    let digits = at - first;
    let decimals = 0;
    if (c === DOT) {
      const dot = ++at;
      for (c = bytes[at]; c >= ZERO && c <= NINE; c = bytes[++at])
        whole = (whole * 10 + c - ZERO) | 0;
      decimals = at - dot;
      digits += decimals;
    }
    if (digits === 0) throw this.error("a number", start);
    if (digits > 9 || (c | LOWER) === E) return this.readLongNumber(start, at, index);
    this.values[index] = (whole / POWERS[decimals]) * (1 - 2 * negative);
    return at;
  }

  /** The rarer number with an exponent or many digits. */
  private readLongNumber(start: number, mantissaEnd: number, index: number): number {
    const exponent = /(e[+-]?\d+)?/iy;
    exponent.lastIndex = mantissaEnd;
    exponent.test(this.text);
    this.values[index] = Number(this.text.slice(start, exponent.lastIndex));
    if (!Number.isFinite(this.values[index])) throw this.error("a number within range", start);
    return exponent.lastIndex;
  }

  private error(expected: string, offset: number): PathDataError {
    const rest = this.text.slice(offset, offset + 12);
    const found = rest === "" ? "the end" : JSON.stringify(rest);
    const message = `Expected ${expected} at offset ${offset} of the path data, found ${found}`;
    return Object.assign(new SyntaxError(message), { offset });
  }
}
