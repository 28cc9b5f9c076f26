import { audit } from "@bezarc/opentype";
import { parse } from "opentype.js";
import { div, h, split } from "../../ui/dom.js";
import { dropZone, readBytes } from "../../ui/files.js";
import { Message } from "../../ui/message.js";
import { percent, table } from "../../ui/numbers.js";

const LISTED = 8;

async function auditOf(name: string, bytes: Uint8Array) {
  try {
    const zipped = String.fromCharCode(...bytes.subarray(0, 4)) === "wOF2";
    const sfnt = zipped ? await (await import("woff2-encoder")).decompress(bytes) : bytes;
    return audit(parse(new Uint8Array(sfnt).buffer));
  } catch {
    throw new Error(`${name} is not an OTF, TTF, WOFF or WOFF2 font that can be read`);
  }
}

export function createAuditor() {
  const message = new Message();
  const result = div("card scroll audit");
  let dropped = false;

  async function show(name: string, bytes: Uint8Array): Promise<void> {
    const { glyphs, glyphCount, arcCount, median, outline } = await auditOf(name, bytes);
    const rows = glyphs
      .slice(0, LISTED)
      .map((glyph) => [
        glyph.name ?? `#${glyph.index}`,
        `${glyph.arcs.length}`,
        percent(glyph.curvatureError),
        percent(glyph.attainable),
      ]);
    const how = outline === "cff" ? "with better handles" : "as cubics";
    const summary = `${name}: ${arcCount} circular arcs in ${glyphs.length} of ${glyphCount} glyphs. Median curvature error ${percent(median.curvatureError)}, or ${percent(median.attainable)} ${how}.`;
    result.replaceChildren(
      h("p", { class: "lede" }, summary),
      table(["Glyph", "arcs", "worst error", "attainable"], rows),
    );
  }

  const zone = dropZone("Drop a font here, or choose one", ".otf,.ttf,.woff,.woff2", ([file]) =>
    message.guard(async () => {
      await show(file.name, await readBytes(file));
      dropped = true;
    }),
  );
  return {
    elements: [
      h("h2", {}, "Audit a font"),
      split(
        [result],
        [
          zone,
          h("p", { class: "hint" }, "The file stays in this browser, and is only read."),
          message.element,
        ],
      ),
    ],
    /** Shows a font unless the user has dropped one. */
    suggest: (name: string, bytes: Uint8Array) => dropped || message.guard(() => show(name, bytes)),
  };
}
