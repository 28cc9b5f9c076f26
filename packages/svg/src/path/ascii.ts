/** Valid path data is ASCII, and bytes are several times faster to read and build than strings. */

// Every runtime has these, though no ECMAScript library declares them.
declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): unknown };
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder();

/** Making a buffer costs as much as converting an icon's path, so a few are kept for reuse. */
const spares: Uint8Array[] = [];
const SPARE_SIZE = 2 ** 16;

/** At least so many bytes, with any content. */
export const borrow = (size: number): Uint8Array =>
  size > SPARE_SIZE ? new Uint8Array(size) : (spares.pop() ?? new Uint8Array(SPARE_SIZE));

export function giveBack(bytes: Uint8Array): void {
  if (bytes.length === SPARE_SIZE && spares.length < 2) spares.push(bytes);
}

/** Indices match the text's up to its first other character. A zero follows, to stop any scan. */
export function toBytes(text: string): Uint8Array {
  // One character can take four bytes, and the first that is not ASCII has to be written.
  const bytes = borrow(text.length + 4);
  encoder.encodeInto(text, bytes);
  bytes[text.length] = 0;
  return bytes;
}

export const toText = (bytes: Uint8Array): string => decoder.decode(bytes);
