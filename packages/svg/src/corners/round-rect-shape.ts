import type { CornerRadii, Point } from "@bezarc/core";
import { checkPositive, invalid } from "@bezarc/core/adapter";
import { checkAbsent, checkObject, controls, fittedRadii } from "@bezarc/core/internal";
import { printSum, round } from "../path/numbers.js";
import type { DigitOptions } from "../path/options.js";
import { readContours } from "../read-contours.js";
import { roundRectPath } from "./round-rect.js";

/** The corners of a box whose size the page decides. Lengths are CSS pixels. */
export interface RoundRectShapeInit extends DigitOptions {
  /** As in Canvas's `roundRect`: one, or a list of up to four from the top left. */
  radius: CornerRadii;
  /** From 0, the default, for plain arcs, to 1 for corners that are all transition. */
  smoothing?: number;
  /** The height of the box, if it is fixed. Radii shrink to fit it, which makes a pill. */
  height?: number;
}

type Axis = keyof Point;

/** In radii, a side on which no corner is in the way of another. */
const ROOMY = 8;

/** Places points along one axis, each from the nearer side of the box. */
function placerOf(points: Point[], size: Point, axis: Axis, isFixed: boolean) {
  const isFar = (point: Point, along: Axis) => point[along] > size[along] / 2;
  const insetOf = (point: Point) =>
    isFar(point, axis) ? round(size[axis] - point[axis], 10) : point[axis];
  const reaches = [0, 0, 0, 0];
  for (const point of points) {
    const corner = 2 * Number(isFar(point, axis === "x" ? "y" : "x")) + Number(isFar(point, axis));
    reaches[corner] = Math.max(reaches[corner], insetOf(point));
  }
  const needed = Math.max(reaches[0] + reaches[1], reaches[2] + reaches[3]);
  return (point: Point) => {
    const inset = insetOf(point);
    if (inset === 0) return isFar(point, axis) ? "100%" : "0";
    // In a box that is too small, the corners are squeezed instead of crossing.
    const share = Math.ceil((1e6 * inset) / needed) / 1e4;
    const length = isFixed ? `${printSum(inset)}px` : `min(${printSum(inset)}px, ${share}%)`;
    return isFar(point, axis) ? `calc(100% - ${length})` : length;
  };
}

/**
 * A CSS `shape()` with rounded corners that follows its box, for `clip-path` and `border-shape`.
 * @throws RangeError or TypeError for a number that is not finite, a negative radius or bad options.
 */
export function roundRectShape(corners: RoundRectShapeInit, options?: DigitOptions): string {
  checkObject("corners", corners);
  if (options !== undefined) checkObject("options", options);
  const { height } = corners;
  checkAbsent(corners, ["x", "y", "width"], "roundRectShape, which follows its box");
  checkAbsent(options ?? {}, ["radius", "height"], "the options: give it in the first object");
  if (corners.radius === undefined) throw invalid("radius", "given", corners.radius);
  if (height !== undefined) checkPositive("height", height);
  const radius = fittedRadii(Infinity, height ?? Infinity, corners.radius);
  const roomy = Math.ceil(ROOMY * Math.max(...radius.flatMap(({ x, y }) => [x, y]))) || 1;
  const size = { x: roomy, y: height ?? roomy };
  const d = roundRectPath({ ...corners, radius, width: size.x, height: size.y }, options);

  const [{ start, segments }] = readContours(d);
  const curves = (segments as number[][]).map((curve) => controls(curve).slice(1));
  // `close` draws the last line, but shapes that are to match must all spell it out.
  if (curves.at(-1)?.length === 1 && !(options?.pieces ?? corners.pieces)) curves.pop();
  const points = [start, ...curves.flat()];
  const xOf = placerOf(points, size, "x", false);
  const yOf = placerOf(points, size, "y", height !== undefined);
  const placed = (point: Point) => `${xOf(point)} ${yOf(point)}`;
  const commands = curves.map((curve) => {
    const handles = curve.map(placed);
    const end = handles.pop();
    return handles.length > 0 ? `curve to ${end} with ${handles.join(" / ")}` : `line to ${end}`;
  });
  return `shape(from ${placed(start)}, ${commands.join(", ")}, close)`;
}
