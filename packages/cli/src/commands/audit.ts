import { audit, type FontAudit, type GlyphAudit } from "@bezarc/opentype";
import opentype from "opentype.js";
import { about, describe, UsageError } from "../errors.js";
import { MOST_BYTES, readBytes, tooLarge } from "../io/read.js";
import { counted, percent, printable, table } from "../terminal.js";

interface Flags {
  top: number;
  json?: boolean;
}

async function auditFile(path: string): Promise<FontAudit> {
  const bytes = await readBytes(path);
  const signature = bytes.toString("latin1", 0, 4);
  if (signature === "ttcf") throw new Error("It is a font collection: extract one font first");
  if (!["OTTO", "true", "\0\x01\0\0", "wOFF", "wOF2"].includes(signature) || bytes.length < 20) {
    throw new Error("It is not an OTF, TTF, WOFF or WOFF2 font");
  }
  // Both WOFF formats state their unpacked size here.
  if (signature.startsWith("w") && bytes.readUint32BE(16) > MOST_BYTES) throw tooLarge();
  try {
    const sfnt =
      signature === "wOF2" ? await (await import("woff2-encoder")).decompress(bytes) : bytes;
    // Glyphs are parsed as they are read, so damage can show during the audit too.
    return audit(opentype.parse(new Uint8Array(sfnt).buffer));
  } catch (error) {
    throw new Error(
      `The font is damaged, or of a kind that opentype.js cannot read (${describe(error)})`,
    );
  }
}

const rowOf = ({ name, index, unicode, arcs, curvatureError, attainable }: GlyphAudit) => [
  name || `#${index}`,
  unicode ? `U+${unicode.toString(16).toUpperCase().padStart(4, "0")}` : "",
  String(arcs.length),
  percent(curvatureError),
  percent(attainable),
];

export async function run(path: string, { top, json }: Flags): Promise<void> {
  if (!(Number.isInteger(top) && top >= 0))
    throw new UsageError(`--top must be a whole number, not ${top}`);
  const report = await auditFile(path).catch((error: unknown) =>
    Promise.reject(about(path, error)),
  );
  if (json) return console.log(JSON.stringify(report));

  const { glyphs, glyphCount, arcCount, median, outline } = report;
  const rows = glyphs.slice(0, top).map(rowOf);
  const heading = ["glyph", "code point", "arcs", "worst curvature error", "attainable"];
  if (rows.length > 0) console.log(`${printable(table([heading, ...rows]))}\n`);
  console.log(
    `${counted(arcCount, "circular arc")} in ${glyphs.length.toLocaleString("en")} of ${counted(glyphCount, "glyph")}.`,
  );
  if (arcCount === 0) return;
  const how = outline === "cff" ? "with better handles" : "as cubics (the font has quadratics)";
  console.log(
    `Median curvature error: ${percent(median.curvatureError)} now, ${percent(median.attainable)} ${how}.`,
  );
}
