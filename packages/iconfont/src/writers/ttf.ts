// svg2ttf's own entry reads an SVG font and compares every glyph with every other. Its writer does
// neither, so it is used directly, and the version is pinned.
import sfnt from "svg2ttf/lib/sfnt.js";
import { ASCENDER, DESCENDER, UNITS_PER_EM } from "../metrics.js";
import { type Entry, type Face, glyphName, postScriptName, TIMESTAMP } from "./face.js";

/** The writer leaves out the on-curve points that are implied. */
function contoursOf({ path }: Entry) {
  const contours: { points: { x: number; y: number; onCurve: boolean }[] }[] = [];
  for (const command of path.commands) {
    if (command.type === "M") contours.push({ points: [] });
    const { points } = contours[contours.length - 1];
    if (command.type === "Q") points.push({ x: command.x1, y: command.y1, onCurve: false });
    if (command.type !== "Z") points.push({ x: command.x, y: command.y, onCurve: true });
  }
  return contours;
}

export function writeTtf({ family, entries }: Face): Uint8Array {
  const glyph = (id: number, name: string, width: number, contours: object[]) =>
    Object.assign(new sfnt.Glyph(), { id, name, width, height: UNITS_PER_EM, contours });
  const glyphs = entries.map((entry, i) =>
    glyph(i + 1, glyphName(entry), entry.advance, contoursOf(entry)),
  );
  // The writer fails on a name with a character beyond 16 bits.
  const familyName = family.replace(/[\u{10000}-\u{10ffff}\p{Surrogate}]/gu, "\ufffd");
  const date = new Date(1000 * TIMESTAMP);
  const font = Object.assign(new sfnt.Font(), {
    id: postScriptName(family),
    familyName,
    description: "",
    url: "",
    sfntNames: [
      { id: 2, value: "Regular" },
      { id: 4, value: familyName },
      { id: 5, value: "Version 1.0" },
      { id: 6, value: postScriptName(family) },
    ],
    createdDate: date,
    modifiedDate: date,
    unitsPerEm: UNITS_PER_EM,
    width: UNITS_PER_EM,
    height: UNITS_PER_EM,
    ascent: ASCENDER,
    descent: DESCENDER,
    lineGap: 0,
    glyphs: [glyph(0, "", UNITS_PER_EM, []), ...glyphs],
    codePoints: Object.fromEntries(entries.map(({ codePoint }, i) => [codePoint, glyphs[i]])),
  });
  return sfnt.toTTF(font).buffer;
}
