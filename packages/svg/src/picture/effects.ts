/**
 * What a thorough reading does to an element's paint once it is drawn: masks, filters, and clips
 * that hang on its bounding box. An element that paints nothing needs none of them.
 */
import type { Matrix } from "@bezarc/core";
import { type Element, hrefOf } from "../document/element.js";
import { boxClip, boxOutline, type Rect } from "./boxes.js";
import { imageOf } from "./filters.js";
import { lengthsFrom } from "./geometry.js";
import type { Context, Reading } from "./reading.js";
import type { Fill, Region } from "./types.js";

/** How much a reading holds at some moment. */
interface Checkpoint {
  fills: number;
  missing: number;
}

export const checkpointOf = ({ fills, notes }: Reading): Checkpoint => ({
  fills: fills.length,
  missing: notes.missing.length,
});

/** A mask that lets through less than this hides, and opacities this close are the same. */
const SLIGHT = 0.06;

const WHITE = { color: "#ffffff", brightness: 1 };

const MARGINS = { x: "-10%", y: "-10%", width: "120%", height: "120%" };

/** What one element has painted since a checkpoint. */
export class Painted {
  readonly #fills: Fill[];
  /** Its fills, and the extents of what is unsupported in it. */
  readonly #regions: (Region & { opacity: number })[];

  constructor(
    private readonly element: Element,
    private readonly context: Context,
    private readonly reading: Reading,
    checkpoint: Checkpoint,
    /** The map from the unit square onto its bounding box, unless that has no area. */
    readonly boundingSpace: (matrix?: Matrix) => Matrix | undefined,
  ) {
    this.#fills = reading.fills.slice(checkpoint.fills);
    const extents = reading.notes.missing
      .slice(checkpoint.missing)
      .flatMap(({ extent }) => extent ?? []);
    this.#regions = [...this.#fills, ...extents];
  }

  get isEmpty(): boolean {
    return this.#regions.every(({ contours }) => contours.length === 0);
  }

  clip(...clips: Region[][]): void {
    const longer = new Map<Region[][], Region[][]>();
    for (const region of this.#regions) {
      const all = longer.get(region.clips) ?? [...region.clips, ...clips];
      longer.set(region.clips, all);
      region.clips = all;
    }
  }

  /** Notes an effect that is not read. Without contours, it may move the paint anywhere. */
  refuse(what: string, contours?: Region["contours"]): undefined {
    const opacity = this.#regions.reduce((most, each) => Math.max(most, each.opacity), 0);
    this.reading.unsupported(this.element, what, { ...this.context, opacity }, contours);
  }

  /** Notes an effect that is not read, but stays within the paint. */
  refuseInPlace(what: string): undefined {
    for (const fill of this.#fills) {
      if (this.reading.refused.has(fill)) continue;
      this.reading.refused.add(fill);
      const { contours, clips, opacity } = fill;
      this.reading.unsupported(this.element, what, { opacity, clips }, contours);
    }
  }

  filter(value: string): undefined {
    const { reading } = this;
    const isLocal = /^url\(\s*["']?#[^)]*\)$/i.test(value);
    const filter = isLocal ? reading.target(value) : undefined;
    if (isLocal && filter?.name !== "filter") {
      return reading.notes.warn(this.element, `has a filter that refers to nothing: ${value}`);
    }
    const frame = filter && this.#frameOf(filter, "filterUnits");
    // On a viewport, even a filter that changes nothing changes what is clipped.
    const isViewport = /^(svg|symbol)$/.test(this.element.name);
    const image = frame && !isViewport && !hrefOf(filter) && imageOf(filter, reading.properties);
    if (image) this.clip(image === "same" ? boxClip(frame.box, frame.matrix) : []);
    else this.refuse("has a filter", frame && boxOutline(frame.box, frame.matrix));
  }

  /** @param draw Draws the mask's content into the reading, under a matrix. */
  mask(mask: Element | undefined, draw: (mask: Element, matrix: Matrix) => void): undefined {
    if (mask?.name !== "mask") return this.refuseInPlace("has a mask that is not in the file");
    const { reading, context } = this;
    const frame = this.#frameOf(mask, "maskUnits");
    const inBox = mask.attributes.maskContentUnits === "objectBoundingBox";
    const matrix = inBox ? this.boundingSpace() : context.matrix;
    if (!frame || !matrix) return this.refuseInPlace("has a mask whose place cannot be told");

    const checkpoint = checkpointOf(reading);
    draw(mask, matrix);
    const content = reading.fills.splice(checkpoint.fills);
    const missing = reading.notes.missing.splice(checkpoint.missing);
    reading.notes.missing.push(...missing.filter(({ extent }) => !extent));
    const byAlpha = reading.properties.inTree(mask)("mask-type") === "alpha";
    const shown = byAlpha ? content.map((fill) => ({ ...fill, ...WHITE })) : content;
    this.clip(boxClip(frame.box, frame.matrix));
    if (missing.length === 0 && reading.options.compositing) {
      for (const region of this.#regions) region.masks = [...(region.masks ?? []), shown];
      return;
    }
    const clip = missing.length === 0 && asClip(shown);
    if (!clip) return this.refuseInPlace("has a mask that is not of flat, opaque shapes");
    this.clip(clip.regions);
    for (const region of this.#regions) region.opacity *= clip.opacity;
  }

  /** The rectangle outside which a mask or a filter shows nothing. */
  #frameOf({ attributes }: Element, units: string): { box: Rect; matrix: Matrix } | undefined {
    const inBox = attributes[units] !== "userSpaceOnUse";
    const viewport = inBox ? { width: 1, height: 1 } : this.context.viewport;
    const box = lengthsFrom(attributes, MARGINS, { viewport, fontSize: this.context.fontSize });
    const matrix = inBox ? this.boundingSpace() : this.context.matrix;
    if (typeof box === "string" || !matrix) return undefined;
    return { box: box[2] > 0 && box[3] > 0 ? box : [0, 0, 0, 0], matrix };
  }
}

/** A mask's content as a clip, if all that it shows it shows equally. */
function asClip(content: Fill[]) {
  const regions: Region[] = [];
  let shown: number | undefined;
  for (const { contours, rule, clips, brightness, opacity } of content) {
    if (opacity < SLIGHT) continue;
    const value = opacity * brightness;
    const erases = value < SLIGHT;
    if (!erases) shown ??= value;
    if (Math.abs(erases ? 1 - opacity : value - (shown ?? 0)) > SLIGHT) return undefined;
    regions.push({ contours, rule, clips, erases });
  }
  return { regions, opacity: shown ?? 1 };
}
