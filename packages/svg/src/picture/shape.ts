/** What one shape adds to the picture: a fill and a stroke, or a region of a clip. */

import type { Contour, Segment } from "@bezarc/core/adapter";
import { MARKERS } from "../document/css.js";
import type { Element } from "../document/element.js";
import { outlinesOf } from "./contours.js";
import { dataOf } from "./geometry.js";
import { type Paint, paintOf } from "./paint.js";
import type { Context, Reading } from "./reading.js";
import { strokeOutlines } from "./stroke.js";
import { isHidden, isLocalUrl, ruleIn } from "./style.js";
import type { Region } from "./types.js";

export function drawShape(shape: Element, context: Context, reading: Reading): undefined {
  const { style, clips, matrix, points } = context;
  const { options, size } = reading;
  if (!points && isHidden(style)) return;
  // A line encloses nothing, so its place matters only to its stroke.
  const isBare = shape.name === "line" && !options.strokes && !points;
  const data = isBare ? { d: "M0 0h0" } : dataOf(shape, context);
  if (typeof data === "string")
    return reading.unsupported(shape, `is not understood: ${data}`, context);
  const contours = reading.contoursOf(shape, data.d, context);
  if (points) {
    const tolerance = (context.viewport ?? size).height / 1e5;
    for (const point of reading.contours.pointsOf(contours, matrix, tolerance)) points.push(point);
    return;
  }
  const regionBy = (property: "fill-rule" | "clip-rule"): Region => ({
    contours: outlinesOf(contours, matrix),
    rule: ruleIn(style, property),
    clips,
  });
  if (context.clip) return void context.clip.push(regionBy("clip-rule"));
  if (data.d.trim() === "") return;

  const more = options.compositing && { groups: context.groups };
  const add = ({ problem, color, brightness, ...paint }: Paint, region: Region) => {
    const opacity = paint.opacity * context.opacity;
    if (problem)
      reading.unsupported(shape, `has ${problem}`, { ...context, opacity }, region.contours);
    else if (opacity > 0)
      reading.fills.push({ color, brightness, opacity, ...region, ...more, line: shape.line });
  };
  const fill = paintOf("fill", context, reading);
  const stroke = paintOf("stroke", context, reading);
  const outlines = stroke.opacity > 0 ? outlinesOfStroke(shape, contours, context, reading) : [];
  if (hasMarkers(shape, context, reading)) reading.unsupported(shape, "has markers", context);

  const addStroke = () => {
    if (outlines.length > 0) add(stroke, { contours: outlines, rule: "nonzero", clips });
  };
  const strokeFirst = outlines.length > 0 && isStrokeFirst(style("paint-order"));
  if (strokeFirst) addStroke();
  if (fill.opacity > 0) add(fill, regionBy("fill-rule"));
  if (!strokeFirst) addStroke();
}

/** What `paint-order` does not name comes last, in the usual order. */
const isStrokeFirst = (order = "") => /^\s*(markers\s+)?stroke\b/i.test(order);

function outlinesOfStroke(
  shape: Element,
  contours: Contour[],
  context: Context,
  reading: Reading,
): Segment[][] {
  if (!reading.options.strokes) {
    const hasWidth = Number.parseFloat(context.style("stroke-width") ?? "1") !== 0;
    if (hasWidth) reading.unsupported(shape, "has a stroke", context);
    return [];
  }
  const outlines = strokeOutlines(shape, contours, context, reading);
  if (typeof outlines !== "string") return outlines;
  reading.unsupported(shape, `has ${outlines}`, context);
  return [];
}

function hasMarkers({ name }: Element, { style }: Context, reading: Reading): boolean {
  if (!/path|line|poly/.test(name)) return false;
  return MARKERS.some((property) => {
    const value = style(property) ?? "none";
    if (value === "none") return false;
    // Editors leave references to markers that are gone, or that hold nothing.
    const isEmpty = isLocalUrl(value) && !reading.target(value)?.children.length;
    return !(reading.options.thorough && isEmpty);
  });
}
