import { type Matrix, transformArc } from "@bezarc/core";
import type { ArcSink } from "@bezarc/core/adapter";
import { checkMatrix, IDENTITY } from "@bezarc/core/internal";
import { scannedArc } from "./arc.js";
import { giveBack } from "./ascii.js";
import { PathScanner } from "./scanner.js";

/**
 * Draws SVG path data into a pen, in absolute coordinates.
 * @param transform Applied before any arc is fitted, so the pen's tolerances are in its own units.
 * @throws SyntaxError with an `offset` for broken data, after drawing the valid part.
 */
export function drawPathData(d: string, pen: ArcSink, transform: Matrix = IDENTITY): void {
  checkMatrix("transform", transform);
  drawScanned(new PathScanner(d), pen, transform);
}

/** @param drawn Called after each segment, while the scanner still describes it. */
export function drawScanned(
  scanner: PathScanner,
  pen: ArcSink,
  transform: Matrix,
  drawn?: () => void,
): void {
  const [a, b, c, d, e, f] = transform;
  const mapX = (x: number, y: number) => a * x + c * y + e;
  const mapY = (x: number, y: number) => b * x + d * y + f;
  let previous = "";
  // The last control point, which S and T reflect.
  let x2 = 0;
  let y2 = 0;

  while (scanner.next()) {
    const { command, values, relative, x0, y0 } = scanner;
    const x = mapX(scanner.x, scanner.y);
    const y = mapY(scanner.x, scanner.y);
    if (command === "m") {
      pen.moveTo(x, y);
    } else if (command === "z") {
      pen.closePath();
    } else if (command === "a") {
      const arc = scannedArc(scanner, false);
      pen.addArc(transform === IDENTITY ? arc : transformArc(arc, transform));
    } else if (command === "l" || command === "h" || command === "v") {
      pen.lineTo(x, y);
    } else {
      const dx = relative ? x0 : 0;
      const dy = relative ? y0 : 0;
      const isCubic = command === "c" || command === "s";
      const isGiven = command === "c" || command === "q";
      const reflects = (isCubic ? "cs" : "qt").includes(previous);
      const x1 = isGiven ? values[0] + dx : reflects ? 2 * x0 - x2 : x0;
      const y1 = isGiven ? values[1] + dy : reflects ? 2 * y0 - y2 : y0;
      x2 = isCubic ? values[isGiven ? 2 : 0] + dx : x1;
      y2 = isCubic ? values[isGiven ? 3 : 1] + dy : y1;
      if (isCubic) pen.bezierCurveTo(mapX(x1, y1), mapY(x1, y1), mapX(x2, y2), mapY(x2, y2), x, y);
      else pen.quadraticCurveTo(mapX(x1, y1), mapY(x1, y1), x, y);
    }
    previous = command;
    drawn?.();
  }
  giveBack(scanner.buffer);
}
