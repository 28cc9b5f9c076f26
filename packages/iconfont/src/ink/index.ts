/** Decides what part of a picture is ink, since a glyph has one colour, and what part is faint. */
import type { Warning } from "@bezarc/svg";
import { areaOf, areasOf, isOpaque, type PaintLayer, type Patch } from "./layers.js";
import { type Tones, tonesOf } from "./tones.js";

interface IconInk extends Tones {
  /** What shows, but cannot be drawn. */
  unsupported: Warning[];
}

/** In square font units. A layer that shows less than this shows only at a seam. */
const SEEN = 100;
/** The share of the ink that the viewport may cut off unremarked. */
const NEGLIGIBLE = 0.001;

/** @param overflows Whether what lies off the page counts. */
export function inkOf(all: Patch[], pageArea: number, overflows: boolean): IconInk {
  const painted = all.filter(({ layers }) => layers.length > 0);
  const patches = overflows ? painted : painted.filter(({ onPage }) => onPage);
  const color = patches[0]?.layers[0].fill?.color;
  const isPlain = ({ layers }: Patch) =>
    layers.length === 1 && isOpaque(layers[0]) && layers[0].fill?.color === color;
  const ink: IconInk = {
    solid: new Set(),
    faint: new Set(),
    opacity: 1,
    inked: [],
    warnings: [],
    unsupported: [],
  };

  // Most icons are of one opaque colour, and leave nothing to decide.
  if (patches.every(isPlain)) {
    ink.solid = new Set(patches);
    ink.inked = patches.map(({ layers }) => layers[0]);
  } else {
    const least = Math.min(SEEN, areaOf(patches) / 100);
    const shown = shownIn(patches, least);
    ink.unsupported = shown.flatMap((layer) => layer.unsupported ?? []);
    if (ink.unsupported.length === 0) Object.assign(ink, tonesOf(patches, shown, pageArea, least));
  }
  if (patches.length < painted.length) warnOfCut(painted, ink);
  return ink;
}

/** The layers that show in more than some area, from the bottom up. */
const shownIn = (patches: Patch[], least: number): PaintLayer[] =>
  [...areasOf(patches)]
    .flatMap(([layer, area]) => (area > least ? [layer] : []))
    .sort((a, b) => a.order - b.order);

/** A shape that is wholly off the page is a leftover, and no loss. */
function warnOfCut(painted: Patch[], ink: IconInk): void {
  const inked = new Set(ink.inked);
  const topOf = ({ layers }: Patch) => layers[layers.length - 1];
  const cut = painted.filter((patch) => !patch.onPage && inked.has(topOf(patch)));
  const share = areaOf(cut) / areaOf([...cut, ...ink.solid, ...ink.faint]);
  if (!(share > NEGLIGIBLE)) return;
  const percent = Number((100 * share).toPrecision(2));
  const message = `${percent}% of the ink lies outside the viewport and is cut off`;
  ink.warnings.push({ message, line: topOf(cut[0]).fill?.line });
}
