/** Telling the rectangles that frame a picture from its art. */
import type { Segment } from "@bezarc/core/adapter";
import { boxOfContours, diagonalOf, isLine, startOf } from "@bezarc/core/internal";
import type { Element } from "../document/element.js";
import { viewBoxOf } from "../document/lengths.js";
import type { Mark } from "../document/scene.js";
import { rootSize } from "../picture/geometry.js";

/** As a share of a box's diagonal, what transforms may leave in its coordinates. */
const DUST = 1e-6;

/** Whether it is a rect, or any other element that draws an upright box. */
export function isRectangle({ element, contours }: Mark): boolean {
  if (contours.length !== 1) return false;
  if (element.name === "rect") return true;
  const box = boxOfContours(contours);
  const isAt = (value: number, ...ends: number[]) =>
    ends.some((end) => Math.abs(value - end) <= DUST * diagonalOf(box));
  const isSide = (side: Segment) => {
    if (!isLine(side)) return false;
    const { x, y } = startOf(side);
    const isUpright = isAt(x, side[2]) || isAt(y, side[3]);
    return isUpright && isAt(x, box.left, box.right) && isAt(y, box.bottom, box.top);
  };
  const [{ segments }] = contours;
  return segments.length >= 3 && segments.every(isSide);
}

export function coversView({ contours }: Mark, root: Element): boolean {
  const view = viewBoxOf(root) ?? rootSize(root);
  if (!view) return false;
  const box = boxOfContours(contours);
  const dust = DUST * diagonalOf(box);
  return box.right - box.left >= view.width - dust && box.top - box.bottom >= view.height - dust;
}
