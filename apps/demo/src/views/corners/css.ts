import { Pen } from "@bezarc/core";
import { drawPathData } from "@bezarc/svg";
import type { Box } from "./outline.js";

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
export function cssOf(d: string, { x, y, width, height }: Box): string {
  // An element has nothing to show left of or above its origin.
  const [left, top] = [Math.min(x, 0), Math.min(y, 0)];
  const data = left < 0 || top < 0 ? moved(d, -left, -top) : d.replace(/\s+/g, " ");
  const pixels = (length: number) => `${Number(length.toPrecision(5))}px`;
  return `width: ${pixels(x - left + width)};
height: ${pixels(y - top + height)};
clip-path: path("${data}");`;
}
