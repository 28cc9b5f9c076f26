/** WOFF 1: a font's own tables, each compressed with zlib. */
import { zlibSync } from "fflate";

const SIGNATURE = 0x774f4646;
const [SFNT_HEADER, SFNT_RECORD] = [12, 16];
const [WOFF_HEADER, WOFF_RECORD] = [44, 20];

const padded = (length: number) => (length + 3) & ~3;

function tablesOf(sfnt: Uint8Array, view: DataView) {
  return Array.from({ length: view.getUint16(4) }, (_, index) => {
    const record = SFNT_HEADER + SFNT_RECORD * index;
    const [tag, checksum, start, length] = [0, 4, 8, 12].map((at) => view.getUint32(record + at));
    const plain = sfnt.subarray(start, start + length);
    const zipped = zlibSync(plain, { level: 9 });
    return { index, tag, checksum, start, length, data: zipped.length < length ? zipped : plain };
  });
}

export function writeWoff(sfnt: Uint8Array): Uint8Array {
  const source = new DataView(sfnt.buffer, sfnt.byteOffset);
  const tables = tablesOf(sfnt, source);
  let offset = WOFF_HEADER + WOFF_RECORD * tables.length;
  const woff = new Uint8Array(tables.reduce((sum, { data }) => sum + padded(data.length), offset));
  const view = new DataView(woff.buffer);
  const write = (at: number, ...words: number[]) => {
    for (const [i, word] of words.entries()) view.setUint32(at + 4 * i, word);
  };
  // The table count and the version, 1.0, each fill the high half of a word.
  write(0, SIGNATURE, source.getUint32(0), woff.length, tables.length << 16, sfnt.length, 1 << 16);
  // In the font's own order, so that unpacking gives the same bytes and the same checksum.
  for (const { index, tag, checksum, length, data } of tables.sort((a, b) => a.start - b.start)) {
    write(WOFF_HEADER + WOFF_RECORD * index, tag, offset, data.length, length, checksum);
    woff.set(data, offset);
    offset += padded(data.length);
  }
  return woff;
}
