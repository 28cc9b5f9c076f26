/** What a Glyphs file of 2 MB costs beside the geometry. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readSources } from "@bezarc/font-sources";
import { familyOf } from "@bezarc/font-sources/internal";
import { race, report, whole } from "./race.js";

function readAndWrite(path: string): void {
  const family = familyOf(readSources(path));
  const writer = family.writer();
  for (const layers of family.masters[0].glyphNames.flatMap(family.layerSets)) {
    const redrawings = layers.map(({ drawing }) => {
      const moved = drawing.contours.map(({ points }) => [
        points.map((p) => ({ ...p, x: p.x + 1 })),
      ]);
      return { drawing, contours: moved, added: [], drawnOut: [] };
    });
    writer.add(redrawings);
  }
  family.copy(writer.files(), `${path}.copy.glyphs`);
}

export function measureGlyphs(): void {
  const text = readFileSync(
    new URL("../../../docs/examples/Trial.glyphs", import.meta.url),
    "utf8",
  );
  const [glyphs] = /(?<=^glyphs = \(\n).*(?=\n\);\nunitsPerEm)/ms.exec(text) ?? [""];
  const copies = Array.from({ length: Math.ceil(2e6 / glyphs.length) }, (_, i) =>
    glyphs.replace(/(glyphname|ref) = \w+/g, `$&.${i}`),
  );
  const folder = mkdtempSync(join(tmpdir(), "bezarc-"));
  const path = join(folder, "a.glyphs");
  writeFileSync(path, text.replace(glyphs, copies.join(",\n")));
  const [time] = race([() => readAndWrite(path)], 5);
  rmSync(folder, { recursive: true });
  report("Glyphs sources", [
    ["A file of 2 MB", "ms"],
    ["Reading every layer, and writing every node again", whole(time)],
  ]);
}
