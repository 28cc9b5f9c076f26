/** From Paper's items to core's curves. */
import type { Beziers } from "@bezarc/core";
import { invalid } from "@bezarc/core/adapter";

/** The paths in an item, at any depth. Shapes, text and rasters hold none. */
export function pathsIn(item: paper.Item): paper.Path[] {
  if (typeof item?.className !== "string") throw invalid("item", "a Paper item", item);
  return item.className === "Path" ? [item as paper.Path] : (item.children ?? []).flatMap(pathsIn);
}

/** In the path's own coordinates, unless a matrix is given. */
export function cubicsOf(path: paper.Path, matrix?: paper.Matrix): Beziers {
  const start = path.firstSegment?.point;
  const rest = path.curves.flatMap((curve) => curve.points.slice(1));
  const points = (start ? [start, ...rest] : []).map((point) => matrix?.transform(point) ?? point);
  return { degree: 3, points: start ? points.flatMap(({ x, y }) => [x, y]) : [0, 0] };
}
