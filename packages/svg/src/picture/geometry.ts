/** The sizes of viewports and the path data of shapes. */
import type { Element } from "../document/element.js";
import {
  type Measures,
  parseLength,
  resolveLength,
  type Size,
  viewBoxOf,
} from "../document/lengths.js";
import { GEOMETRY, lengthsOf, polygonData, shapeData } from "../document/shapes.js";
import { isValid } from "./grammar.js";
import type { Context } from "./reading.js";
import { FONT_SIZE } from "./style.js";

export const SHAPES = new Set(["path", "circle", "ellipse", "rect", "line", "polyline", "polygon"]);

/** Undefined if nothing gives the picture a size. */
export function rootSize(root: Element): Size | undefined {
  const box = viewBoxOf(root);
  const [width, height] = [root.attributes.width, root.attributes.height].map((text) =>
    parseLength(text ?? "", undefined, FONT_SIZE),
  );
  const ratio = box ? box.width / box.height : Number.NaN;
  const size = {
    width: width ?? (height === undefined ? (box?.width ?? 0) : height * ratio),
    height: height ?? (width === undefined ? (box?.height ?? 0) : width / ratio),
  };
  const isSize = size.width > 0 && size.height > 0 && size.width + size.height < Infinity;
  return isSize ? size : undefined;
}

/** Attributes as lengths, or words for the first that is none. Absent and invalid ones take the defaults. */
export function lengthsFrom(
  attributes: Element["attributes"],
  defaults: Record<string, string>,
  measures: Measures,
): number[] | string {
  const lengths: number[] = [];
  for (const name in defaults) {
    const given = attributes[name];
    const text = given && isValid("x", given) ? given : defaults[name];
    const length = resolveLength(name, text, measures);
    if (length === undefined) return `${name}="${text}", which cannot be resolved`;
    lengths.push(length);
  }
  return lengths;
}

/** A shape's path data, or words for what is wrong with it. */
export function dataOf(shape: Element, context: Context): { d: string } | string {
  const { name, attributes } = shape;
  if (GEOMETRY[name]) {
    const lengths = lengthsOf(name, context.style, context);
    return typeof lengths === "string" ? lengths : { d: shapeData(name, lengths) };
  }
  if (name === "path") {
    const styled = context.style("d");
    return { d: styled?.replace(/^none$|^path\(\s*["']|["']\s*\)$/gi, "") ?? attributes.d ?? "" };
  }
  if (name === "line") {
    const ends = lengthsFrom(attributes, { x1: "0", y1: "0", x2: "0", y2: "0" }, context);
    return typeof ends === "string" ? `it has ${ends}` : { d: `M${ends.join(" ")}` };
  }
  return polygonData(shape);
}
