/** Decides what part of a picture is ink, since a glyph has one colour, and what part is faint. */
import type { Warning } from "@bezarc/svg";
import { type Layer, type Patch, UNSEEN } from "./layers.js";
import { areasOf, backdropOf, fillOf, shadesOf } from "./shades.js";

export interface Ink {
  solid: Set<Patch>;
  faint: Set<Patch>;
  /** Of the faint patches, beside the solid ones. */
  opacity: number;
  /** What shows, but cannot be drawn. */
  unsupported: Warning[];
  warnings: Warning[];
}

/** In square font units. A layer that shows less than this shows only at a seam. */
const SEEN = 100;
/** A tone of this share of the strongest is the same tone. */
const SOLID = 0.85;
/** The share of the ink that the viewport may cut off unremarked. */
const NEGLIGIBLE = 0.001;

const total = (patches: Patch[]) => patches.reduce((sum, { area }) => sum + area, 0);

/** @param overflows Whether what lies off the page counts. */
export function inkOf(all: Patch[], pageArea: number, overflows: boolean): Ink {
  const patches = all.filter(({ layers, onPage }) => layers.length > 0 && (onPage || overflows));
  const areas = areasOf(patches);
  const least = Math.min(SEEN, total(patches) / 100);
  const shown = [...areas.keys()]
    .filter((layer) => (areas.get(layer) ?? 0) > least)
    .sort((a, b) => a.order - b.order);
  const unsupported = shown.flatMap((layer) => layer.unsupported ?? []);
  const ink: Ink = { solid: new Set(), faint: new Set(), opacity: 1, unsupported, warnings: [] };
  if (unsupported.length > 0 || shown.length === 0) return ink;

  const backdrop = backdropOf(
    patches.filter(({ onPage }) => onPage),
    shown,
    pageArea,
  );
  const layers = shown.filter((layer) => layer !== backdrop);
  const shades = shadesOf(patches, layers, backdrop);
  // What shows only as a speck goes by its colour.
  const byColor = new Map(layers.map((layer) => [fillOf(layer).color, shades.get(layer)]));
  const shadeOf = (layer: Layer) =>
    layer === backdrop ? 0 : (shades.get(layer) ?? byColor.get(layer.fill?.color ?? ""));
  const tones = new Map(all.map((patch) => [patch, toneOf(patch, shadeOf)]));
  const tone = (patch: Patch) => tones.get(patch) as number;
  const strongest = patches.reduce(
    (most, patch) => Math.max(most, patch.area > least / 10 ? tone(patch) : 0),
    0,
  );

  const faintAreas = new Map<number, number>();
  for (const patch of patches) {
    const share = Math.round((1000 * tone(patch)) / strongest) / 1000;
    if (share >= SOLID) ink.solid.add(patch);
    else if (share > UNSEEN) {
      ink.faint.add(patch);
      faintAreas.set(share, (faintAreas.get(share) ?? 0) + patch.area);
    }
  }
  const faintTones = [...faintAreas]
    .filter(([, area]) => area > least)
    .sort(([, a], [, b]) => b - a);
  if (faintTones.length > 0) [[ink.opacity]] = faintTones;
  else ink.faint.clear();

  const warn = (layer: Layer | undefined, message: string) => {
    if (layer) ink.warnings.push({ message, line: fillOf(layer).line });
  };
  const solid = layers.filter(
    (layer) => layer.opacity * (shades.get(layer) ?? 0) >= SOLID * strongest,
  );
  warn(
    solid.find(({ opacity }) => opacity < 1 - UNSEEN),
    "partial opacity is drawn solid",
  );
  warn(
    solid.find((layer) => fillOf(layer).color !== fillOf(solid[0]).color),
    "several colours are drawn as one",
  );
  if (faintTones.some(([share]) => Math.abs(share - ink.opacity) > UNSEEN)) {
    warn(
      layers.find((layer) => !solid.includes(layer)),
      "several faint tones are drawn as one",
    );
  }
  const onInk = new Set(
    patches.flatMap(({ layers, beneath }) =>
      [...beneath, ...layers].filter((layer) => layer !== backdrop).slice(1),
    ),
  );
  warn(
    backdrop ?? layers.find((layer) => shades.get(layer) === 0 && !onInk.has(layer)),
    "a white or pale shape is taken for the background and left out",
  );

  // A shape that is wholly off the page is a leftover, and no loss.
  const isCut = (patch: Patch) =>
    !patch.onPage && tone(patch) > 0 && patch.layers.some((layer) => shades.get(layer));
  const cut = overflows ? [] : all.filter(isCut);
  const share = total(cut) / total([...cut, ...ink.solid, ...ink.faint]);
  if (share > NEGLIGIBLE) {
    const percent = Number((100 * share).toPrecision(2));
    warn(
      cut[0].layers.find((layer) => shades.get(layer)),
      `${percent}% of the ink lies outside the viewport and is cut off`,
    );
  }
  return ink;
}

/**
 * Paints a patch's layers in turn. Translucent ink does not build up where it overlaps, and a hole is
 * whole in ink that is no more opaque than itself, since both are most often one translucent group.
 */
function toneOf({ layers }: Patch, shadeOf: (layer: Layer) => number | undefined): number {
  let tone = 0;
  let opacity = 0;
  for (const layer of layers) {
    const shade = shadeOf(layer);
    if (shade === undefined || (shade === 0 && tone === 0)) continue;
    opacity = Math.max(opacity, layer.opacity);
    if (shade * opacity >= tone) tone = Math.max(tone, shade * layer.opacity);
    else tone += (shade * opacity - tone) * (layer.opacity / opacity);
  }
  return tone;
}
