/** Sorts the patches of an icon of several colours or opacities into solid ink, faint ink and paper. */
import type { Warning } from "@bezarc/svg";
import { composite } from "./compositing.js";
import { areaOf, fillOf, type PaintLayer, type Patch, UNSEEN } from "./layers.js";
import { backdropOf, shadesOf } from "./shades.js";

export interface Tones {
  solid: Set<Patch>;
  faint: Set<Patch>;
  /** Of the faint patches, beside the solid ones. */
  opacity: number;
  /** The layers that are ink of either kind. */
  inked: PaintLayer[];
  warnings: Warning[];
}

/** A tone of this share of the strongest is the same tone. */
const SOLID = 0.85;

/**
 * @param shown The layers that count, all of them fills.
 * @param least The area that a tone needs to count.
 */
export function tonesOf(
  patches: Patch[],
  shown: PaintLayer[],
  pageArea: number,
  least: number,
): Tones {
  const backdrop = backdropOf(patches, shown, pageArea);
  const layers = shown.filter((layer) => layer !== backdrop);
  const shades = shadesOf(patches, layers, backdrop);
  // What shows only as a speck goes by its colour.
  const byColor = new Map(layers.map((layer) => [layer.fill?.color, shades.get(layer)]));
  const shadeOf = (layer: PaintLayer) =>
    layer === backdrop ? 0 : (shades.get(layer) ?? byColor.get(layer.fill?.color));
  const tones = patches.map((patch) => toneOf(patch, shadeOf));
  const strongest = tones.reduce(
    (most, tone, i) => (patches[i].area > least / 10 ? Math.max(most, tone) : most),
    0,
  );

  const [solid, faint] = [new Set<Patch>(), new Set<Patch>()];
  const faintAreas = new Map<number, number>();
  for (const [i, patch] of patches.entries()) {
    const share = Math.round((1000 * tones[i]) / strongest) / 1000;
    if (share >= SOLID) solid.add(patch);
    else if (share > UNSEEN) {
      faint.add(patch);
      faintAreas.set(share, (faintAreas.get(share) ?? 0) + patch.area);
    }
  }
  const byArea = [...faintAreas].filter(([, area]) => area > least).sort(([, a], [, b]) => b - a);
  const opacities = byArea.map(([share]) => share);
  const [opacity = 1] = opacities;
  if (opacities.length === 0) faint.clear();

  const inked = layers.filter((layer) => shades.get(layer));
  const isStrong = (layer: PaintLayer) =>
    layer.opacity * (shades.get(layer) ?? 0) >= SOLID * strongest;
  const strong = inked.filter(isStrong);
  const isMixed = opacities.some((each) => Math.abs(each - opacity) > UNSEEN);
  const onOthers = new Set(
    patches.flatMap((patch) =>
      [...patch.beneath, ...patch.layers].filter((layer) => layer !== backdrop).slice(1),
    ),
  );
  const darkened = patches.filter((patch) => builtUp(patch, shadeOf) > UNSEEN * strongest);
  const causes = {
    "partial opacity is drawn solid": strong.find((layer) => layer.opacity < 1 - UNSEEN),
    "several colours are drawn as one": strong.find(
      (layer) => fillOf(layer).color !== fillOf(strong[0]).color,
    ),
    "many colours are drawn as two tones at most": byColor.size > 3 && layers[0],
    "several faint tones are drawn as one": isMixed && inked.find((layer) => !isStrong(layer)),
    "translucent shapes overlap, and the darker tone that they make is lost":
      areaOf(darkened) > least && darkened[0].layers.findLast(shadeOf),
    "a shape is taken for the background and left out":
      backdrop ?? layers.find((layer) => !shades.get(layer) && !onOthers.has(layer)),
  };
  const warnings = Object.entries(causes).flatMap(([message, layer]) =>
    layer ? [{ message, line: fillOf(layer).line }] : [],
  );
  return { solid, faint, opacity, inked, warnings };
}

/** How much more opaque a browser shows a patch's ink than the most opaque of its layers. */
function builtUp({ layers }: Patch, shadeOf: (layer: PaintLayer) => number | undefined): number {
  const inked = layers.filter(shadeOf);
  if (inked.length < 2) return 0;
  const fills = inked.map(fillOf);
  const { opacity } = composite(fills.map((fill) => ({ fill, level: 1 })));
  const most = inked.reduce((a, b) => (fillOf(b).opacity > fillOf(a).opacity ? b : a));
  return most.opacity * (opacity / fillOf(most).opacity - 1);
}

/**
 * Paints a patch's layers in turn. Translucent ink does not build up where it overlaps, and a hole is
 * whole in ink that is no more opaque than itself, since both are most often one translucent group.
 */
function toneOf({ layers }: Patch, shadeOf: (layer: PaintLayer) => number | undefined): number {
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
