/** Draws elements under their clips, masks and other effects. */
import type { Matrix, Point } from "@bezarc/core";
import { compose } from "@bezarc/core/adapter";
import { boxOf, IDENTITY } from "@bezarc/core/internal";
import type { Element } from "../document/element.js";
import { boxSpace, type Rect, rectOf } from "./boxes.js";
import { enter } from "./contexts.js";
import { checkpointOf, Painted } from "./effects.js";
import { activeFilters } from "./filters.js";
import type { Context, Reading } from "./reading.js";
import { isLocalUrl, type Style } from "./style.js";
import type { Region } from "./types.js";

type Painter = (context: Context) => void;

/** The properties that change an element's look in a way that plain fills cannot show. */
const EFFECTS = ["mask", "filter", "mask-image", "mix-blend-mode", "offset-path", "all"];

function isSet(effect: string, style: Style): boolean {
  const value = style(effect) ?? "none";
  return value !== "none" && value !== "normal" && (effect !== "filter" || !!activeFilters(value));
}

/** The bounding box of what is drawn in a context, in its own units. */
function measured(draw: Painter, context: Context): Rect {
  const points: Point[] = [];
  draw({ ...context, matrix: IDENTITY, points });
  return rectOf(boxOf(points));
}

export class Scopes {
  /** @param drawAll Draws the content of a clip or a mask. */
  constructor(
    private readonly reading: Reading,
    private readonly drawAll: (elements: Element[], context: Context) => void,
  ) {}

  /** Draws in an element's own context, and under its clip and effects. */
  within(element: Element, style: Style, outer: Context, draw: Painter): void {
    const { reading } = this;
    const context = enter(element, style, outer, reading, (inside) => measured(draw, inside));
    if (!context) return;
    if (context.points || element.name === "mask") return void draw(context);
    const effects = EFFECTS.filter((effect) => isSet(effect, style));
    // A thorough reading applies effects afterwards, when it knows what they apply to.
    const waits = reading.options.thorough && !outer.clip;
    if (!waits && effects.length > 0) reading.notes.unsupported(element, `has a ${effects[0]}`);

    const value = style("clip-path") ?? "none";
    const path = value === "none" ? undefined : reading.target(value);
    if (path?.name !== "clipPath") {
      const isGone = waits && isLocalUrl(value);
      if (isGone) reading.notes.warn(element, `has a clip-path that refers to nothing: ${value}`);
      else if (value !== "none")
        reading.unsupported(element, `has the unknown clip-path ${value}`, context);
    } else if (path.attributes.clipPathUnits !== "objectBoundingBox") {
      context.clips = [...context.clips, this.#clip(path, context)];
    } else if (waits) effects.push("clip-path");
    else reading.notes.unsupported(element, "has a clip-path in objectBoundingBox units");

    const checkpoint = waits && effects.length > 0 && checkpointOf(reading);
    draw(context);
    if (!checkpoint) return;
    // The root is a box of the page, and its effects go by that box.
    let box: Rect | undefined = element.parent
      ? undefined
      : [0, 0, reading.size.width, reading.size.height];
    const space = (matrix = context.matrix) => {
      box ??= measured(draw, context);
      return boxSpace(box, matrix);
    };
    const painted = new Painted(element, context, reading, checkpoint, space);
    if (!painted.isEmpty) for (const effect of effects) this.#apply(effect, context, painted);
  }

  #apply(effect: string, context: Context, painted: Painted): void {
    const value = context.style(effect) ?? "";
    const target = this.reading.target(value);
    if (effect === "filter") painted.filter(activeFilters(value));
    else if (effect === "mask" || effect === "mask-image") {
      painted.mask(target, (mask, matrix) => this.#content(mask, { ...context, matrix }));
    } else if (effect === "clip-path") {
      const box = painted.boundingSpace(IDENTITY);
      painted.clip(box && target ? this.#clip(target, context, box) : []);
    } else if (effect === "mix-blend-mode") painted.refuseInPlace(`has a ${effect}`);
    else painted.refuse(`has a ${effect}`);
  }

  /** @param box The map onto the bounding box, for a clip in its units. */
  #clip(path: Element, context: Context, box?: Matrix): Region[] {
    const clip: Region[] = [];
    this.#content(path, { ...context, clip }, box);
    return clip;
  }

  /** Draws what a clip or a mask holds, which inherits from where it stands in the document. */
  #content(holder: Element, context: Context, box?: Matrix): void {
    const style = this.reading.properties.inTree(holder);
    this.within(holder, style, { ...context, clips: [], user: undefined }, (inside) =>
      this.drawAll(
        holder.children,
        box ? { ...inside, matrix: compose(inside.matrix, box) } : inside,
      ),
    );
  }
}
