/** A font file's tables. opentype.js reads no collection, and stops at any table it dislikes. */
import { inflateSync } from "node:zlib";
import { MOST_BYTES, tooLarge } from "../../io/read.js";

/** Each table is unpacked only when it is asked for. */
export type FontTables = Map<string, () => Buffer>;

const tagAt = (bytes: Buffer, at: number) => bytes.toString("latin1", at, at + 4);

function sliceOf(bytes: Buffer, tag: string, offset: number, length: number): Buffer {
  if (offset + length > bytes.length) throw new Error(`its ${tag.trim()} table is cut short`);
  return bytes.subarray(offset, offset + length);
}

function sfntTables(bytes: Buffer, start: number): FontTables {
  const tables: FontTables = new Map();
  for (let i = 0, at = start + 12; i < bytes.readUint16BE(start + 4); i++, at += 16) {
    const [offset, length] = [8, 12].map((field) => bytes.readUint32BE(at + field));
    const tag = tagAt(bytes, at);
    tables.set(tag, () => sliceOf(bytes, tag, offset, length));
  }
  return tables;
}

function woffTables(bytes: Buffer): FontTables {
  const tables: FontTables = new Map();
  let total = 0;
  for (let i = 0, at = 44; i < bytes.readUint16BE(12); i++, at += 20) {
    const [offset, stored, length] = [4, 8, 12].map((field) => bytes.readUint32BE(at + field));
    const tag = tagAt(bytes, at);
    total += length;
    tables.set(tag, () => {
      const table = sliceOf(bytes, tag, offset, stored);
      return stored < length ? inflateSync(table, { maxOutputLength: length }) : table;
    });
  }
  if (total > MOST_BYTES) throw tooLarge();
  return tables;
}

const MOST_FACES = 1024;

/** The tables of each face of an sfnt, a WOFF or a collection. */
export function facesOf(bytes: Buffer): FontTables[] {
  const signature = tagAt(bytes, 0);
  if (signature !== "ttcf")
    return [signature === "wOFF" ? woffTables(bytes) : sfntTables(bytes, 0)];
  const count = bytes.readUint32BE(8);
  if (count === 0 || count > MOST_FACES) {
    throw new Error(`it has ${count} faces, and the limit is 1 to 1,024`);
  }
  return Array.from({ length: count }, (_, i) => sfntTables(bytes, bytes.readUint32BE(12 + 4 * i)));
}

const POSTSCRIPT_NAME = 6;

/** Empty if the face has none. */
export function postScriptNameOf(tables: FontTables): string {
  const table = tables.get("name")?.();
  if (!table) return "";
  for (let i = 0, at = 6; i < table.readUint16BE(2); i++, at += 12) {
    if (table.readUint16BE(at + 6) !== POSTSCRIPT_NAME) continue;
    const start = table.readUint16BE(4) + table.readUint16BE(at + 10);
    // It is ASCII, so in UTF-16 every other byte is zero.
    return table.toString("latin1", start, start + table.readUint16BE(at + 8)).replaceAll("\0", "");
  }
  return "";
}

/** Empty tables, for those that opentype.js demands and outlines do not need. */
const STAND_INS = new Map([
  ["name", "000000000006"],
  ["post", `00030000${"00".repeat(28)}`],
  ["cmap", "00000001 0003000a0000000c 000c0000 00000010 00000000 00000000"],
]);
const NEEDED = ["head", "maxp", "hhea", "hmtx"];

function outlineTags(tables: FontTables): string[] {
  if (tables.has("glyf")) return ["glyf", "loca"];
  const tag = ["CFF ", "CFF2"].find((each) => tables.has(each));
  if (tag === undefined) throw new Error("it has no outlines: no glyf, CFF or CFF2 table");
  return [tag];
}

/** A font of only the tables that an audit reads. */
export function outlineFont(tables: FontTables): ArrayBuffer {
  const variable = tables.has("fvar") ? ["fvar"] : [];
  const tags = [...outlineTags(tables), ...NEEDED, ...STAND_INS.keys(), ...variable];
  const contents = tags.map((tag) => {
    const [table, standIn] = [tables.get(tag), STAND_INS.get(tag)];
    if (table) return table();
    if (standIn) return Buffer.from(standIn.replaceAll(" ", ""), "hex");
    throw new Error(`it has no ${tag} table`);
  });
  const directory = Buffer.alloc(12 + 16 * tags.length);
  directory.write(tables.has("glyf") ? "\0\x01\0\0" : "OTTO", "latin1");
  directory.writeUint16BE(tags.length, 4);
  let offset = directory.length;
  for (const [i, tag] of tags.entries()) {
    directory.write(tag, 12 + 16 * i, "latin1");
    directory.writeUint32BE(offset, 20 + 16 * i);
    directory.writeUint32BE(contents[i].length, 24 + 16 * i);
    offset += contents[i].length;
  }
  return new Uint8Array(Buffer.concat([directory, ...contents])).buffer;
}
