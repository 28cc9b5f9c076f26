/** Finds the tables that must be checked before opentype.js reads them. */

const tagAt = (bytes: Uint8Array, at: number) => String.fromCharCode(...bytes.subarray(at, at + 4));
const viewOf = ({ buffer, byteOffset, length }: Uint8Array) =>
  new DataView(buffer, byteOffset, length);

/** @throws unless the bytes are those of an OTF or a TTF. */
export function tablesOf(bytes: Uint8Array): Map<string, Uint8Array> {
  if (!["OTTO", "true", "\0\x01\0\0"].includes(tagAt(bytes, 0)))
    throw new Error("it is no OTF or TTF. Unpack a WOFF or a collection first");
  const view = viewOf(bytes);
  const tables = new Map<string, Uint8Array>();
  for (let i = 0, at = 12; i < view.getUint16(4); i++, at += 16) {
    const offset = view.getUint32(at + 8);
    tables.set(tagAt(bytes, at), bytes.subarray(offset, offset + view.getUint32(at + 12)));
  }
  return tables;
}

/** All of Unicode, in each of a few subtables. */
const MOST_MAPPED = 4 * 0x110000;

/** opentype.js lists every character of every range. */
export function checkCharacterMap(table: Uint8Array): void {
  const view = viewOf(table);
  // What is cut short maps nothing, and opentype.js says so if it needs that subtable.
  const short = (at: number) => (at + 2 <= table.length ? view.getUint16(at) : 0);
  const long = (at: number) => 65536 * short(at) + short(at + 2);
  let mapped = 0;
  const add = (first: number, last: number) => {
    mapped += Math.max(last - first, 0) + 1;
    if (mapped > MOST_MAPPED)
      throw new Error("its cmap table maps more characters than Unicode has");
  };
  for (const at of new Set(Array.from({ length: short(2) }, (_, i) => long(8 + 8 * i)))) {
    const format = short(at);
    if (format === 4) {
      const size = short(at + 6);
      for (let i = 0; i < size; i += 2) add(short(at + 16 + size + i), short(at + 14 + i));
    } else if (format === 12 || format === 13) {
      const groups = long(at + 12);
      for (let i = 0; i < groups; i++) add(long(at + 16 + 12 * i), long(at + 20 + 12 * i));
    }
  }
}
