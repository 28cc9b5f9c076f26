/** Lays a picture's layers over one another and over the page, each under its clips. */
import type { Matrix } from "@bezarc/core";
import { type Segment, transformSegment } from "@bezarc/core/adapter";
import { type Border, Budget, bordersOf, type Windings } from "@bezarc/core/internal";
import type { Region } from "@bezarc/svg/picture";
import { LATTICE } from "../metrics.js";
import { isOpaque, type Layer, type Patch } from "./layers.js";

export class Overlay {
  readonly patches: Patch[] = [];
  readonly borders: Border<Patch>[];
  readonly #layers: Layer[];
  /** Each region's shape. A layer's has the layer's index, clips come next, and the page is last. */
  readonly #shapes = new Map<Region, number>();
  readonly #byStack = new Map<string, Patch>();
  /** Whether each clip lets the patch in hand through. */
  readonly #allowed = new Map<Region[], boolean>();
  readonly #overlaps = new Budget("overlaps");

  /** @param page In font units, as everything is after `matrix`. */
  constructor(layers: Layer[], matrix: Matrix, page: Segment[]) {
    this.#layers = layers;
    const regions = layers.map(({ region }) => region);
    const clips = new Set<Region[]>();
    const shapes: Segment[][][] = [];
    const toFont = (contour: Segment[]) =>
      contour.map((segment) => transformSegment(segment, matrix));
    for (let i = 0; i < regions.length; i++) {
      this.#shapes.set(regions[i], shapes.push(regions[i].contours.map(toFont)) - 1);
      for (const clip of regions[i].clips) {
        if (!clips.has(clip)) for (const region of clip) regions.push(region);
        clips.add(clip);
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
    if (this.#allowed.size > 0) this.#allowed.clear();
    const stack: number[] = [];
    for (const shape of windings.shapes) {
      if (shape < layers.length && this.#covers(layers[shape].region, windings)) stack.push(shape);
    }
    if (stack.length > 1) stack.sort((a, b) => a - b);
    const onPage = windings.turns[this.#shapes.size] !== 0;
    const key = (onPage ? "on " : "off ") + stack.join();
    return this.#byStack.get(key) ?? this.#newPatch(key, stack, onPage);
  }

  #newPatch(key: string, stack: number[], onPage: boolean): Patch {
    const all = stack.map((i) => this.#layers[i]);
    const floor = Math.max(all.findLastIndex(isOpaque), 0);
    const beneath = all.slice(0, floor).filter(({ fill }) => fill);
    const patch = { layers: all.slice(floor), beneath, onPage, area: 0 };
    this.#byStack.set(key, patch);
    this.patches.push(patch);
    return patch;
  }

  #covers(region: Region, windings: Windings): boolean {
    this.#overlaps.spend(1 + region.clips.length);
    const turns = windings.turns[this.#shapes.get(region) as number];
    if ((region.rule === "evenodd" ? turns % 2 : turns) === 0) return false;
    return region.clips.length === 0 || region.clips.every((clip) => this.#allows(clip, windings));
  }

  #allows(clip: Region[], windings: Windings): boolean {
    let allowed = this.#allowed.get(clip);
    if (allowed === undefined) {
      const top = clip.findLast((region) => this.#covers(region, windings));
      allowed = top !== undefined && !top.erases;
      this.#allowed.set(clip, allowed);
    }
    return allowed;
  }
}
