/** Valid path data is ASCII, and bytes are several times faster to read and build than strings. */

// Every runtime has these, though no ECMAScript library declares them.
declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): unknown };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder();

/** The same memory by the byte, and by the word. */
export interface Buffer {
  bytes: Uint8Array;
  view: DataView;
}

/** Making a buffer costs as much as converting an icon's path, so a few are kept for reuse. */
const spares: Buffer[] = [];
const LEAST_SIZE = 2 ** 16;
const MOST_SPARE_SIZE = 2 ** 20;

/** At least so many bytes, with any content. */
export function borrow(size: number): Buffer {
  const spare = spares.pop();
  if (spare && spare.bytes.length >= size) return spare;
  const bytes = new Uint8Array(Math.max(size, LEAST_SIZE));
  return { bytes, view: new DataView(bytes.buffer) };
}

export function giveBack(buffer: Buffer): void {
  if (buffer.bytes.length <= MOST_SPARE_SIZE && spares.length < 2) spares.push(buffer);
}

/** Indices match the text's up to its first other character. A zero follows, to stop any scan. */
export function toBuffer(text: string): Buffer {
  // One character can take four bytes, and the first that is not ASCII has to be written.
  const buffer = borrow(text.length + 4);
  encoder.encodeInto(text, buffer.bytes);
  buffer.bytes[text.length] = 0;
  return buffer;
}

export const toText = (bytes: Uint8Array): string => decoder.decode(bytes);
