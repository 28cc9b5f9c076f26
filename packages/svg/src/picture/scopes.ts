/** Draws elements under their clips, masks and other effects. */
import type { Matrix } from "@bezarc/core";
import type { Element } from "../document/element.js";
import { enter } from "./contexts.js";
import { markOf, Painted } from "./effects.js";
import type { Context, Reading } from "./reading.js";
import type { Region } from "./types.js";

export class Scopes {
  /** @param drawAll Draws the content of a clip or a mask. */
  constructor(
    private readonly reading: Reading,
    private readonly drawAll: (elements: Element[], context: Context) => void,
  ) {}

  /** Draws in an element's own context, and under its clip and effects. */
  within(element: Element, outer: Context, draw: (context: Context) => void): void {
    const { reading } = this;
    const context = enter(element, outer, reading);
    if (!context) return;
    const effects = reading.properties.effectsOn(element);
    // A thorough reading applies effects afterwards, when it knows what they apply to.
    const waits = reading.options.thorough && !outer.clip;
    if (!waits && effects.length > 0) reading.notes.unsupported(element, `has a ${effects[0]}`);

    const value = reading.properties.own(element, "clip-path") ?? "none";
    const path = value === "none" ? undefined : reading.target(value);
    if (path?.name !== "clipPath") {
      const isGone = waits && /^url\(\s*["']?#/.test(value);
      if (isGone) reading.notes.warn(element, `has a clip-path that refers to nothing: ${value}`);
      else if (value !== "none")
        reading.unsupported(element, `has the unknown clip-path ${value}`, context);
    } else if (path.attributes.clipPathUnits !== "objectBoundingBox") {
      context.clips = [...outer.clips, this.#clip(path, context)];
    } else if (waits) effects.push("clip-path");
    else reading.notes.unsupported(element, "has a clip-path in objectBoundingBox units");

    const mark = waits && effects.length > 0 && markOf(reading);
    draw(context);
    if (mark) this.#apply(effects, element, context, new Painted(element, context, reading, mark));
  }

  #apply(effects: string[], element: Element, context: Context, painted: Painted): void {
    if (painted.isEmpty) return;
    const { reading } = this;
    for (const effect of effects) {
      const target = reading.target(reading.properties.own(element, effect));
      if (effect === "filter") painted.filter(target);
      else if (effect === "mask" || effect === "mask-image") {
        painted.mask(target, (mask, matrix) => this.#mask(mask, context, matrix));
      } else if (effect === "clip-path") {
        const box = painted.boundingSpace();
        painted.clip(box && target ? this.#clip(target, context, box) : []);
      } else if (effect === "mix-blend-mode") painted.refuseInPlace(`has a ${effect}`);
      else painted.refuse(`has a ${effect}`);
    }
  }

  /** @param box The map onto the bounding box, for a clip in its units. */
  #clip(path: Element, context: Context, box?: Matrix): Region[] {
    const clip: Region[] = [];
    const inherited = this.reading.properties.ofAncestors(path.parent);
    const children = path.children.filter(({ name }) => name !== "g");
    const matrix = box ?? context.matrix;
    this.within(path, { ...context, matrix, clip, clips: [], inherited }, (inside) =>
      this.drawAll(children, inside),
    );
    return clip;
  }

  #mask(mask: Element, context: Context, matrix: Matrix): void {
    const inherited = this.reading.properties.ofAncestors(mask.parent);
    this.within(mask, { ...context, matrix, clips: [], inherited }, (inside) =>
      this.drawAll(mask.children, inside),
    );
  }
}
