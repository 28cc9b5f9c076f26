/** A glyph's file, with the elements that its points came from. */
import type { Anchor, Component, SourceDrawing } from "../family.js";
import { malformed, naming } from "../files/errors.js";
import { coordinateIn } from "../files/numbers.js";
import { checkPointCount, POINT_TYPES, readContour, type SourcePoint } from "../read-contours.js";
import { type Reference, referencesIn } from "./indices.js";
import { colourLayersIn } from "./ufo.js";
import { childrenOf, numberIn, readXml, type XmlElement, type XmlFile } from "./xml.js";

/** Such as public.postscript.hints, public.truetype.instructions and com.fontlab.hintData. */
const HINT_KEY = /hint|truetype\.instructions|ttprogram|\.tth$/i;

export interface Glif extends SourceDrawing {
  xml: XmlFile;
  outline: XmlElement | undefined;
  contourElements: XmlElement[];
  componentElements: XmlElement[];
  /** The dictionary of its lib, and what in there counts points. */
  lib: XmlElement | undefined;
  references: Reference[];
  /** The layers that draw it in colour, if it names its own. */
  colourLayers: string[] | undefined;
}

function coordinate(element: XmlElement, axis: "x" | "y"): number {
  const text = element.attributes[axis];
  if (text === undefined) throw malformed(`<${element.name}> has no ${axis}`, element);
  return coordinateIn(text, axis, element);
}

const anchorOf = (element: XmlElement): Anchor => ({
  name: element.attributes.name ?? "",
  x: coordinate(element, "x"),
  y: coordinate(element, "y"),
});

function pointOf(element: XmlElement): SourcePoint {
  const { type: given = "offcurve", smooth = "no" } = element.attributes;
  const type = POINT_TYPES.find((each) => each === given);
  if (!type) throw malformed(`A point cannot have the type "${given}"`, element);
  if (smooth !== "yes" && smooth !== "no") {
    throw malformed(`smooth must be "yes" or "no", not "${smooth}"`, element);
  }
  const [x, y] = [coordinate(element, "x"), coordinate(element, "y")];
  return { x, y, type, smooth: smooth === "yes", stored: element };
}

function unicodeOf(element: XmlElement): number {
  const { hex = "" } = element.attributes;
  if (/^\s*(0x)?[\da-f]{1,8}\s*$/i.test(hex)) return Number.parseInt(hex, 16);
  throw malformed(`hex must be a code point, not "${hex}"`, element);
}

function componentOf(element: XmlElement): Component {
  const number = (name: string, usual: string) =>
    numberIn(element.attributes[name] ?? usual, name, element);
  const matrix = [
    number("xScale", "1"),
    number("xyScale", "0"),
    number("yxScale", "0"),
    number("yScale", "1"),
    number("xOffset", "0"),
    number("yOffset", "0"),
  ] as const;
  return { base: element.attributes.base ?? "", matrix };
}

function contoursOf(
  outline: XmlElement | undefined,
  oldFormat: boolean,
): Pick<Glif, "contours" | "contourElements"> & { oldAnchors: XmlElement[] } {
  const all = childrenOf(outline, "contour");
  const lists = all.map((contour) => childrenOf(contour, "point"));
  checkPointCount(lists);
  // UFO 2 stores an anchor as a contour of one named point.
  const isAnchor = ([{ attributes }, next]: XmlElement[]) =>
    oldFormat && !next && attributes.type === "move" && attributes.name !== undefined;
  const drawn = [...all.keys()].filter((i) => lists[i].length > 0 && !isAnchor(lists[i]));
  return {
    contours: drawn.map((i) => readContour(lists[i].map(pointOf))),
    contourElements: drawn.map((i) => all[i]),
    oldAnchors: lists.filter((points) => points.length > 0 && isAnchor(points)).flat(),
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
    const componentElements = childrenOf(outline, "component");
    const parts = componentElements.map(componentOf);
    const { contours, contourElements, oldAnchors } = contoursOf(outline, format === "1");
    const [lib] = childrenOf(root, "lib").flatMap((each) => childrenOf(each, "dict"));
    const references = referencesIn(lib, contours);
    return {
      name,
      file,
      unicodes: childrenOf(root, "unicode").map(unicodeOf),
      advance: numberIn(advance?.attributes.width ?? "0", "width", advance),
      components: parts.map(({ base }) => base),
      contours,
      parts,
      get anchors() {
        return naming(file, () => [...oldAnchors, ...childrenOf(root, "anchor")].map(anchorOf));
      },
      fixed: new Set(references.flatMap(({ held }) => held)),
      hasHints: childrenOf(lib, "key").some(
        ({ text }) => HINT_KEY.test(text) && !text.startsWith("com.schriftgestaltung"),
      ),
      xml,
      outline,
      contourElements,
      componentElements,
      lib,
      references,
      colourLayers: lib && colourLayersIn(lib),
    };
  });
