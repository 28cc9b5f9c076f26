/** Between three's shapes and geometries, and core's figures and meshes. */
import { invalid } from "@bezarc/core/adapter";
import type { Figure, Mesh, Triangulator } from "@bezarc/core/internal";
import { BufferAttribute, type BufferGeometry, ShapeUtils, Vector2 } from "three";
import { isInSpace } from "./check.js";
import { isShapePath, pathsOf, type ThreeOutline, type ThreeOutlines } from "./copy-paths.js";
import { isPath } from "./kinds.js";
import { readOutline, ruleOf } from "./read-outline.js";

export function figuresOf(name: string, shapes: ThreeOutlines): Figure[] {
  if (!Array.isArray(shapes)) return [figureOf(name, shapes as ThreeOutline)];
  return shapes.map((shape, i) => figureOf(`${name}[${i}]`, shape));
}

function figureOf(name: string, shape: ThreeOutline): Figure {
  if (!isShapePath(shape) && !isPath(shape)) {
    throw invalid(name, "a Shape, a ShapePath or a list of them", shape);
  }
  if (pathsOf(shape).some((path) => isInSpace(name, path)))
    throw new TypeError(`${name} must be 2D`);
  // Whatever it is painted with, it is filled here.
  const fill = ruleOf(shape);
  const { contours, host } = readOutline(shape, fill, {});
  return { contours, fill, holes: host.holes };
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
  if (groupEnds.length < 2) return geometry;
  for (const [i, end] of groupEnds.entries()) {
    const start = groupEnds[i - 1] ?? 0;
    geometry.addGroup(start, end - start, i);
  }
  return geometry;
}
