import { Pen } from "@bezarc/core";
import { drawPathData, roundRectShape } from "@bezarc/svg";
import type { ShapeBox } from "./outline.js";

const trimmed = (value: number) => Number(value.toPrecision(9));

function moved(d: string, dx: number, dy: number): string {
  let text = "";
  const command =
    (letter: string) =>
    (...numbers: number[]) => {
      text += letter + numbers.map(trimmed).join(" ");
    };
  const [moveTo, lineTo, quadraticCurveTo, bezierCurveTo, closePath] = [..."MLQCZ"].map(command);
  const pen = new Pen({ moveTo, lineTo, quadraticCurveTo, bezierCurveTo, closePath });
  drawPathData(d, pen, [1, 0, 0, 1, dx, dy]);
  return text;
}

/** Declarations that clip an element to some valid path data. */
export function cssOf(d: string, { x, y, width, height }: ShapeBox): string {
  // An element has nothing to show left of or above its origin.
  const [left, top] = [Math.min(x, 0), Math.min(y, 0)];
  const data = left < 0 || top < 0 ? moved(d, -left, -top) : d.replace(/\s+/g, " ");
  const pixels = (length: number) => `${Number(length.toPrecision(5))}px`;
  return `width: ${pixels(x - left + width)};
height: ${pixels(y - top + height)};
clip-path: path("${data}");`;
}

/** Declarations for a card of any size. A browser with no `border-shape` draws the plain corners. */
export function cardCssOf(radius: number, smoothing: number, height?: number): string {
  // The shape is the middle of the border.
  const middle = { radius: Math.max(radius - 0.5, 0), height: height && height - 1 };
  const size = height ? `box-sizing: border-box;\nheight: ${height}px;\n` : "";
  return `${size}border: 1px solid #ccc;
box-shadow: 0 4px 16px #0003;
border-radius: ${radius}px;
border-shape: ${roundRectShape({ ...middle, smoothing, precision: 3 })};`;
}
