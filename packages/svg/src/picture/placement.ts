/** An element's transform, about its origin in its reference box. */
import type { Matrix } from "@bezarc/core";
import { compose } from "@bezarc/core/adapter";
import { IDENTITY } from "@bezarc/core/internal";
import type { Element } from "../document/element.js";
import { parseLength, resolveLength, type Size } from "../document/lengths.js";
import type { Rect } from "./boxes.js";
import { listMatrix, transformListOf } from "./css-transforms.js";
import { SHAPES } from "./geometry.js";
import type { Context } from "./reading.js";
import { translation } from "./transforms.js";

const SIDES: Record<string, string | undefined> = {
  left: "0%",
  top: "0%",
  center: "50%",
  right: "100%",
  bottom: "100%",
};

/** NaN where it cannot be told. */
function originIn([left, top, width, height]: Rect, text: string, { fontSize }: Context): number[] {
  const [first, second = "center", depth = "0"] = text.split(/\s+/);
  const isSwapped = /top|bottom/.test(first) || /left|right/.test(second);
  const [x, y, z] = (isSwapped ? [second, first, depth] : [first, second, depth]).map(
    (word, i) => parseLength(SIDES[word] ?? word, i === 0 ? width : height, fontSize) ?? Number.NaN,
  );
  return [left + x, top + y, z];
}

/** Browsers only estimate the box of a stroke, but for that of a rectangle or an ellipse. */
function referenceBox(
  element: Element,
  context: Context,
  measure: (context: Context) => Rect,
): Rect | undefined {
  const { name, parent } = element;
  const { style } = context;
  const kind = style("transform-box") ?? "view-box";
  const viewport = context.viewport as Size;
  if (kind === "view-box" || !parent) return [0, 0, viewport.width, viewport.height];
  if (/^(svg|symbol|clipPath)$/.test(name)) return undefined;
  const [x, y, width, height] = measure(context);
  if (kind === "fill-box" || kind === "content-box") return [x, y, width, height];
  if (SHAPES.has(name) && (style("stroke") ?? "none") === "none") return [x, y, width, height];
  const isPlain =
    /^(rect|circle|ellipse)$/.test(name) && style("vector-effect") !== "non-scaling-stroke";
  const stroke = isPlain ? resolveLength("r", style("stroke-width") ?? "1", context) : undefined;
  if (stroke === undefined) return undefined;
  return [x - stroke / 2, y - stroke / 2, width + stroke, height + stroke];
}

/** An element's own transform, or words for why it cannot be told. */
export function placementOf(
  element: Element,
  context: Context,
  measure: (context: Context) => Rect,
): Matrix | string {
  const { style } = context;
  const list = transformListOf(style);
  if (list === "") return IDENTITY;
  const box = referenceBox(element, context, measure);
  if (!box) return `the unknown transform-box "${style("transform-box")}"`;
  const origin = style("transform-origin") ?? "center";
  const [x, y, z] = originIn(box, origin, context);
  if (Number.isNaN(x + y + z)) return `the unknown transform-origin "${origin}"`;
  const matrix = listMatrix(list, style, { width: box[2], height: box[3] }, z);
  if (!matrix) return `the unknown transform "${list}"`;
  // Some icon sets put rotate(360deg) on the root.
  if (matrix.every((value, i) => Math.abs(value - IDENTITY[i]) < 1e-12)) return IDENTITY;
  return [translation(x, y), matrix, translation(-x, -y)].reduce(compose);
}
