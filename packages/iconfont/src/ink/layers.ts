/** A picture's paint as layers over one another, and the patches into which they divide the page. */

import type { Matrix } from "@bezarc/core";
import type { Segment } from "@bezarc/core/adapter";
import { transformSegment } from "@bezarc/core/adapter";
import type { Fill, Picture, Region, Unsupported } from "@bezarc/svg/picture";
import { type Border, bordersOf, type Windings } from "../merge/borders.js";

/** A fill, or the extent of something unsupported. */
export interface Layer {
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
  layers: Layer[];
  /** The fills that those hide, from the bottom up. */
  beneath: Layer[];
  onPage: boolean;
  /** In square font units. */
  area: number;
}

/** Paint of this opacity or less cannot be seen. */
export const UNSEEN = 0.05;

function layersOf({ fills, unsupported }: Picture): Layer[] {
  const layers: Layer[] = fills.map((fill, order) => ({
    region: fill,
    opacity: fill.opacity,
    order,
    fill,
  }));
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
  return layers
    .sort((a, b) => a.order - b.order)
    .filter(({ opacity, region }) => opacity > UNSEEN && region.contours.length > 0);
}

/** @param page In font units, as everything is after `matrix`. */
export function patchesOf(
  picture: Picture,
  matrix: Matrix,
  page: Segment[],
): { patches: Patch[]; borders: Border<Patch>[] } {
  const layers = layersOf(picture);
  // A layer's shape has the layer's index. The page and the regions of clips come after those.
  const regions = new Set(layers.map(({ region }) => region));
  const clips = new Set<Region[]>();
  for (const region of regions) {
    for (const clip of region.clips) {
      if (clips.size < clips.add(clip).size) for (const each of clip) regions.add(each);
    }
  }
  const indices = new Map([...regions].map((region, i) => [region, i]));
  const shapes = [...regions].map(({ contours }) =>
    contours.map((contour) => contour.map((segment) => transformSegment(segment, matrix))),
  );
  const pageIndex = shapes.push([page]) - 1;

  const patches = new Map<string, Patch>();
  const patchAt = (windings: Windings): Patch => {
    const inClip = clips.size > 0 ? new Map<Region[], boolean>() : undefined;
    const allows = (clip: Region[]): boolean => {
      let allowed = inClip?.get(clip);
      if (allowed === undefined) {
        const top = clip.findLast(covers);
        allowed = top !== undefined && !top.erases;
        inClip?.set(clip, allowed);
      }
      return allowed;
    };
    const covers = (region: Region): boolean => {
      const winding = windings.get(indices.get(region) as number) ?? 0;
      return (
        (region.rule === "evenodd" ? winding % 2 : winding) !== 0 && region.clips.every(allows)
      );
    };
    const stack: number[] = [];
    for (const i of windings.keys())
      if (i < layers.length && covers(layers[i].region)) stack.push(i);
    if (stack.length > 1) stack.sort((a, b) => a - b);
    const onPage = windings.has(pageIndex);
    const key = `${onPage} ${stack}`;
    let patch = patches.get(key);
    if (!patch) {
      const all = stack.map((i) => layers[i]);
      const floor = Math.max(all.findLastIndex(isOpaque), 0);
      const beneath = all.slice(0, floor).filter(({ fill }) => fill);
      patch = { layers: all.slice(floor), beneath, onPage, area: 0 };
      patches.set(key, patch);
    }
    return patch;
  };

  const borders = bordersOf(shapes, patchAt);
  for (const { left, right, area } of borders) {
    left.area += area;
    right.area -= area;
  }
  return { patches: [...patches.values()], borders };
}

const isOpaque = ({ fill, opacity }: Layer) => fill !== undefined && opacity >= 1 - UNSEEN;
