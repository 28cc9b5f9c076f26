/** Real fonts from npm, under the OFL: a sans, a serif with hairlines, and a script that overlaps. */
import { readFileSync } from "node:fs";
import { parse } from "./fonts.js";

export const TYPEFACES = { inter: 700, "playfair-display": 400, pacifico: 400 };

export function typeface(name, subset = "latin") {
  const file = `${name}/files/${name}-${subset}-${TYPEFACES[name]}-normal.woff`;
  return parse(readFileSync(new URL(`../node_modules/@fontsource/${file}`, import.meta.url)));
}

/** Draws glyphs in a row into one of three's `ShapePath`s, on an em of 1 and with y up. */
export function drawGlyphs(path, font, glyphs) {
  const [scale, methods] = [
    1 / font.unitsPerEm,
    { M: "moveTo", L: "lineTo", Q: "quadraticCurveTo", C: "bezierCurveTo" },
  ];
  let left = 0;
  for (const glyph of glyphs) {
    for (const { type, x1, y1, x2, y2, x, y } of glyph.path.commands) {
      const numbers = [x1 + left, y1, x2 + left, y2, x + left, y].filter(Number.isFinite);
      if (type !== "Z") path[methods[type]](...numbers.map((value) => value * scale));
    }
    left += glyph.advanceWidth;
  }
  return path;
}
