import { pairsOf } from "@bezarc/testing/corners";
import { ContourRecorder, fitContour } from "../../src/adapter.ts";
import { endpointArc } from "../../src/index.ts";
import { reverseSegment } from "../../src/outline/segment.ts";

/** Contours from absolute commands: M, L, C, Z, and A with one radius, a sweep flag and a point. */
export function contoursOf(d) {
  const sink = new ContourRecorder();
  let from;
  for (const [, letter, rest] of d.matchAll(/([MLCAZ])([^MLCAZ]*)/g)) {
    const numbers = rest.trim().split(/\s+/).map(Number);
    const to = { x: numbers.at(-2), y: numbers.at(-1) };
    const [radius, sweepFlag] = numbers;
    if (letter === "A") sink.addArc(endpointArc({ from, to, radius, sweepFlag }));
    else sink[{ M: "moveTo", L: "lineTo", C: "bezierCurveTo", Z: "closePath" }[letter]](...numbers);
    from = to;
  }
  return sink.contours;
}

export const polygon = (points, closed = true) =>
  contoursOf(`M${points.map((point) => point.join(" ")).join("L")}${closed ? "Z" : ""}`);

/** A contour's fit, as the measurer takes it. */
export const drawn = (contour, options = {}) => fitContour(contour, options).segments.map(pairsOf);

/** The same closed outline, drawn the other way. */
export const reverseContour = (contour) => ({
  ...contour,
  segments: contour.segments.map(reverseSegment).reverse(),
});
