import { type Buffer, borrow, giveBack, toText } from "./ascii.js";
import { POWERS_OF_TEN, round } from "./numbers.js";

const SPACE = 32;
const MINUS = 45;
const DOT = 46;
const NINE = 57;
/** "0000" as one word. */
const ZEROS = 0x30303030;

const MOST_BYTES = 256 * 2 ** 20;

/** V8 folds a module's own constant into the code, but looks an import up each time. */
const POWERS = POWERS_OF_TEN;

/** The four digits of each number below 10,000, a byte each, with the first in the lowest. */
const DIGITS = /* @__PURE__ */ new Int32Array(1e4).map(
  (_, n) => (n / 1000) | (((n / 100) % 10) << 8) | (((n / 10) % 10) << 16) | ((n % 10) << 24),
);

/** Room for a space, a sign, a point and every decimal, and for a word that runs over. */
const NUMBER_ROOM = 32;

/** A moveto for one point, and for more the command that draws from the first to the last. */
export const letterOf = (points: readonly number[]): string => " MLQC"[points.length >> 1];

/** Path data being written. Numbers get no leading or trailing zero, and a space only if needed. */
export class Output {
  length = 0;
  private buffer = borrow(0);

  text(text: string): void {
    const view = this.reserve(text.length);
    for (let i = 0; i < text.length; i++) view.setUint8(this.length++, text.charCodeAt(i));
  }

  /**
   * Writes a range of numbers with up to so many decimals, or with all their digits if they have no
   * more. They come as a list, since V8 would box each double to pass it.
   */
  numbers(values: readonly number[], start: number, end: number, decimals: number): void {
    const scale = decimals < POWERS.length ? POWERS[decimals] : Infinity;
    const view = this.reserve(NUMBER_ROOM * (end - start));
    const half = 0.5 / scale;
    const toEight = (1e8 / scale) | 0;
    let at = this.length;
    for (let index = start; index < end; index++) {
      const size = Math.abs(values[index]) + half;
      if (values[index] < 0 && size >= 2 * half) view.setUint8(at++, MINUS);
      else if (view.getUint8(at - 1) <= NINE) view.setUint8(at++, SPACE);
      if (!(size < 1e4 && toEight > 0)) {
        const text = `${round(Math.abs(values[index]), decimals)}`.replace(/^0\./, ".");
        for (let i = 0; i < text.length; i++) view.setUint8(at++, text.charCodeAt(i));
        continue;
      }

      // Four digits before the point and eight after it are three words, whose zero bytes are cut off.
      const whole = size | 0;
      const rest = Math.imul((size - whole) * scale, toEight);
      const leading = DIGITS[whole];
      const bits = leading === 0 ? 8 * +(rest === 0) : 8 + (Math.clz32(leading & -leading) & 24);
      view.setInt32(at, (leading | ZEROS) >> (32 - bits), true);
      at += bits >> 3;
      if (rest === 0) continue;
      const upper = (rest / 1e4) | 0;
      const first = DIGITS[upper];
      const second = DIGITS[rest - 1e4 * upper];
      view.setUint8(at, DOT);
      view.setInt32(at + 1, first | ZEROS, true);
      view.setInt32(at + 5, second | ZEROS, true);
      at += (second === 0 ? 5 : 9) - (Math.clz32(second || first) >> 3);
    }
    this.length = at;
  }

  /** The text so far. Nothing may be written after this. */
  finish(): string {
    giveBack(this.buffer);
    return toText(this.buffer.bytes.subarray(0, this.length));
  }

  protected reserve(count: number): DataView {
    if (this.length + count > this.buffer.bytes.length) this.grow(this.length + count);
    return this.buffer.view;
  }

  private grow(needed: number): void {
    if (needed > MOST_BYTES)
      throw new RangeError("The path data grows beyond the limit of 256 MiB");
    const { bytes } = this.buffer;
    this.buffer = borrow(Math.min(2 * needed, MOST_BYTES));
    this.buffer.bytes.set(bytes);
  }
}

/** Path data being written from other path data, most of which it copies. */
export class Rewrite extends Output {
  constructor(private readonly source: Buffer) {
    super();
  }

  /** Copies a range of the source, a word at a time. What runs over is written again later. */
  copy(start: number, end: number): void {
    const view = this.reserve(end - start + 4);
    const source = this.source.view;
    const shift = this.length - start;
    for (let i = start; i < end; i += 4) view.setInt32(i + shift, source.getInt32(i, true), true);
    this.length = end + shift;
  }

  /** Copies a number of the source, as it is written there. */
  copyNumber(start: number, end: number): void {
    const view = this.reserve(1);
    view.setUint8(this.length, SPACE);
    this.length +=
      +(this.source.bytes[start] !== MINUS) & +(view.getUint8(this.length - 1) <= NINE);
    this.copy(start, end);
  }
}
