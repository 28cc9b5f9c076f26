/** A glyph's file, with the elements that its points came from. */
import { malformed } from "./files/errors.js";
import { childrenOf, type Element, numberIn, readXml, type XmlFile } from "./files/xml.js";
import { type GlifPoint, POINT_TYPES, type ReadContour, readContour } from "./read-contours.js";
import type { SourceGlyph } from "./types.js";

const MOST_POINTS = 65_535;
const MOST_COORDINATE = 1e9;

export interface Glif extends SourceGlyph {
  contours: ReadContour[];
  /** The element of each. */
  elements: Element[];
  /** The scale and slant of each component. */
  scales: string[];
  xml: XmlFile;
}

function coordinate(element: Element, axis: "x" | "y"): number {
  const value = numberIn(element.attributes[axis], axis, element);
  if (Math.abs(value) <= MOST_COORDINATE) return value;
  const error = new RangeError(`${axis} must be within the limit of ±1e9, not ${value}`);
  throw Object.assign(error, { line: element.line });
}

function pointOf(element: Element): GlifPoint {
  const { type: given = "offcurve", smooth = "no" } = element.attributes;
  const type = POINT_TYPES.find((each) => each === given);
  if (!type) throw malformed(`A point cannot have the type "${given}"`, element);
  if (smooth !== "yes" && smooth !== "no") {
    throw malformed(`smooth must be "yes" or "no", not "${smooth}"`, element);
  }
  const [x, y] = [coordinate(element, "x"), coordinate(element, "y")];
  return { x, y, type, smooth: smooth === "yes", element };
}

function unicodeOf(element: Element): number {
  const { hex = "" } = element.attributes;
  if (/^\s*(0x)?[\da-f]{1,8}\s*$/i.test(hex)) return Number.parseInt(hex, 16);
  throw malformed(`hex must be a code point, not "${hex}"`, element);
}

function scaleOf({ attributes }: Element): string {
  const { xScale = 1, xyScale = 0, yxScale = 0, yScale = 1 } = attributes;
  return [xScale, xyScale, yxScale, yScale].map(Number).join(" ");
}

function contoursOf(
  outline: Element | undefined,
  oldFormat: boolean,
): Pick<Glif, "contours" | "elements"> {
  const all = childrenOf(outline, "contour");
  const lists = all.map((contour) => childrenOf(contour, "point"));
  if (lists.reduce((sum, { length }) => sum + length, 0) > MOST_POINTS) {
    throw new RangeError("The glyph exceeds the limit of 65,535 points");
  }
  // UFO 2 stores an anchor as a contour of one named point.
  const isAnchor = ([{ attributes }, next]: Element[]) =>
    oldFormat && !next && attributes.type === "move" && attributes.name !== undefined;
  const drawn = [...all.keys()].filter((i) => lists[i].length > 0 && !isAnchor(lists[i]));
  return {
    contours: drawn.map((i) => readContour(lists[i].map(pointOf))),
    elements: drawn.map((i) => all[i]),
  };
}

export const readGlif = (name: string, file: string): Glif =>
  readXml(file, "glyph", (xml) => {
    const { root } = xml;
    const { format = "1" } = root.attributes;
    if (format !== "1" && format !== "2") {
      throw malformed(`The glyph's format must be 1 or 2, not "${format}"`, root);
    }
    const [outline, second] = childrenOf(root, "outline");
    if (second) throw malformed("A glyph has only one <outline>", second);
    const [advance] = childrenOf(root, "advance");
    const components = childrenOf(outline, "component");
    return {
      name,
      file,
      unicodes: childrenOf(root, "unicode").map(unicodeOf),
      advance: numberIn(advance?.attributes.width ?? "0", "width", advance),
      components: components.map(({ attributes }) => attributes.base ?? ""),
      ...contoursOf(outline, format === "1"),
      scales: components.map(scaleOf),
      xml,
    };
  });
