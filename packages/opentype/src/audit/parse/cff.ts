/** Checks the structure of a CFF or CFF2 table. opentype.js trusts its counts and offsets, and copies what they span. */

type Dict = Map<number, number[]>;

const KEYS = {
  charStrings: 17,
  private: 18,
  subrs: 19,
  blend: 23,
  store: 24,
  ros: 1230,
  fonts: 1236,
  select: 1237,
};
/** Font dictionaries may share their subroutines, so a sound table can be read several times over. */
const MOST_READINGS = 32;

class CffReader {
  readonly isCff2: boolean;
  #left: number;

  constructor(readonly bytes: Uint8Array) {
    this.isCff2 = bytes[0] === 2;
    this.#left = MOST_READINGS * bytes.length;
  }

  fault(what: string): Error {
    return new Error(`in its ${this.isCff2 ? "CFF2" : "CFF"} table, ${what}`);
  }

  slice(name: string, at: number, length: number): Uint8Array {
    if (!(at >= 0 && length >= 0 && at + length <= this.bytes.length))
      throw this.fault(`the end cuts off the ${name}`);
    this.#left -= length;
    if (this.#left < 0) throw this.fault(`the same bytes are used over and over, as the ${name}`);
    return this.bytes.subarray(at, at + length);
  }

  number(name: string, at: number, size: number): number {
    return this.slice(name, at, size).reduce((value, byte) => 256 * value + byte, 0);
  }

  index(name: string, at: number): { items: Uint8Array[]; end: number } {
    const width = this.isCff2 ? 4 : 2;
    const count = this.number(name, at, width);
    if (count === 0) return { items: [], end: at + width };
    const size = this.number(name, at + width, 1);
    if (size < 1 || size > 4) throw this.fault(`the ${name} have offsets of ${size} bytes`);
    const base = at + width + (count + 1) * size;
    if (base >= this.bytes.length) throw this.fault(`there is no room for ${count} ${name}`);
    const offset = (i: number) => base + this.number(name, at + width + 1 + i * size, size);
    const items = Array.from({ length: count }, (_, i) => {
      const [from, to] = [offset(i), offset(i + 1)];
      if (to < from) throw this.fault(`the offsets of the ${name} run backwards`);
      return this.slice(name, from, to - from);
    });
    return { items, end: offset(count) };
  }

  /** Fractions are NaN, since no count or offset is one. */
  dict(bytes: Uint8Array): Dict {
    const dict: Dict = new Map();
    let operands: number[] = [];
    for (let i = 0; i < bytes.length; ) {
      const byte = bytes[i++];
      if (byte === KEYS.blend && this.isCff2) {
        const count = operands.pop() as number;
        if (!(count >= 0 && count <= operands.length))
          throw this.fault(`a dictionary blends ${count} values`);
        operands.length = count;
      } else if (byte < 28) {
        dict.set(byte === 12 ? 1200 + bytes[i++] : byte, operands);
        operands = [];
      } else if (byte === 30) {
        while (i < bytes.length && (bytes[i] & 15) !== 15 && bytes[i] < 0xf0) i++;
        i++;
        operands.push(Number.NaN);
      } else if (byte < 30) {
        const size = byte === 28 ? 2 : 4;
        operands.push(bytes.subarray(i, i + size).reduce((value, next) => (value << 8) | next, 0));
        i += size;
      } else operands.push(shortNumber(byte, byte < 247 ? 0 : bytes[i++]));
    }
    return dict;
  }

  /** The operands of a key, which are 0 where it is missing. */
  operands(name: string, dict: Dict, key: number, count = 1): number[] {
    const values = dict.get(key) ?? Array(count).fill(0);
    if (values.length === count && values.every((value) => value >= 0)) return values;
    throw this.fault(`there is no valid offset to the ${name}`);
  }
}

/** A number of one or two bytes, as dictionaries and charstrings store it. */
export function shortNumber(byte: number, next: number): number {
  if (byte < 247) return byte - 139;
  return byte < 251 ? (byte - 247) * 256 + next + 108 : -(byte - 251) * 256 - next - 108;
}

function checkPrivate(cff: CffReader, font: Dict): void {
  const [size, at] = cff.operands("private dictionary", font, KEYS.private, 2);
  const own = cff.dict(cff.slice("private dictionary", at, size));
  const [subrs] = cff.operands("local subroutines", own, KEYS.subrs);
  if (subrs > 0) cff.index("local subroutines", at + subrs);
}

function checkRanges(cff: CffReader, at: number): void {
  const name = "glyph ranges";
  const format = cff.number(name, at, 1);
  if (format === 0) return;
  const [width, step] = format === 4 ? [4, 6] : [2, 3];
  const count = cff.number(name, at + 1, width);
  for (let i = 0, last = 0; i <= count; i++) {
    const first = cff.number(name, at + 1 + width + i * step, width);
    if (first < last) throw cff.fault(`the ${name} run backwards`);
    last = first;
  }
}

function checkStore(cff: CffReader, start: number): void {
  const name = "variation store";
  for (let i = 0, count = cff.number(name, start + 6, 2); i < count; i++) {
    const at = start + cff.number(name, start + 8 + 4 * i, 4);
    // The deltas are in the charstrings.
    const items = cff.number(name, at, 2);
    if (items > 0) throw cff.fault(`the ${name} has ${items} items, and may have none`);
    cff.slice(name, at + 6, 2 * cff.number(name, at + 4, 2));
  }
}

function topDictOf(cff: CffReader): Dict {
  if (cff.isCff2) {
    const [at, size] = [cff.number("header", 2, 1), cff.number("header", 3, 2)];
    cff.index("global subroutines", at + size);
    return cff.dict(cff.slice("top dictionary", at, size));
  }
  const { items, end } = cff.index("top dictionaries", cff.index("names", 4).end);
  if (items.length !== 1) throw cff.fault(`there are ${items.length} fonts, and not one`);
  cff.index("global subroutines", cff.index("strings", end).end);
  return cff.dict(items[0]);
}

/** The charstrings of a table that can be parsed in a time proportional to its size. @throws for any other. */
export function charstringsOf(table: Uint8Array): Uint8Array[] {
  const cff = new CffReader(table);
  const top = topDictOf(cff);
  const offsetOf = (name: string, key: number) => cff.operands(name, top, key)[0];
  const hasFonts = cff.isCff2 || top.has(KEYS.ros);
  const fonts = hasFonts
    ? cff.index("font dictionaries", offsetOf("font dictionaries", KEYS.fonts)).items
    : [];
  for (const font of [top, ...fonts.map((bytes) => cff.dict(bytes))]) checkPrivate(cff, font);
  if (top.has(KEYS.select)) checkRanges(cff, offsetOf("glyph ranges", KEYS.select));
  if (top.has(KEYS.store)) checkStore(cff, offsetOf("variation store", KEYS.store) + 2);
  return cff.index("charstrings", offsetOf("charstrings", KEYS.charStrings)).items;
}
