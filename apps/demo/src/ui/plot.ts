import type { Point } from "@bezarc/core";
import { s } from "./dom.js";
import { path, polyline } from "./drawing.js";

interface Plot {
  label: string;
  /** Each x is a share of the way along. Two points at one x make a jump. */
  series: { classes: string; points: Point[] }[];
  /** The value that gets a dashed line. */
  level?: number;
  format: (value: number) => string;
  width?: number;
  height?: number;
}

const LEFT = 68;
const MARGIN = 10;
/** Labels any nearer would overlap. */
const LINE_HEIGHT = 13;

/** The x of a share of the way along a plot. */
export const plotX = (share: number, width: number): number => LEFT + share * (width - LEFT - 4);

/** Rules mark the level, zero, and the highest and lowest value. */
export function plot(given: Plot): SVGSVGElement {
  const { label, series, level = 0, format, width = 380, height = 150 } = given;
  const values = series.flatMap(({ points }) => points.map(({ y }) => y));
  const high = values.reduce((most, value) => Math.max(most, value), level);
  const low = values.reduce((least, value) => Math.min(least, value), 0);
  const yOf = (value: number) =>
    MARGIN + ((high - value) / (high - low || 1)) * (height - 2 * MARGIN);

  const marks: number[] = [];
  for (const value of [level, 0, high, low]) {
    if (marks.every((other) => Math.abs(yOf(other) - yOf(value)) > LINE_HEIGHT)) marks.push(value);
  }
  const rules = marks.flatMap((value) => [
    path(value === level ? "guide" : "rule", `M${LEFT} ${yOf(value)}H${plotX(1, width)}`),
    s("text", { x: LEFT - 6, y: yOf(value) + 4, "text-anchor": "end" }, format(value)),
  ]);
  const lines = series.map(({ classes, points }) =>
    path(
      `curve ${classes}`,
      polyline(points.map(({ x, y }) => ({ x: plotX(x, width), y: yOf(y) }))),
    ),
  );
  return s(
    "svg",
    { class: "plot", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label },
    ...rules,
    ...lines,
  );
}
