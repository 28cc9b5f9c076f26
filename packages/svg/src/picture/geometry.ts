/** The sizes of viewports and the path data of shapes. */
import type { Element } from "../document/element.js";
import {
  type Measures,
  parseLength,
  parseNumbers,
  type Size,
  viewBoxOf,
} from "../document/lengths.js";
import { GEOMETRY, lengthsOf, shapeData } from "../document/shapes.js";
import type { Properties } from "./properties.js";

export const SHAPES = new Set(["path", "circle", "ellipse", "rect", "line", "polyline", "polygon"]);

/** What browsers use where nothing sets one. */
export const FONT_SIZE = 16;

/** @throws RangeError if nothing gives the picture a size. */
export function rootSize(root: Element): Size {
  const box = viewBoxOf(root);
  const [width, height] = [root.attributes.width, root.attributes.height].map((text) =>
    parseLength(text ?? "", undefined, FONT_SIZE),
  );
  const ratio = box ? box.width / box.height : Number.NaN;
  const size = {
    width: width ?? (height === undefined ? (box?.width ?? 0) : height * ratio),
    height: height ?? (width === undefined ? (box?.height ?? 0) : width / ratio),
  };
  if (size.width > 0 && size.height > 0 && size.width + size.height < Infinity) return size;
  throw new RangeError("The picture has no size: give <svg> a viewBox, or a width and a height");
}

/** A shape's path data, or words for what is wrong with it. */
export function dataOf(
  shape: Element,
  properties: Properties,
  measures: Measures,
): { d: string } | string {
  const { name, attributes } = shape;
  if (GEOMETRY[name]) {
    const lengths = lengthsOf(name, (each) => properties.own(shape, each), measures);
    return typeof lengths === "string" ? lengths : { d: shapeData(name, lengths) };
  }
  if (name === "path") {
    const styled = properties.styled(shape, "d");
    return { d: styled?.replace(/^path\(\s*["']|["']\s*\)$/g, "") ?? attributes.d ?? "" };
  }
  // A line encloses nothing, so it matters only in that it may be stroked.
  if (name === "line") return { d: "M0 0h0" };
  const numbers = parseNumbers(attributes.points ?? "");
  if (!numbers) return "its points are malformed";
  return { d: numbers.length < 4 ? "" : `M${numbers.slice(0, numbers.length & ~1).join(" ")}` };
}
