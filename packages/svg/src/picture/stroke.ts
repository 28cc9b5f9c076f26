/** A shape's stroke, from its properties to its outline in the viewport. */
import { type Contour, type Segment, type Stroke, transformContour } from "@bezarc/core/adapter";
import { IDENTITY, stretchOf } from "@bezarc/core/internal";
import type { Element } from "../document/element.js";
import { parseNumbers, resolveLength } from "../document/lengths.js";
import { outlinesOf } from "./contours.js";
import type { Context, Reading } from "./reading.js";

/** How far the offset of a Bézier curve or an ellipse may stray, as a share of the picture's height. */
const TOLERANCE = 1 / 4000;

const CAPS = ["butt", "round", "square"] as const;
const JOINS = ["round", "bevel"] as const;

/** Words name a length that cannot be resolved. */
function strokeOf(shape: Element, context: Context): Stroke | string {
  const value = (name: string) => context.style(`stroke-${name}`);
  const dashes = value("dasharray") ?? "none";
  const texts = [value("width") ?? "1", value("dashoffset") ?? "0"].concat(
    dashes === "none" ? [] : dashes.split(/[\s,]+/).filter(Boolean),
  );
  // Percentages are of the viewport's diagonal, as for a radius.
  const lengths = texts.map((text) => resolveLength("r", text, context));
  const bad = lengths.indexOf(undefined);
  if (bad >= 0) return `the length "${texts[bad]}" in its stroke, which cannot be resolved`;
  const [width, dashOffset, ...dash] = lengths as number[];
  const [miterLimit] = parseNumbers(value("miterlimit") ?? "") ?? [];
  const [pathLength] = parseNumbers(shape.attributes.pathLength ?? "") ?? [];
  const [cap, join] = [value("linecap"), value("linejoin")];
  return {
    width,
    cap: CAPS.find((each) => each === cap),
    join: JOINS.find((each) => each === join),
    miterLimit: miterLimit >= 0 ? Math.max(miterLimit, 1) : undefined,
    dash,
    dashOffset,
    pathLength: pathLength > 0 ? pathLength : undefined,
  };
}

/** Outlines to be filled nonzero, or words for why there are none. */
export function strokeOutlines(
  shape: Element,
  contours: Contour[],
  context: Context,
  reading: Reading,
): Segment[][] | string {
  const stroke = strokeOf(shape, context);
  if (typeof stroke === "string") return stroke;
  let { matrix } = context;
  if (matrix[0] * matrix[3] === matrix[1] * matrix[2]) return [];
  if (context.style("vector-effect") === "non-scaling-stroke") {
    contours = contours.map((contour) => transformContour(contour, matrix));
    matrix = IDENTITY;
  }
  const stretch = stretchOf(matrix);
  const tolerance = Math.min((TOLERANCE * reading.size.height) / stretch, stroke.width / 20);
  if (!(tolerance > 0)) return [];
  return outlinesOf(reading.contours.stroke(contours, { ...stroke, tolerance }), matrix);
}
