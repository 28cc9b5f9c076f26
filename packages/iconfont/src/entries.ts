/** Puts the drawn icons at their code points. */
import { groupBy } from "@bezarc/core/internal";
import { assignCodePoints, blameMap, hexOf, isUndrawn } from "./code-points.js";
import { anyOf, type Glyphs } from "./drawing.js";
import type { IconNote } from "./notes.js";

/** One picture in the font. */
export interface FontEntry {
  /** The icon's name and its aliases. */
  names: string[];
  codePoint: number;
  glyphs: Glyphs;
  /** The second glyph of a two-tone icon. */
  faint?: { codePoint: number; opacity: number };
}

/** The map's name for an icon's faint glyph. No file can be named so. */
const faintName = (name: string) => `${name}/faint`;

/** Faint glyphs come after all icons, so that an icon's code point does not depend on them. */
function addFaintGlyphs(entries: FontEntry[], map: Map<string, number>): void {
  const twoTone = entries.flatMap((entry) => {
    const opacity = anyOf(entry.glyphs).faint?.opacity;
    const keys = entry.names.map(faintName);
    return opacity ? { entry, opacity, key: keys.find((key) => map.has(key)) ?? keys[0] } : [];
  });
  assignCodePoints(
    twoTone.map(({ key }) => key),
    map,
  );
  const owners = new Map(entries.map(({ codePoint, names }) => [codePoint, names[0]]));
  for (const { entry, opacity, key } of twoTone) {
    const codePoint = map.get(key) as number;
    const owner = owners.get(codePoint);
    if (owner !== undefined) {
      const glyph = `The faint glyph of "${entry.names[0]}"`;
      throw blameMap(new RangeError(`${glyph} and "${owner}" share the code point ${codePoint}`));
    }
    owners.set(codePoint, key);
    entry.faint = { codePoint, opacity };
  }
}

function undrawnNotes({ names: [icon], codePoint, faint }: FontEntry): IconNote[] {
  const points = faint ? [codePoint, faint.codePoint] : [codePoint];
  return points
    .filter((point) => isUndrawn(String.fromCodePoint(point)))
    .map((point) => ({
      icon,
      line: undefined,
      message: `browsers do not draw its code point, U+${hexOf(point)}`,
      cause: "a code point that browsers do not draw",
      advice: "Take the name out of the map, and it gets a private code point.",
    }));
}

const hiddenNote = (icon: string, owner: string): IconNote => ({
  icon,
  line: undefined,
  message: `the map makes it an alias of "${owner}", so its own, different picture is left out`,
  cause: "an alias with a picture of its own",
  advice: "Take the name out of the map, and it gets a glyph of its own.",
});

const pictureOf = (glyphs: Glyphs) =>
  JSON.stringify(
    Object.values(glyphs).map(({ advance, contours, faint }) => [advance, contours, faint]),
  );

/** The entries by rising code point. New code points are added to the map. */
export function entriesOf(icons: Map<string, Glyphs>, map: Map<string, number>) {
  assignCodePoints([...icons.keys()], map);
  const entries: FontEntry[] = [];
  const warnings: IconNote[] = [];
  for (const [codePoint, names] of groupBy([...map.keys()], (name) => [map.get(name) as number])) {
    // Of several files for one code point, the first in the map is drawn.
    const [owner, ...others] = names.filter((name) => icons.has(name));
    const glyphs = icons.get(owner);
    if (!glyphs) continue;
    for (const other of others) {
      const differs = pictureOf(icons.get(other) as Glyphs) !== pictureOf(glyphs);
      if (differs) warnings.push(hiddenNote(other, owner));
    }
    entries.push({ names, codePoint, glyphs });
  }
  entries.sort((a, b) => a.codePoint - b.codePoint);
  addFaintGlyphs(entries, map);
  return { entries, warnings: [...warnings, ...entries.flatMap(undrawnNotes)] };
}
