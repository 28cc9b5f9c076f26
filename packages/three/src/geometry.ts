/** Between three's shapes and geometries, and core's figures and meshes. */
import { invalid } from "@bezarc/core/adapter";
import type { Figure, Mesh, Triangulator } from "@bezarc/core/internal";
import { BufferAttribute, type BufferGeometry, type ShapePath, ShapeUtils, Vector2 } from "three";
import { dimensionsOf } from "./check.js";
import { type Outline, pathsOf } from "./copy-paths.js";
import { isPath, leavesOf } from "./kinds.js";
import { readContours } from "./read-contours.js";

/** A `Shape` with its holes, a `Path`, SVGLoader's `ShapePath`, or a list of them. */
export type Outlines = Outline | readonly Outline[];

export function figuresOf(name: string, shapes: Outlines): Figure[] {
  if (!Array.isArray(shapes)) return [figureOf(name, shapes as Outline)];
  return shapes.map((shape, i) => figureOf(`${name}[${i}]`, shape));
}

function figureOf(name: string, shape: Outline): Figure {
  const hasSubPaths = Array.isArray((shape as ShapePath | undefined)?.subPaths);
  if (!hasSubPaths && !isPath(shape as Exclude<Outline, ShapePath>)) {
    throw invalid(name, "a Shape, a ShapePath or a list of them", shape);
  }
  const readings = pathsOf(shape).map((path) => {
    if (leavesOf(path).length > 0 && dimensionsOf(name, path) === 3) {
      throw new TypeError(`${name} must be 2D`);
    }
    return readContours(path, true, {}).contours;
  });
  const contours = readings.flat();
  if (!hasSubPaths) {
    return { contours, fill: "nonzero", holes: readings.flatMap((own, i) => own.map(() => i > 0)) };
  }
  const { style } = ((shape as ShapePath).userData ?? {}) as { style?: { fillRule?: string } };
  return { contours, fill: style?.fillRule === "evenodd" ? "evenodd" : "nonzero" };
}

export const triangulate: Triangulator = (outline, holes) => {
  const [first, ...rest] = [outline, ...holes].map((loop) =>
    loop.map(({ x, y }) => new Vector2(x, y)),
  );
  return ShapeUtils.triangulateShape(first, rest);
};

/** Puts a mesh into a geometry. A lone group is none, as in three's tubes. */
export function filled<Geometry extends BufferGeometry>(geometry: Geometry, mesh: Mesh): Geometry {
  const { positions, normals, uvs, indices, groupEnds } = mesh;
  geometry.setIndex(new BufferAttribute(indices, 1));
  geometry.setAttribute("position", new BufferAttribute(positions, 3));
  geometry.setAttribute("normal", new BufferAttribute(normals, 3));
  geometry.setAttribute("uv", new BufferAttribute(uvs, 2));
  for (const [i, end] of groupEnds.length > 1 ? groupEnds.entries() : []) {
    const start = groupEnds[i - 1] ?? 0;
    geometry.addGroup(start, end - start, i);
  }
  return geometry;
}
