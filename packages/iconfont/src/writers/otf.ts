import * as namespace from "opentype.js";
import { ASCENDER, DESCENDER, UNITS_PER_EM } from "../metrics.js";
import { type Face, glyphName, postScriptName, TIMESTAMP } from "./face.js";

interface Library {
  Glyph: new (init: object) => object;
  Font: new (
    init: object,
  ) => {
    names: Record<string, Record<string, { en: string }>>;
    toArrayBuffer(): ArrayBuffer;
  };
}

export function writeOtf({ family, entries }: Face): Uint8Array {
  // Node loads the UMD build, which has only a default export. Bundlers load one that has none.
  const { Font, Glyph } = (Reflect.get(namespace, "default") ?? namespace) as Library;
  const glyphs = entries.map(
    (entry) =>
      new Glyph({
        name: glyphName(entry),
        unicode: entry.codePoint,
        advanceWidth: entry.advance,
        path: entry.path,
      }),
  );
  const font = new Font({
    familyName: postScriptName(family),
    styleName: "Regular",
    version: "Version 1.0",
    weightClass: 400,
    unitsPerEm: UNITS_PER_EM,
    ascender: ASCENDER,
    descender: DESCENDER,
    createdTimestamp: TIMESTAMP,
    tables: { os2: { usWinAscent: ASCENDER, usWinDescent: -DESCENDER } },
    glyphs: [
      new Glyph({ name: ".notdef", advanceWidth: UNITS_PER_EM, path: { commands: [] } }),
      ...glyphs,
    ],
  });
  // The CFF table takes its ASCII names from the first platform, and systems read this one.
  for (const key of ["fontFamily", "preferredFamily", "fullName"])
    font.names.windows[key] = { en: family };
  return withoutClock(new Uint8Array(font.toArrayBuffer()));
}

/** opentype.js stamps the time into the head table. This copies the creation date over it. */
function withoutClock(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer);
  const checksum = (start: number, end: number) => {
    let sum = 0;
    for (let at = start; at < end; at++) sum = (sum + (bytes[at] << (24 - 8 * (at % 4)))) >>> 0;
    return sum;
  };
  let record = 12;
  while (String.fromCharCode(...bytes.subarray(record, record + 4)) !== "head") record += 16;
  const head = view.getUint32(record + 8);
  const [adjustment, created, modified] = [head + 8, head + 20, head + 28];
  bytes.copyWithin(modified, created, modified);
  view.setUint32(adjustment, 0);
  view.setUint32(record + 4, checksum(head, head + view.getUint32(record + 12)));
  view.setUint32(adjustment, 0xb1b0afba - checksum(0, bytes.length));
  return bytes;
}
