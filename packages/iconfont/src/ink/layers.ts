/** A picture's paint as layers over one another, and the patches into which they divide the page. */
import type { Fill, Picture, Region, Unsupported } from "@bezarc/svg/picture";

/** A fill, or the extent of something unsupported. */
export interface PaintLayer {
  region: Region;
  opacity: number;
  /** Its place in the painting order. */
  order: number;
  fill?: Fill;
  unsupported?: Unsupported;
}

/** All the places where the same layers show. */
export interface Patch {
  /** From the bottom up. Those under an opaque one are not among them. */
  layers: PaintLayer[];
  /** The fills that those hide, from the bottom up. */
  beneath: PaintLayer[];
  onPage: boolean;
  /** In square font units. */
  area: number;
}

/** Paint of this opacity or less cannot be seen. */
export const UNSEEN = 0.05;

export const fillOf = (layer: PaintLayer) => layer.fill as Fill;

export const isOpaque = ({ fill, opacity }: PaintLayer) =>
  fill !== undefined && opacity >= 1 - UNSEEN;

export const areaOf = (patches: Patch[]) => patches.reduce((sum, { area }) => sum + area, 0);

/** For each layer, the area in which it shows. */
export function areasOf(patches: Patch[]): Map<PaintLayer, number> {
  const areas = new Map<PaintLayer, number>();
  for (const { layers, area } of patches) {
    for (const layer of layers) areas.set(layer, (areas.get(layer) ?? 0) + area);
  }
  return areas;
}

/** What may be seen of a picture's paint, from the bottom up. */
export function layersOf({ fills, unsupported }: Picture): PaintLayer[] {
  const layers = fills.map(
    (fill, order): PaintLayer => ({ region: fill, opacity: fill.opacity, order, fill }),
  );
  for (const each of unsupported) {
    const region = each.extent;
    if (region)
      layers.push({
        region,
        opacity: region.opacity,
        order: region.beneath - 0.5,
        unsupported: each,
      });
  }
  if (unsupported.length > 0) layers.sort((a, b) => a.order - b.order);
  return layers.filter(({ opacity, region }) => opacity > UNSEEN && region.contours.length > 0);
}
