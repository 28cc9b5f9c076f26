/** What holds inside an element: its transform, opacity, inherited styles and viewport. */
import { compose } from "@bezarc/core/adapter";
import { IDENTITY } from "@bezarc/core/internal";
import type { Element } from "../document/element.js";
import { fontSizeOf, type Size, viewBoxOf } from "../document/lengths.js";
import { MOST_DEPTH } from "../document/parse.js";
import { boxClip } from "./boxes.js";
import { lengthsFrom } from "./geometry.js";
import { parseOpacity } from "./paint.js";
import type { Context, Reading } from "./reading.js";
import { transformOf, translation, viewBoxTransform } from "./transforms.js";

/** This counts each copy that <use> or a clip makes. */
const MOST_ELEMENTS = 100_000;

/** The context inside an element, or undefined if nothing of it can be drawn. */
export function enter(element: Element, outer: Context, reading: Reading): Context | undefined {
  const { properties } = reading;
  if (++reading.entered > MOST_ELEMENTS) {
    throw new RangeError("The picture expands beyond the limit of 100,000 elements");
  }
  if (outer.trail.includes(element)) return reading.notes.unsupported(element, "refers to itself");
  if (outer.trail.length >= MOST_DEPTH) {
    throw new RangeError(`References nest beyond the limit of ${MOST_DEPTH}`);
  }
  const inherited = properties.inheriting(element, outer.inherited);
  const isMask = element.name === "mask";
  const opacity =
    outer.clip || isMask
      ? 1
      : outer.opacity * parseOpacity(properties.computed(element, "opacity", inherited));
  if (opacity === 0) return undefined;
  const fontSize = fontSizeOf(element, properties.styles, outer.fontSize);
  const { clips, clip, viewport } = outer;
  const trail = [...outer.trail, element];
  const context = {
    matrix: outer.matrix,
    inherited,
    opacity,
    clips,
    clip,
    trail,
    viewport,
    fontSize,
  };

  const transform = isMask ? IDENTITY : transformOf(element, properties);
  if (typeof transform === "string")
    return reading.unsupported(element, `has ${transform}`, context);
  if (transform !== IDENTITY) context.matrix = compose(context.matrix, transform);
  if (element.name !== "use") return context;
  // A <use> is clipped after its x and y have moved it.
  const offset = lengthsFrom(element.attributes, { x: "0", y: "0" }, context);
  if (typeof offset === "string") return reading.unsupported(element, `has ${offset}`, context);
  context.matrix = compose(context.matrix, translation(offset[0], offset[1]));
  return context;
}

export const overflows = (element: Element, { properties }: Reading): boolean =>
  /^(visible|auto)$/.test(properties.keyword(element, "overflow") ?? "");

/**
 * The context for the children of an <svg> or a <symbol>, or undefined if it shows nothing.
 * @param user The <use> that draws it directly, if one does.
 */
export function inViewport(
  element: Element,
  context: Context,
  reading: Reading,
  user?: Element,
): Context | undefined {
  let { matrix, clips } = context;
  let size = context.viewport as Size;
  if (element.parent) {
    const { attributes } = element;
    const [width, height] = ["width", "height"].map(
      (name) => user?.attributes[name] ?? attributes[name],
    );
    const box = lengthsFrom(
      { ...attributes, width, height },
      { x: "0", y: "0", width: "100%", height: "100%" },
      context,
    );
    if (typeof box === "string") return reading.unsupported(element, `has ${box}`, context);
    size = { width: box[2], height: box[3] };
    if (!(size.width > 0 && size.height > 0)) return undefined;
    matrix = compose(matrix, translation(box[0], box[1]));
    if (!overflows(element, reading)) clips = [...clips, boxClip([0, 0, box[2], box[3]], matrix)];
  }
  const fitted = viewBoxTransform(element, size);
  // Most icons are drawn in their viewport's own units, so that no segment need be copied.
  const isSame = reading.options.thorough && fitted.every((value, i) => value === IDENTITY[i]);
  if (!isSame) matrix = compose(matrix, fitted);
  return {
    ...context,
    matrix,
    clips,
    viewport: viewBoxOf(element) ?? size,
  };
}
