/** One layer of a glyph, with the values that its shapes came from. */
import type { Matrix } from "@bezarc/core";
import { compose } from "@bezarc/core/adapter";
import type { Anchor, Component, SourceDrawing } from "../family.js";
import { malformed } from "../files/errors.js";
import { checkPointCount, readContour } from "../read-contours.js";
import type { Font, PlistFile, StoredGlyph } from "./font.js";
import { attachedNodes } from "./hints.js";
import { readNodes } from "./nodes.js";
import type { Value } from "./plist.js";
import { isSmart } from "./roles.js";
import { get, listAt, numberAt, numbersAt, partsOf, stringAt } from "./values.js";

export interface GlyphsDrawing extends SourceDrawing {
  source: PlistFile;
  dict: Value;
  /** The list that hints count in: paths in format 2, and in format 3 components too. */
  shapes: Value[];
  /** One for each contour, and one for each part. */
  pathDicts: Value[];
  componentDicts: Value[];
}

/** The attributes by which a shape is stroked or cuts others out, and those that colour it. */
const STROKE = /^(stroke(Width|Height)|mask)$/;
const PAINT = /^(stroke|mask|fill|gradient|shadow)/;

function matrixOf(component: Value): Matrix {
  if (get(component, "transform")) {
    const [a, b, c, d, x, y] = numbersAt(component, "transform", [1, 0, 0, 1, 0, 0]);
    return [a, b, c, d, x, y];
  }
  // Without the last digits, a right angle gives exact zeros.
  const of = (ratio: (radians: number) => number, degrees: number) =>
    Number(ratio((degrees * Math.PI) / 180).toFixed(14));
  const angle = numberAt(component, "angle", 0);
  const [cos, sin] = [of(Math.cos, angle), of(Math.sin, angle)];
  const [x, y] = numbersAt(component, "pos", [0, 0]);
  const [wide, high] = numbersAt(component, "scale", [1, 1]);
  const [across, up] = numbersAt(component, "slant", [0, 0]).map((slant) => of(Math.tan, slant));
  return compose([1, up, across, 1, x, y], [wide * cos, wide * sin, -high * sin, high * cos, 0, 0]);
}

function componentOf(dict: Value, { format, glyphs }: Font): Component {
  const base = stringAt(dict, format === 2 ? "name" : "ref");
  const glyph = glyphs.get(base);
  return {
    base,
    matrix: matrixOf(dict),
    anchor: get(dict, "anchor")?.text,
    isSmart: (glyph && isSmart(glyph)) || get(dict, "attr", "reversePaths") !== undefined,
  };
}

function anchorOf(dict: Value, format: Font["format"]): Anchor {
  const [x, y] = numbersAt(dict, format === 2 ? "position" : "pos", [0, 0]);
  return { name: get(dict, "name")?.text ?? "", x, y };
}

function unicodesOf({ dict }: StoredGlyph, format: Font["format"]): number[] {
  const value = get(dict, "unicode");
  return (value ? partsOf(value).filter(Boolean) : []).map((part) => {
    const code = Number(format === 2 ? `0x${part.trim()}` : part);
    if (Number.isInteger(code)) return code;
    throw malformed(`unicode must be a code point, not "${part}"`, value);
  });
}

function keepsOverlaps(shapes: Value[], text: string): boolean {
  const attributes = shapes.map((shape) => [...(get(shape, "attr")?.entries ?? [])]);
  const paints = attributes.map((entries) =>
    entries.flatMap(([key, { start, end }]) => (PAINT.test(key) ? text.slice(start, end) : [])),
  );
  return (
    new Set(paints.map(String)).size > 1 || attributes.flat().some(([key]) => STROKE.test(key))
  );
}

export function readDrawing(font: Font, glyph: StoredGlyph, dict: Value): GlyphsDrawing {
  const { format } = font;
  const { name, file: source } = glyph;
  const shapes = listAt(dict, format === 2 ? "paths" : "shapes");
  const componentDicts =
    format === 2 ? listAt(dict, "components") : shapes.filter((shape) => get(shape, "ref"));
  const lists = shapes.map((shape) => readNodes(shape, source.text));
  checkPointCount(lists);
  const parts = componentDicts.map((component) => componentOf(component, font));
  return {
    name,
    file: source.path,
    unicodes: unicodesOf(glyph, format),
    advance: numberAt(dict, "width", 0),
    components: parts.map(({ base }) => base),
    contours: lists.filter(({ length }) => length > 0).map(readContour),
    parts,
    anchors: listAt(dict, "anchors").map((anchor) => anchorOf(anchor, format)),
    fixed: new Set(attachedNodes(dict, lists)),
    // They hang on nodes, and follow them.
    hasHints: false,
    keepsOverlaps: keepsOverlaps(shapes, source.text),
    source,
    dict,
    shapes,
    pathDicts: shapes.filter((_, i) => lists[i].length > 0),
    componentDicts,
  };
}
