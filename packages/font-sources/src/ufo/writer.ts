/** Writes redrawn glyphs into their .glif files, and leaves every other byte. */

import { type Splice, spliced } from "@bezarc/core/internal";
import type { AnchorKeeper } from "../anchors.js";
import type { FamilyWriter, Redrawing } from "../family.js";
import { located } from "../files/errors.js";
import { placeOf } from "../files/paths.js";
import { bytesOf } from "../files/text.js";
import type { SourceEdit } from "../types.js";
import type { Glif } from "./glif.js";
import { renumbering } from "./indices.js";
import { ContourWriter } from "./write-points.js";

function splicesOf(redrawing: Redrawing, anchorsFor: AnchorKeeper): Splice[] | string {
  const anchors = anchorsFor(redrawing);
  if (typeof anchors === "string") return anchors;
  const { contours, added, drawnOut } = redrawing;
  const glif = redrawing.drawing as Glif;
  const writer = new ContourWriter(
    glif,
    [...contours.flat(), ...added].filter((points) => points !== undefined),
  );
  const splices = contours.flatMap((lists, i) => (lists ? writer.replace(i, lists) : []));
  splices.push(...writer.drawOut(drawnOut, added), ...writer.addAnchors(anchors));
  const indices = renumbering(glif.lib, glif.references, redrawing);
  return typeof indices === "string" ? indices : [...splices, ...indices];
}

export function ufoWriter(anchorsFor: AnchorKeeper): FamilyWriter {
  // By their real place, since links can make two glyphs or masters one file, which cannot take two contents.
  const files = new Map<string, SourceEdit["files"][number]>();
  return {
    add(redrawings) {
      const edits = redrawings.map((redrawing) => splicesOf(redrawing, anchorsFor));
      const reason = edits.find((edit) => typeof edit === "string");
      if (reason !== undefined) return reason;
      for (const [i, { drawing }] of redrawings.entries()) {
        const { xml, file } = drawing as Glif;
        const text = spliced(xml.text, edits[i] as Splice[]);
        if (text === xml.text) continue;
        const content = bytesOf({ text, encoding: xml.encoding });
        const place = placeOf(file);
        const [other, same] = files.get(place) ?? [file, content];
        if (Buffer.compare(same, content) !== 0)
          throw located(new Error(`It is one file with ${other}, and needs another edit`), file);
        files.set(place, [other, same]);
      }
      return undefined;
    },
    files: () => [...files.values()],
  };
}
