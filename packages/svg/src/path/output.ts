import { borrow, giveBack, toText } from "./ascii.js";
import { EXACT, POWERS_OF_TEN } from "./numbers.js";

const SPACE = 32;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const NINE = 57;

const MOST_BYTES = 256 * 2 ** 20;

/** V8 folds a module's own constant into the code, but looks an import up each time. */
const POWERS = POWERS_OF_TEN;

/** Room for a space, a sign, a point and every decimal. */
const NUMBER_ROOM = 32;

/** Path data being written. Numbers get no leading or trailing zero, and a space only if needed. */
export class Output {
  length = 0;
  protected bytes = borrow(0);

  text(text: string): void {
    const bytes = this.reserve(text.length);
    for (let i = 0; i < text.length; i++) bytes[this.length++] = text.charCodeAt(i);
  }

  /**
   * Writes a range of numbers with up to so many decimals, or with all their digits if they have no
   * more. They come as a list, since V8 would box each double to pass it.
   */
  numbers(values: readonly number[], start: number, end: number, decimals: number): void {
    const scale = decimals < POWERS.length ? POWERS[decimals] : Infinity;
    const bytes = this.reserve(NUMBER_ROOM * (end - start));
    let at = this.length;
    for (let index = start; index < end; index++) {
      const value = values[index];
      const units = Math.floor(Math.abs(value) * scale + 0.5);
      if (value < 0 && units !== 0) bytes[at++] = MINUS;
      else if (bytes[at - 1] <= NINE) bytes[at++] = SPACE;
      if (!(units < 2 ** 31)) {
        const text = String(units < EXACT ? units / scale : Math.abs(value)).replace(/^0\./, ".");
        for (let i = 0; i < text.length; i++) bytes[at++] = text.charCodeAt(i);
        continue;
      }

      let whole = (units / scale) | 0;
      let rest = (units - whole * scale) | 0;
      let count = +(whole > 0 || rest === 0);
      while (whole >= POWERS[count]) count++;
      for (let i = at + count - 1; i >= at; i--) {
        const tenth = (whole / 10) | 0;
        bytes[i] = ZERO + whole - 10 * tenth;
        whole = tenth;
      }
      at += count;
      if (rest === 0) continue;
      bytes[at] = DOT;
      for (let i = at + decimals; i > at; i--) {
        const tenth = (rest / 10) | 0;
        bytes[i] = ZERO + rest - 10 * tenth;
        rest = tenth;
      }
      for (at += decimals + 1; bytes[at - 1] === ZERO; ) at--;
    }
    this.length = at;
  }

  /** The text so far. Nothing may be written after this. */
  finish(): string {
    giveBack(this.bytes);
    return this.length === 0 ? "" : toText(this.bytes.subarray(0, this.length));
  }

  protected reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) this.grow(count);
    return this.bytes;
  }

  private grow(count: number): void {
    const needed = this.length + count;
    if (needed > MOST_BYTES)
      throw new RangeError("The path data grows beyond the limit of 256 MiB");
    const bytes = borrow(Math.min(2 * needed, MOST_BYTES));
    bytes.set(this.bytes);
    this.bytes = bytes;
  }
}

/** Path data being written from other path data, most of which it copies. */
export class Rewrite extends Output {
  constructor(private readonly source: Uint8Array) {
    super();
  }

  /** Copies a range of the source. */
  copy(start: number, end: number): void {
    const bytes = this.reserve(end - start);
    const { source } = this;
    let at = this.length;
    for (let i = start; i < end; i++) bytes[at++] = source[i];
    this.length = at;
  }

  /** Copies a number of the source, as it is written there. */
  copyNumber(start: number, end: number): void {
    const bytes = this.reserve(1);
    if (this.source[start] !== MINUS && bytes[this.length - 1] <= NINE)
      bytes[this.length++] = SPACE;
    this.copy(start, end);
  }
}
