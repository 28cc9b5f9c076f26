/** What holds inside an element: its transform, opacity, styles and viewport. */
import { compose } from "@bezarc/core/adapter";
import { IDENTITY } from "@bezarc/core/internal";
import type { Element } from "../document/element.js";
import { type Size, viewBoxOf } from "../document/lengths.js";
import { MOST_DEPTH } from "../document/parse.js";
import { boxClip, type Rect } from "./boxes.js";
import { lengthsFrom } from "./geometry.js";
import { isValid } from "./grammar.js";
import { parseOpacity } from "./paint.js";
import { placementOf } from "./placement.js";
import type { Context, Reading } from "./reading.js";
import { FONT_SIZE, fontSizeIn, overflows, type Style } from "./style.js";
import { translation, viewBoxTransform } from "./transforms.js";

/** The context that nothing has transformed, faded or clipped yet. */
export const outermost = (style: Style, viewport: Size): Context => ({
  matrix: IDENTITY,
  style,
  user: undefined,
  opacity: 1,
  groups: [],
  clips: [],
  clip: undefined,
  points: undefined,
  trail: [],
  viewport,
  fontSize: FONT_SIZE,
});

/**
 * The context inside an element, or undefined if nothing of it can be drawn.
 * @param measure Gives the bounding box of the element's content.
 */
export function enter(
  element: Element,
  style: Style,
  outer: Context,
  reading: Reading,
  measure: (context: Context) => Rect,
): Context | undefined {
  reading.countElement();
  if (outer.trail.includes(element)) return reading.notes.unsupported(element, "refers to itself");
  if (outer.trail.length >= MOST_DEPTH) {
    throw new RangeError(`References nest beyond the limit of ${MOST_DEPTH}`);
  }
  const trail = [...outer.trail, element];
  const context = { ...outer, style, trail, fontSize: fontSizeIn(style) };
  if (element.name === "mask") return { ...context, opacity: 1, groups: [] };

  const opacity = outer.clip || outer.points ? 1 : parseOpacity(style("opacity"));
  if (opacity === 0) return undefined;
  if (opacity < 1) {
    context.opacity *= opacity;
    context.groups = [...outer.groups, { opacity }];
  }
  const transform = placementOf(element, context, measure);
  if (typeof transform === "string")
    return reading.unsupported(element, `has ${transform}`, context);
  if (transform !== IDENTITY) context.matrix = compose(context.matrix, transform);
  // The clip and the effects of an inner viewport are in the units of its viewBox.
  const isViewport = element.name === "svg" || element.name === "symbol";
  if (isViewport && element.parent) return inViewport(element, context, reading);
  if (element.name !== "use") return context;
  // A <use> is clipped after its x and y have moved it.
  const offset = lengthsFrom({ x: style("x"), y: style("y") }, { x: "0", y: "0" }, context);
  if (typeof offset === "string") return reading.unsupported(element, `has ${offset}`, context);
  context.matrix = compose(context.matrix, translation(offset[0], offset[1]));
  return context;
}

/** The context for the children of an <svg> or a <symbol>, or undefined if it shows nothing. */
export function inViewport(
  element: Element,
  context: Context,
  reading: Reading,
): Context | undefined {
  let { matrix, clips } = context;
  let size = context.viewport as Size;
  if (element.parent) {
    const { attributes } = element;
    const user = context.trail.at(-2)?.name === "use" ? context.trail.at(-2) : undefined;
    const [width, height] = ["width", "height"].map(
      (name) => user?.attributes[name] ?? attributes[name],
    );
    // Chromium takes such a size for 0, and the standard for 100%.
    const odd = ["width", "height"].find((name) => !isValid("x", user?.attributes[name] ?? "0"));
    if (user && odd)
      return reading.unsupported(
        user,
        `has ${odd}="${user.attributes[odd]}", over which browsers differ`,
        context,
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
  }
  // The picture's own viewport is no clip, unless a transform has moved it.
  const isClip = element.parent || (matrix !== IDENTITY && !reading.options.overflows);
  if (isClip && !overflows(context.style)) {
    clips = [...clips, boxClip([0, 0, size.width, size.height], matrix)];
  }
  const fitted = viewBoxTransform(element, size);
  // Most icons are drawn in their viewport's own units, so that no segment need be copied.
  const isSame = reading.options.thorough && fitted.every((value, i) => value === IDENTITY[i]);
  if (!isSame) matrix = compose(matrix, fitted);
  return { ...context, matrix, clips, viewport: viewBoxOf(element) ?? size };
}
