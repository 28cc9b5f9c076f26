/** Lays a picture's layers over one another and over the page, each under its clips and masks. */
import type { Matrix } from "@bezarc/core";
import { type Segment, transformSegment } from "@bezarc/core/adapter";
import { type Border, Budget, bordersOf, type Windings } from "@bezarc/core/internal";
import type { Fill, Region } from "@bezarc/svg/picture";
import { LATTICE } from "../metrics.js";
import { composite } from "./compositing.js";
import { isOpaque, type PaintLayer, type Patch, UNSEEN } from "./layers.js";

/** What a mask lets through is told apart in so many steps. */
const LEVELS = 1000;

export class Overlay {
  readonly patches: Patch[] = [];
  readonly borders: Border<Patch>[];
  readonly #layers: PaintLayer[];
  /** A layer under a mask counts once for each level of it. By the keys that `#patchAt` makes. */
  readonly #dimmed = new Map<number, PaintLayer>();
  /** Each region's shape. A layer's has the layer's index, clips come next, and the page is last. */
  readonly #shapes = new Map<Region, number>();
  readonly #byStack = new Map<string, Patch>();
  /** How much each clip and mask lets through of the patch in hand. */
  readonly #levels = new Map<Region[], number>();
  readonly #overlaps = new Budget("overlaps");

  /** @param page In font units, as everything is after `matrix`. */
  constructor(layers: PaintLayer[], matrix: Matrix, page: Segment[]) {
    this.#layers = layers;
    const regions = layers.map(({ region }) => region);
    const seen = new Set<Region[]>();
    const shapes: Segment[][][] = [];
    const toFont = (contour: Segment[]) =>
      contour.map((segment) => transformSegment(segment, matrix));
    // Clips and masks join the list on the way.
    for (let i = 0; i < regions.length; i++) {
      const { contours, clips, masks } = regions[i];
      this.#shapes.set(regions[i], i);
      shapes.push(contours.map(toFont));
      for (const list of masks ? [...clips, ...masks] : clips) {
        if (!seen.has(list)) for (const region of list) regions.push(region);
        seen.add(list);
      }
    }
    shapes.push([page]);
    this.borders = bordersOf(shapes, LATTICE, (windings) => this.#patchAt(windings));
    for (const { left, right, area } of this.borders) {
      left.area += area;
      right.area -= area;
    }
  }

  #patchAt(windings: Windings): Patch {
    const layers = this.#layers;
    if (this.#levels.size > 0) this.#levels.clear();
    // Each is a layer's index, and in its last digits the steps that masks take from it.
    const stack: number[] = [];
    for (const shape of windings.shapes) {
      if (shape >= layers.length) continue;
      const level = this.#levelOf(layers[shape].region, windings);
      if (level * layers[shape].opacity > UNSEEN)
        stack.push(Math.round((shape + 1 - level) * LEVELS));
    }
    if (stack.length > 1) stack.sort((a, b) => a - b);
    const onPage = windings.turns[this.#shapes.size] !== 0;
    const key = (onPage ? "on " : "off ") + stack.join();
    return this.#byStack.get(key) ?? this.#newPatch(key, stack, onPage);
  }

  #newPatch(key: string, stack: number[], onPage: boolean): Patch {
    const all = stack.map((each) => this.#layerOf(each));
    const floor = Math.max(all.findLastIndex(isOpaque), 0);
    const beneath = all.slice(0, floor).filter(({ fill }) => fill);
    const patch = { layers: all.slice(floor), beneath, onPage, area: 0 };
    this.#byStack.set(key, patch);
    this.patches.push(patch);
    return patch;
  }

  #layerOf(key: number): PaintLayer {
    const layer = this.#layers[Math.floor(key / LEVELS)];
    const level = 1 - (key % LEVELS) / LEVELS;
    if (level === 1) return layer;
    // The dimmer parts of a layer count as lying beneath its stronger ones.
    const order = layer.order - (1 - level) / 4;
    const dimmed = this.#dimmed.get(key) ?? { ...layer, opacity: layer.opacity * level, order };
    this.#dimmed.set(key, dimmed);
    return dimmed;
  }

  /** How much of a region shows in the patch in hand, from 0 to 1. */
  #levelOf(region: Region, windings: Windings): number {
    const { rule, clips, masks } = region;
    this.#overlaps.spend(1 + clips.length);
    const turns = windings.turns[this.#shapes.get(region) as number];
    if ((rule === "evenodd" ? turns % 2 : turns) === 0) return 0;
    if (clips.length > 0 && !clips.every((clip) => this.#ofClip(clip, windings))) return 0;
    return masks ? masks.reduce((level, mask) => level * this.#ofMask(mask, windings), 1) : 1;
  }

  #ofClip(clip: Region[], windings: Windings): number {
    const level = this.#levels.get(clip) ?? +clip.some((region) => this.#levelOf(region, windings));
    this.#levels.set(clip, level);
    return level;
  }

  #ofMask(mask: Fill[], windings: Windings): number {
    let level = this.#levels.get(mask);
    if (level === undefined) {
      const coats = mask.map((fill) => ({ fill, level: this.#levelOf(fill, windings) }));
      level = composite(coats.filter((coat) => coat.level > 0)).luminance;
      this.#levels.set(mask, level);
    }
    return level;
  }
}
