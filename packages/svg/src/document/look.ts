/** As much of an element's paint as its neighbours need to know. */
import type { FillRule } from "@bezarc/core";
import { stretchOf } from "@bezarc/core/internal";
import { paintOf } from "../picture/paint.js";
import type { Context, Reading } from "../picture/reading.js";
import { isHidden, ruleIn } from "../picture/style.js";
import type { Element } from "./element.js";
import { resolveLength } from "./lengths.js";

export interface Look {
  fill: FillRule | undefined;
  /** Half the width of its stroke, as it is seen. */
  pad: number;
  /** Equal where no edge shows between two: that of its fill, and that of all of it if it has only one. */
  fillPaint: string | undefined;
  paint: string | undefined;
}

const UNPAINTED: Look = { fill: undefined, pad: 0, fillPaint: undefined, paint: undefined };

/** @param coat Equal for elements that are faded, filtered and cut as one. */
export function lookOf(element: Element, context: Context, reading: Reading, coat: string): Look {
  const { style, trail, matrix } = context;
  if (isHidden(style)) return UNPAINTED;
  if (element.name === "image") return { ...UNPAINTED, fill: "nonzero" };
  if (trail.some(({ name }) => name === "clipPath"))
    return { fill: ruleIn(style, "clip-rule"), pad: 0, fillPaint: coat, paint: coat };

  const [fill, stroke] = (["fill", "stroke"] as const).map((property) => {
    const { color, opacity, problem } = paintOf(property, context, reading);
    // A gradient mostly follows each element's own box, and so differs between them.
    return { shows: opacity > 0, key: opacity === 1 && !problem ? color + coat : undefined };
  });
  const width = stroke.shows ? (resolveLength("r", style("stroke-width") ?? "1", context) ?? 1) : 0;
  const scale = style("vector-effect") === "non-scaling-stroke" ? 1 : stretchOf(matrix);
  const isFilled = fill.shows && element.name !== "line";
  const keys = [...(isFilled ? [fill.key] : []), ...(width > 0 ? [stroke.key] : [])];
  return {
    fill: isFilled ? ruleIn(style, "fill-rule") : undefined,
    pad: (Math.max(width, 0) * scale) / 2,
    fillPaint: fill.key,
    paint: keys[0] === keys.at(-1) ? keys[0] : undefined,
  };
}
