/** Fonts whose CFF or CFF2 table is put together by hand, so that any part of it can be wrong. */
import { oddFont } from "@bezarc/testing/odd-fonts";

const OPERATORS = {
  rlineto: 5,
  callsubr: 10,
  return: 11,
  endchar: 14,
  vsindex: 15,
  blend: 16,
  hintmask: 19,
  rmoveto: 21,
  callgsubr: 29,
};

export const bytesOf = (value, size) =>
  Array.from({ length: size }, (_, i) => (value >>> (8 * (size - 1 - i))) & 255);

/** Numbers, operators by name, and `#` before a raw byte. */
export const code = (text) =>
  text.split(" ").flatMap((word) => {
    if (word[0] === "#") return Number(word.slice(1));
    return OPERATORS[word] ?? [255, ...bytesOf(Number(word) * 65536, 4)];
  });

function index(items, width) {
  const offsets = [1];
  for (const { length } of items) offsets.push(offsets.at(-1) + length);
  const body = [4, ...offsets.flatMap((offset) => bytesOf(offset, 4)), ...items.flat()];
  return [...bytesOf(items.length, width), ...(items.length > 0 ? body : [])];
}

const operand = (value) => [29, ...bytesOf(value, 4)];

/** One region on one axis. */
export const store = (items = 0) =>
  [30, 1, 0, 12, 1, 0, 22, 1, 1, 0, 0x4000, 0x4000, items, 0, 1, 0].flatMap((n) => bytesOf(n, 2));

/** Each part is a list of bytes, and `glyphs` and `subrs` are charstrings as text. */
export function table({ version = 1, glyphs, subrs = [], ...given }) {
  const width = 2 * version;
  const { charStrings = index(glyphs.map(code), width), own = [], select, variations } = given;
  const global = index(subrs.map(code), width);
  // The head's size does not depend on the offsets in it.
  const build = (start) => {
    const parts = [];
    const place = (bytes) => operand(start + parts.push(...bytes) - bytes.length);
    const privately = [...operand(own.length), ...place(own), 18];
    const top = [
      ...(given.isCid ? [140, 141, 139, 12, 30] : []),
      ...(version === 1 && !given.isCid
        ? privately
        : [...place(index([privately], width)), 12, 36]),
      ...(select ? [...place(select), 12, 37] : []),
      ...(variations ? [...place(variations), 24] : []),
      ...operand(start + parts.length),
      17,
    ];
    const head =
      version === 1
        ? [1, 0, 4, 4, ...index([[65]], 2), ...index([top], 2), 0, 0]
        : [2, 0, 5, ...bytesOf(top.length, 2), ...top];
    return [head.concat(global), parts.concat(charStrings)];
  };
  return Buffer.from(build(build(0)[0].length).flat());
}

/** A sound font, with these outlines and any other tables in place of its own. */
export function fontWith(parts, others = {}) {
  const base = oddFont("seac.otf");
  const tables = {};
  for (let at = 12; at < 12 + 16 * base.readUint16BE(4); at += 16) {
    const [offset, length] = [8, 12].map((field) => base.readUint32BE(at + field));
    tables[base.toString("latin1", at, at + 4)] = base.subarray(offset, offset + length);
  }
  delete tables["CFF "];
  const count = parts.glyphs.length;
  tables.maxp.writeUint16BE(count, 4);
  tables.hhea.writeUint16BE(1, 34);
  tables.hmtx = Buffer.alloc(2 + 2 * count);
  tables.cmap = characterMap(0x41, 0x41);
  const all = Object.entries({
    ...tables,
    [parts.version === 2 ? "CFF2" : "CFF "]: table(parts),
    ...others,
  });
  let end = 12 + 16 * all.length;
  const records = all.flatMap(([tag, { length }]) => {
    end += length;
    return [...Buffer.from(tag), ...[0, end - length, length].flatMap((n) => bytesOf(n, 4))];
  });
  const head = [...Buffer.from("OTTO"), 0, all.length, 0, 0, 0, 0, 0, 0, ...records];
  return Buffer.concat([Buffer.from(head), ...all.map(([, bytes]) => bytes)]);
}

export const characterMap = (first, last) =>
  Buffer.from([1, 0x3000a, 12, 0xc0000, 28, 0, 1, first, last, 0].flatMap((n) => bytesOf(n, 4)));
