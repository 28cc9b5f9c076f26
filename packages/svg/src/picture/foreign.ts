/** Text, images and foreign content, which are never drawn. Only where they may lie is worked out. */
import { type Element, hrefOf } from "../document/element.js";
import { resolveLength } from "../document/lengths.js";
import { boxOutline, type Rect } from "./boxes.js";
import { lengthsFrom } from "./geometry.js";
import { paintOf } from "./paint.js";
import type { Context, Reading } from "./reading.js";
import { fontSizeIn, isHidden } from "./style.js";

export const FOREIGN = new Map([
  ["text", "text"],
  ["image", "an image"],
  ["foreignObject", "foreign content"],
]);

export function noteForeign(element: Element, context: Context, reading: Reading): undefined {
  const { name, text, children } = element;
  const what = `is ${FOREIGN.get(name)}`;
  if (name === "text" && !text.trim() && children.length === 0) return;
  if (!reading.options.thorough) return reading.unsupported(element, what, context);
  const { box, opacity } = (name === "text" ? textExtent : frameExtent)(element, context, reading);
  if (opacity === 0) return;
  const contours = box?.every(Number.isFinite) ? boxOutline(box, context.matrix) : undefined;
  reading.unsupported(element, what, { ...context, opacity: opacity * context.opacity }, contours);
}

interface Extent {
  box: Rect | undefined;
  opacity: number;
}

function frameExtent(element: Element, context: Context): Extent {
  const { name, attributes, children } = element;
  const isEmpty =
    name === "image" ? !hrefOf(element) : children.length === 0 && !element.text.trim();
  // An image with no size takes that of its file.
  const box = lengthsFrom(attributes, { x: "0", y: "0", width: "", height: "" }, context);
  return {
    box: typeof box === "string" ? undefined : box,
    opacity: isEmpty || isHidden(context.style) ? 0 : 1,
  };
}

/** No glyph is taken to be wider or higher than this, in ems. */
const GLYPH = 1.25;
const UNBOUNDED = ["letter-spacing", "word-spacing", "writing-mode", "baseline-shift"];

/** The box of every place where the text may start, widened by its length each way that it may run. */
function textExtent(text: Element, outer: Context, reading: Reading): Extent {
  const { properties } = reading;
  const low = { x: Infinity, y: Infinity };
  const high = { x: -Infinity, y: -Infinity };
  let [opacity, length, size, backward] = [0, 0, 0, false];

  const visit = (span: Element, context: Context) => {
    const { attributes, name } = span;
    const { style, fontSize = Number.NaN } = context;
    for (const axis of ["x", "y"] as const) {
      const list = attributes[axis]?.trim() || (span === text ? "0" : "");
      for (const each of list.match(/[^\s,]+/g) ?? []) {
        const place = resolveLength(axis, each, context) ?? Number.NaN;
        low[axis] = Math.min(low[axis], place);
        high[axis] = Math.max(high[axis], place);
      }
    }
    const isMoved = name === "textPath" || attributes.dx || attributes.dy || attributes.textLength;
    if (
      isMoved ||
      UNBOUNDED.some((each) => !/^(0|0px|normal|baseline|lr-tb)$/.test(style(each) ?? "0"))
    ) {
      length = Number.NaN;
    }
    if ((span.text.trim() || name === "tref") && !isHidden(style)) {
      const paints = (["fill", "stroke"] as const).map((each) => paintOf(each, context, reading));
      opacity = Math.max(opacity, paints[0].opacity, paints[1].opacity);
      length += GLYPH * fontSize * span.text.length;
      size = Math.max(size, GLYPH * fontSize);
      backward ||= (style("text-anchor") ?? "start") !== "start" || style("direction") === "rtl";
    }
    for (const child of span.children) {
      if (!/^(tspan|textPath|tref|a)$/.test(child.name)) continue;
      const inner = properties.styleOf(child, style);
      if (inner("display") === "none") continue;
      visit(child, { ...context, style: inner, fontSize: fontSizeIn(inner) });
    }
  };
  visit(text, outer);
  const left = low.x - (backward ? length : 0);
  return { box: [left, low.y - size, high.x + length - left, high.y - low.y + 2 * size], opacity };
}
