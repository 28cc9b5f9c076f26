import { borrow, giveBack, toText } from "./ascii.js";
import { EXACT, POWERS_OF_TEN } from "./numbers.js";

const SPACE = 32;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const NINE = 57;

const MOST_BYTES = 256 * 2 ** 20;

const NO_BYTES = /* @__PURE__ */ new Uint8Array();

/** Room for a space, a sign, a point and every decimal. */
const NUMBER_ROOM = 32;

/** Path data being written. Numbers get no leading or trailing zero, and a space only if needed. */
export class Output {
  length = 0;
  private bytes: Uint8Array;
  private readonly source: Uint8Array;

  /** @param source The bytes that `copy` reads. */
  constructor(source: Uint8Array = NO_BYTES) {
    this.source = source;
    this.bytes = borrow(0);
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
    if (this.source[start] !== MINUS) this.separate();
    this.copy(start, end);
  }

  text(text: string): void {
    const bytes = this.reserve(text.length);
    for (let i = 0; i < text.length; i++) bytes[this.length++] = text.charCodeAt(i);
  }

  /** Writes a number with up to so many decimals, or with all its digits if it has no more. */
  number(value: number, decimals: number): void {
    const scale = decimals < POWERS_OF_TEN.length ? POWERS_OF_TEN[decimals] : Infinity;
    const units = Math.floor(Math.abs(value) * scale + 0.5);
    if (value < 0 && units !== 0) this.reserve(1)[this.length++] = MINUS;
    else this.separate();
    if (units > 0 && units < 2 ** 31) this.digits(units | 0, decimals);
    else this.text(String(units < EXACT ? units / scale : Math.abs(value)).replace(/^0\./, "."));
  }

  /** The text so far. Nothing may be written after this. */
  finish(): string {
    giveBack(this.bytes);
    return this.length === 0 ? "" : toText(this.bytes.subarray(0, this.length));
  }

  /** A whole number of units of the last decimal, above 0. */
  private digits(units: number, decimals: number): void {
    for (; decimals > 0 && units % 10 === 0; decimals--) units = (units / 10) | 0;
    let count = decimals;
    while (units >= POWERS_OF_TEN[count]) count++;
    const bytes = this.reserve(NUMBER_ROOM);
    this.length += decimals > 0 ? count + 1 : count;
    for (let at = this.length, i = 1; i <= count; i++) {
      const rest = (units / 10) | 0;
      bytes[--at] = ZERO + units - 10 * rest;
      if (i === decimals) bytes[--at] = DOT;
      units = rest;
    }
  }

  /** A space, unless a command's letter came last. */
  private separate(): void {
    const bytes = this.reserve(1);
    if (bytes[this.length - 1] <= NINE) bytes[this.length++] = SPACE;
  }

  private reserve(count: number): Uint8Array {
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
