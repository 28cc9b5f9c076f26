import { createRequire } from "node:module";
import { decompress } from "woff2-encoder";
import { difference, render } from "./render.js";

const opentype = createRequire(import.meta.url)("opentype.js");

export async function parse(bytes) {
  const sfnt =
    String.fromCharCode(...bytes.slice(0, 4)) === "wOF2" ? await decompress(bytes) : bytes;
  return opentype.parse(new Uint8Array(sfnt).buffer);
}

export const glyphOf = (font, codePoint) => font.charToGlyph(String.fromCodePoint(codePoint));

/** The share of an icon's ink that its glyph has otherwise, in resvg's pictures at 192 px. */
export function mismatch(svg, font, codePoint) {
  const { path, advanceWidth } = glyphOf(font, codePoint);
  const d = path.commands
    .map(({ type, x1, y1, x2, y2, x, y }) => [type, x1, y1, x2, y2, x, y].join(" "))
    .join("");
  const box = `0 ${-font.ascender} ${advanceWidth} ${font.ascender - font.descender}`;
  const drawn = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}"><path transform="scale(1 -1)" d="${d}"/></svg>`;
  return difference(render(svg), render(drawn), [3]);
}

/** The signed area of each contour's control polygon: positive if counter-clockwise. */
export function contourAreas({ path }) {
  const contours = [];
  for (const { type, x1, y1, x2, y2, x, y } of path.commands) {
    if (type === "M") contours.push([]);
    contours.at(-1).push(
      ...[
        [x1, y1],
        [x2, y2],
        [x, y],
      ].filter(([each]) => each !== undefined),
    );
  }
  return contours.map((points) =>
    points.reduce(
      (sum, [x, y], i) => sum + (points.at(i - 1)[0] * y - points.at(i - 1)[1] * x) / 2,
      0,
    ),
  );
}
