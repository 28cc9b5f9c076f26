import { pairsOf } from "@bezarc/testing/corners";
import { ContourRecorder, fitContour } from "../../src/adapter.ts";
import { copyFilletOptions } from "../../src/corner/options.ts";
import { reshape } from "../../src/corner/pipeline.ts";
import { exactPlacing } from "../../src/corner/placing.ts";
import { endpointArc } from "../../src/index.ts";
import { reverseSegment, startOf } from "../../src/outline/segment.ts";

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

/** The pipeline's result before the fit, with arcs and smooth corners still exact. */
export function filletContours(contours, options) {
  const place = ([{ course, entries }]) => {
    const segments = entries.map(({ part }) => part);
    const made = entries.flatMap(({ part, drawn }) => (drawn ? part : []));
    return [
      {
        ...course.outline,
        start: startOf(segments[0]),
        segments,
        nodes: entries.map(({ node }) => node),
        made,
      },
    ];
  };
  const placing = { ...exactPlacing({}), place };
  const [results] = reshape(
    [contours],
    { fillet: copyFilletOptions(options) },
    {},
    placing,
  ).masters;
  return contours.flatMap((contour, i) => results[i] ?? contour);
}
