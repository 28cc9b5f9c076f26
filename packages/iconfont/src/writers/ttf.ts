import type { PathCommand } from "@bezarc/opentype";
import svg2ttf from "svg2ttf";
import { ASCENDER, DESCENDER, UNITS_PER_EM } from "../metrics.js";
import { type Entry, type Face, glyphName, postScriptName, TIMESTAMP } from "./face.js";

function commandText(command: PathCommand): string {
  if (command.type === "Z") return "Z";
  const control = command.type === "Q" ? `${command.x1} ${command.y1} ` : "";
  return `${command.type}${control}${command.x} ${command.y}`;
}

function glyphText(entry: Entry): string {
  const d = entry.path.commands.map(commandText).join("");
  return `<glyph glyph-name="${glyphName(entry)}" unicode="&#${entry.codePoint};" horiz-adv-x="${entry.advance}" d="${d}"/>`;
}

/** svg2ttf reads an SVG font. It keeps quadratics as they are, and leaves implied points out. */
export function writeTtf({ family, entries }: Face): Uint8Array {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg"><font id="${postScriptName(family)}" horiz-adv-x="${UNITS_PER_EM}">
<font-face units-per-em="${UNITS_PER_EM}" ascent="${ASCENDER}" descent="${DESCENDER}"/>
<missing-glyph horiz-adv-x="${UNITS_PER_EM}"/>${entries.map(glyphText).join("\n")}</font></svg>`;
  // Left empty, these two would name the library's own project.
  const blank = { description: " ", url: " " };
  // It fails on a name with a character beyond 16 bits.
  const familyname = family.replace(/[\u{10000}-\u{10ffff}\p{Surrogate}]/gu, "\ufffd");
  return svg2ttf(svg, { familyname, ts: TIMESTAMP, ...blank }).buffer;
}
