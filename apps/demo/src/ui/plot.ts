import { s } from "./dom.js";
import { path, polyline } from "./drawing.js";

export interface Plot {
  label: string;
  /** Values evenly spread along the curve. NaN leaves a gap. */
  series: { classes: string; values: number[] }[];
  /** What a true arc would give. */
  level?: number;
  format: (value: number) => string;
  width?: number;
}

const HEIGHT = 150;
const LEFT = 68;
const MARGIN = 10;

/** The x of a share of the way along a plot. */
export const plotX = (share: number, width: number): number => LEFT + share * (width - LEFT - 4);

export function plot({ label, series, level = 0, format, width = 380 }: Plot): SVGSVGElement {
  const spread = series
    .flatMap(({ values }) => values)
    .reduce((most, value) => Math.max(most, Math.abs(value - level) || 0), 0);
  const y = (value: number) =>
    HEIGHT / 2 - ((value - level) / (spread || 1)) * (HEIGHT / 2 - MARGIN);
  const rules = [level + spread, level, level - spread].flatMap((value) => [
    path(value === level ? "guide" : "rule", `M${LEFT} ${y(value)}H${plotX(1, width)}`),
    s("text", { x: LEFT - 6, y: y(value) + 4, "text-anchor": "end" }, format(value)),
  ]);
  const lines = series.map(({ classes, values }) => {
    const runs: { x: number; y: number }[][] = [[]];
    for (const [i, value] of values.entries()) {
      if (Number.isNaN(value)) runs.push([]);
      else runs[runs.length - 1].push({ x: plotX(i / (values.length - 1), width), y: y(value) });
    }
    return path(`curve ${classes}`, runs.map(polyline).join(""));
  });
  return s(
    "svg",
    { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": label },
    ...rules,
    ...lines,
  );
}
