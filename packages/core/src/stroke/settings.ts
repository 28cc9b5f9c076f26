import { checkFinite, checkLength, checkObject, checkPositive, invalid } from "../base/check.js";

const CAPS = ["butt", "round", "square"] as const;
const JOINS = ["miter", "miter-clip", "arcs", "round", "bevel"] as const;

/** How a line is drawn: SVG's stroke properties, with SVG's defaults. */
export interface Stroke {
  /** A width of 0 draws nothing. */
  width: number;
  /** `"butt"` by default. */
  cap?: (typeof CAPS)[number];
  /** `"miter"` by default. `"arcs"` is drawn as `"miter"`, as renderers draw it. */
  join?: (typeof JOINS)[number];
  /** The longest miter, in widths: at least 1, and 4 by default. */
  miterLimit?: number;
  /** The lengths of dashes and gaps in turn. An odd number of them is taken twice. */
  dash?: readonly number[];
  /** How far into the pattern each subpath starts. */
  dashOffset?: number;
  /** The length of the whole path in the units of `dash` and `dashOffset`, if they have their own. */
  pathLength?: number;
  /** How far the offsets of Béziers and ellipses may stray: a thousandth of the width by default. */
  tolerance?: number;
}

/** `Stroke`, checked and filled in. */
export interface StrokeSettings extends Required<Omit<Stroke, "width" | "pathLength">> {
  /** Half the width. */
  half: number;
  pathLength: number | undefined;
  /** Of the curves that follow Béziers and ellipses. */
  degree: 2 | 3;
}

/** Curvature takes the cube of a length, which must neither overflow nor vanish. */
export const LARGEST = 1e50;

function checkOneOf(name: string, allowed: readonly string[], value: string): void {
  if (allowed.includes(value)) return;
  throw invalid(name, `one of ${allowed.map((each) => `"${each}"`).join(", ")}`, value);
}

export function checkMagnitude(name: string, value: number): void {
  checkLength(name, value);
  if (value > LARGEST) throw invalid(name, "within the limit of 1e50", value);
}

function patternOf(dash: readonly number[]): number[] {
  if (!Array.isArray(dash)) throw invalid("dash", "an array of lengths", dash);
  const pattern: number[] = [...dash];
  for (let i = 0; i < pattern.length; i++) checkMagnitude(`dash[${i}]`, pattern[i]);
  return pattern.length % 2 === 0 ? pattern : pattern.concat(pattern);
}

export function resolveStroke(stroke: Stroke, degree: 2 | 3): StrokeSettings {
  checkObject("stroke", stroke);
  const { width, cap = "butt", join = "miter", miterLimit = 4 } = stroke;
  const { dash = [], dashOffset = 0, pathLength, tolerance } = stroke;
  checkMagnitude("width", width);
  checkOneOf("cap", CAPS, cap);
  checkOneOf("join", JOINS, join);
  checkFinite("miterLimit", miterLimit);
  if (miterLimit < 1) throw invalid("miterLimit", "at least 1", miterLimit);
  checkFinite("dashOffset", dashOffset);
  if (pathLength !== undefined) checkLength("pathLength", pathLength);
  if (tolerance !== undefined) checkPositive("tolerance", tolerance);
  return {
    half: width / 2,
    cap,
    join,
    miterLimit,
    dash: patternOf(dash),
    dashOffset,
    pathLength,
    tolerance: tolerance ?? width / 1000,
    degree,
  };
}
