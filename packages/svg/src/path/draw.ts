import { type Matrix, transformArc } from "@bezarc/core";
import { type ArcSink, checkMatrix, IDENTITY, transformPoint } from "@bezarc/core/adapter";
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
  const mapped = ({ x, y }: { x: number; y: number }): [number, number] => {
    const image = transformPoint({ x, y }, transform);
    return [image.x, image.y];
  };
  let previous = "";
  let control = { x: 0, y: 0 };

  while (scanner.next()) {
    const { command, values, relative, x0, y0 } = scanner;
    const end = mapped(scanner);
    const given = (i: number) => ({
      x: values[i] + (relative ? x0 : 0),
      y: values[i + 1] + (relative ? y0 : 0),
    });
    const reflected = (after: string) =>
      after.includes(previous)
        ? { x: 2 * x0 - control.x, y: 2 * y0 - control.y }
        : { x: x0, y: y0 };

    if (command === "m") {
      pen.moveTo(...end);
    } else if (command === "z") {
      pen.closePath();
    } else if (command === "a") {
      const arc = scannedArc(scanner, false);
      pen.addArc(transform === IDENTITY ? arc : transformArc(arc, transform));
    } else if (command === "c" || command === "s") {
      const first = command === "c" ? given(0) : reflected("cs");
      control = given(command === "c" ? 2 : 0);
      pen.bezierCurveTo(...mapped(first), ...mapped(control), ...end);
    } else if (command === "q" || command === "t") {
      control = command === "q" ? given(0) : reflected("qt");
      pen.quadraticCurveTo(...mapped(control), ...end);
    } else {
      pen.lineTo(...end);
    }
    previous = command;
    drawn?.();
  }
  giveBack(scanner.bytes);
}
