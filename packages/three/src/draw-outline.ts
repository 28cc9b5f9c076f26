/** From core's contours back to a `Path`, a `Shape` or a `ShapePath`. */
import type { Errors } from "@bezarc/core";
import { type Contour, worstOf } from "@bezarc/core/adapter";
import { islandsOf } from "@bezarc/core/internal";
import { Path, Shape } from "three";
import { isShapePath, pathsOf, type ThreeOutline } from "./copy-paths.js";
import { drawContours, errorsOf } from "./draw-contours.js";
import type { AnyPath } from "./kinds.js";
import type { PathReading } from "./read-contours.js";
import type { OutlineReading } from "./read-outline.js";

function drawn<P extends AnyPath>(path: P, contour: Contour, sources: PathReading["sources"]): P {
  drawContours(path, [contour], sources);
  path.currentPoint?.copy(contour.start);
  return path;
}

/** @param replacements For each contour that was read, those that take its place. */
export function drawOutline(
  outline: ThreeOutline,
  { counts, sources }: OutlineReading,
  replacements: Contour[][],
): void {
  const paths = pathsOf(outline);
  if (replacements.every(({ length }) => length === 1)) {
    let next = 0;
    for (const [i, path] of paths.entries()) {
      drawContours(path, replacements.slice(next, next + counts[i]).flat(), sources);
      next += counts[i];
    }
    return;
  }
  const pathOf = (contour: Contour) => drawn(new Path(), contour, sources);
  if (isShapePath(outline)) {
    outline.subPaths = replacements.flat().map(pathOf);
    outline.currentPath = outline.subPaths.at(-1) ?? null;
    return;
  }
  const [[outer, ...holes]] = islandsOf(replacements.flat());
  drawn(paths[0], outer, sources);
  if ("holes" in outline) outline.holes = holes.map(pathOf);
}

export const shapesOf = (islands: Contour[][]): (Shape & Errors)[] =>
  islands.map(([outer, ...holes]) => {
    const shape = drawn(new Shape(), outer, new Map());
    shape.holes = holes.map((hole) => drawn(new Path(), hole, new Map()));
    return Object.assign(shape, [outer, ...holes].map(errorsOf).reduce(worstOf));
  });
