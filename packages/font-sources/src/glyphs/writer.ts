/** Gathers the edits of layers, file by file. */
import { groupBy, type Splice, spliced } from "@bezarc/core/internal";
import type { AnchorKeeper } from "../anchors.js";
import type { FamilyWriter } from "../family.js";
import { naming } from "../files/errors.js";
import { bytesOf } from "../files/text.js";
import type { SourceEdit } from "../types.js";
import type { GlyphsDrawing } from "./drawing.js";
import { PlistEditor } from "./editor.js";
import type { Font, PlistFile } from "./font.js";
import { layerSplices } from "./write-layer.js";

export function glyphsWriter(format: Font["format"], anchorsFor: AnchorKeeper): FamilyWriter {
  const edits: { source: PlistFile; splices: Splice[] }[] = [];
  return {
    add(redrawings) {
      // All the layers of a glyph are in one file.
      const { source } = redrawings[0].drawing as GlyphsDrawing;
      const editor = new PlistEditor(source.text);
      const layers = redrawings.map((redrawing) => {
        const anchors = anchorsFor(redrawing);
        if (typeof anchors === "string") return anchors;
        return naming(source.path, () => layerSplices(editor, format, redrawing, anchors));
      });
      const reason = layers.find((layer) => typeof layer === "string");
      if (reason !== undefined) return reason;
      edits.push({ source, splices: layers.flat() as Splice[] });
      return undefined;
    },
    files: () =>
      [...groupBy(edits, ({ source }) => [source])].flatMap(([file, own]): SourceEdit["files"] => {
        const { path, text, encoding } = file;
        const splices = own.flatMap((edit) => edit.splices);
        const edited = spliced(text, splices);
        return edited === text ? [] : [[path, bytesOf({ text: edited, encoding })]];
      }),
  };
}
