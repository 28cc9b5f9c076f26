/** Reads path data one segment at a time, by the grammar of SVG 2, section 9.3.9. */

/** Broken path data. */
export interface PathDataError extends SyntaxError {
  /** The index in the path data of the first character that does not fit. */
  offset: number;
}

export const isPathDataError = (error: unknown): error is PathDataError =>
  error instanceof SyntaxError && "offset" in error;

const code = (character: string) => character.charCodeAt(0);
const [PLUS, COMMA, MINUS, DOT, ZERO, ONE, NINE] = [..."+,-.019"].map(code);
const [A, E, H, L, M, V, Z] = [..."aehlmvz"].map(code);
/** The bit that makes an ASCII letter lower case. */
const LOWER = 32;

/** How many numbers each command takes, by its lower-case code. −1 for any other character. */
const ARITY = new Int8Array(128).fill(-1);
for (const [i, letter] of [..."mlhvcsqtaz"].entries())
  ARITY[code(letter)] = Number("2211644270"[i]);

/** Up to here powers of ten are exact, so one division gives the nearest double. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, i) => Number(`1e${i}`));

const isSpace = (c: number) => c === 32 || c === 10 || c === 9 || c === 13 || c === 12;
const isDigit = (c: number) => c >= ZERO && c <= NINE;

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

  private readonly text: string;
  private letter = 0;
  private firstX = 0;
  private firstY = 0;

  constructor(text: string) {
    if (typeof text !== "string") throw new TypeError(`d must be a string, not ${String(text)}`);
    this.text = text;
    if (/^\s*none\s*$/.test(text)) this.end = text.length;
  }

  /**
   * Moves on to the next segment, if there is one.
   * @throws PathDataError. `start` and `implicit` then describe the broken segment.
   */
  next(): boolean {
    const { text } = this;
    const closed = this.letter === 0 || this.letter === Z;
    let at = this.skip(this.end, !closed);
    if (at >= text.length) return false;
    this.start = at;

    const c = text.charCodeAt(at);
    this.implicit = !closed && (isDigit(c) || c === MINUS || c === DOT || c === PLUS);
    if (!this.implicit) {
      const letter = c | LOWER;
      if (this.letter === 0 && letter !== M) throw this.error("a moveto (M or m)", at);
      if (c < 65 || c > 122 || ARITY[letter] < 0) throw this.error("a command", at);
      this.letter = letter;
      this.relative = c === letter;
      at++;
    } else if (this.letter === M) {
      this.letter = L;
    }
    const { letter } = this;
    this.command = String.fromCharCode(letter);

    const count = ARITY[letter];
    for (let i = 0; i < count; i++) {
      at = this.skip(at, i > 0);
      this.starts[i] = at;
      at = letter === A && (i === 3 || i === 4) ? this.readFlag(at, i) : this.readNumber(at, i);
      this.ends[i] = at;
    }
    this.end = at;
    this.advance(count);
    return true;
  }

  /** The index after any white space, and after one comma in it if `comma` allows. */
  skip(at: number, comma: boolean): number {
    const { text } = this;
    for (; at < text.length; at++) {
      const c = text.charCodeAt(at);
      if (c === COMMA && comma) comma = false;
      else if (c > 32 || !isSpace(c)) break;
    }
    return at;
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
    const c = this.text.charCodeAt(at);
    if (c !== ZERO && c !== ONE) throw this.error("an arc flag (0 or 1)", at);
    this.values[index] = c - ZERO;
    return at + 1;
  }

  private readNumber(start: number, index: number): number {
    const { text } = this;
    const { length } = text;
    const sign = start < length ? text.charCodeAt(start) : 0;
    const first = sign === MINUS || sign === PLUS ? start + 1 : start;
    let at = first;
    let dot = -1;
    let whole = 0;
    let c = 0;
    for (; at < length; at++) {
      c = text.charCodeAt(at);
      if (isDigit(c)) whole = whole * 10 + (c - ZERO);
      else if (c === DOT && dot < 0) dot = at;
      else break;
    }
    const digits = dot < 0 ? at - first : at - first - 1;
    if (digits === 0) throw this.error("a number", start);
    if (digits > 15 || (c | LOWER) === E) return this.readLongNumber(start, at, index);
    const size = dot < 0 ? whole : whole / POWERS_OF_TEN[at - dot - 1];
    this.values[index] = sign === MINUS ? -size : size;
    return at;
  }

  /** The rare number with an exponent or more digits than a double holds. */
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
