/** The parts of Node and of iconv-lite that ot-builder writes a font with, and no more. */
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";

/** A typed array keeps the low byte of what it is given, so signed numbers need no other code. */
export class Buffer extends Uint8Array {
  static alloc = (size) => new Buffer(size);
  static allocUnsafe = Buffer.alloc;
  static from = (data) =>
    new Buffer(typeof data === "string" ? new TextEncoder().encode(data) : data);

  static compare(a, b) {
    const at = a.findIndex((byte, i) => byte !== b[i]);
    return Math.sign(at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at]);
  }

  slice(start, end) {
    return this.subarray(start, end);
  }

  copy(target, at, start, end) {
    target.set(this.subarray(start, end), at);
  }

  readUInt8(at) {
    return this[at];
  }

  readUInt32BE(at) {
    return ((this[at] << 24) | (this[at + 1] << 16) | (this[at + 2] << 8) | this[at + 3]) >>> 0;
  }

  writeUInt8(value, at) {
    this[at] = value;
  }

  writeUInt16BE(value, at) {
    this[at] = value >> 8;
    this[at + 1] = value;
  }

  writeUInt32BE(value, at) {
    this.writeUInt16BE(value >> 16, at);
    this.writeUInt16BE(value, at + 2);
  }

  writeUInt32LE(value, at) {
    for (let i = 0; i < 4; i++) this[at + i] = value >> (8 * i);
  }
}

for (const kind of ["Int8", "Int16BE", "Int32BE", "Int32LE"]) {
  Buffer.prototype[`write${kind}`] = Buffer.prototype[`writeU${kind}`];
}

export const inspect = { custom: Symbol.for("nodejs.util.inspect.custom") };

/** ot-builder asks only for SHA-256, in hexadecimal, to find the parts of a font that repeat. */
export function createHash() {
  const hash = sha256.create();
  return { update: (bytes) => hash.update(bytes), digest: () => bytesToHex(hash.digest()) };
}

export default {
  encode(text, encoding) {
    if (encoding === "utf-8") return Buffer.from(text);
    const utf16 = new Buffer(2 * text.length);
    for (let i = 0; i < text.length; i++) utf16.writeUInt16BE(text.charCodeAt(i), 2 * i);
    return utf16;
  },
};
