/** Flat faces, whose triangles come from the host's triangulation. */
import type { Plane } from "../base/plane.js";
import type { Point3 } from "../base/space.js";
import type { Point } from "../base/types.js";
import { distance, samePoint, twiceArea } from "../base/vector.js";
import { boxOf, diagonalOf } from "../outline/box.js";
import type { MeshBuilder } from "./mesh.js";
import { placeOf } from "./polygons.js";

/** Gives triples of indices into an outline followed by its holes. */
export type Triangulator = (outline: Point[], holes: Point[][]) => number[][];

export interface FlatFace {
  points: Point[];
  /** Triples of indices, each turning from +x toward +y. */
  triangles: number[][];
}

/** How far points are shaken, as a share of their piece: far below float32, and far above doubles. */
const SHAKE = 2 ** -34;
/** A triangle less high than this share of its length has no normal to speak of. */
const FLATTEST = 2 ** -18;

/**
 * A face that has every side of its polygons as a side of a triangle, so that walls can meet it.
 * @param pieces Each is an outline and its holes, none of which cross or touch.
 */
export function faceOf(pieces: Point[][][], triangulate: Triangulator): FlatFace {
  const face: FlatFace = { points: [], triangles: [] };
  for (const piece of pieces) {
    const loops = piece.map((loop) =>
      loop.filter((p, i) => !samePoint(p, loop.at(i - 1) as Point)),
    );
    if (loops[0].length < 3) continue;
    const points = loops.flat();
    const [outline, ...holes] = shaken(loops);
    const triangles = triangulate(outline, holes);
    if (triangles.length !== points.length + 2 * holes.length - 2) {
      throw new RangeError(`The face near ${placeOf(points[0])} is too tangled to triangulate`);
    }
    flipFlat(points, triangles);
    const first = face.points.length;
    for (const point of points) face.points.push(point);
    for (const [a, b, c] of triangles) face.triangles.push([first + a, first + b, first + c]);
  }
  return face;
}

/** Ear clipping drops a point that is in line with two others, and that would leave a crack. */
function shaken(loops: Point[][]): Point[][] {
  const box = boxOf(loops[0]);
  const size = diagonalOf(box);
  let seed = 1;
  const noise = () => {
    seed = (seed * 48271) % 0x7fffffff;
    return (SHAKE * seed) / 0x7fffffff;
  };
  return loops.map((loop) =>
    loop.map(({ x, y }) => ({
      x: (x - box.left) / size + noise(),
      y: (y - box.bottom) / size + noise(),
    })),
  );
}

/** Gets rid of flat triangles: each trades its longest side for a diagonal of its neighbour. */
function flipFlat(points: Point[], triangles: number[][]): void {
  const sideOf = (triangle: number[], i: number) =>
    distance(points[triangle[i]], points[triangle[(i + 1) % 3]]);
  const longestOf = (triangle: number[]) =>
    Math.max(sideOf(triangle, 0), sideOf(triangle, 1), sideOf(triangle, 2));
  const heightOf = (triangle: number[]) =>
    twiceArea(points[triangle[0]], points[triangle[1]], points[triangle[2]]) /
    longestOf(triangle) ** 2;
  const flat = triangles.filter((triangle) => heightOf(triangle) < FLATTEST);
  if (flat.length === 0) return;

  const owners = new Map<number, number[]>();
  const keyOf = (from: number, to: number) => from * points.length + to;
  const register = (triangle: number[]) => {
    for (let i = 0; i < 3; i++) owners.set(keyOf(triangle[i], triangle[(i + 1) % 3]), triangle);
  };
  triangles.forEach(register);
  const flip = (triangle: number[]) => {
    if (heightOf(triangle) >= FLATTEST) return false;
    const at = [0, 1, 2].findIndex((i) => sideOf(triangle, i) === longestOf(triangle));
    const [a, b, c] = [0, 1, 2].map((i) => triangle[(at + i) % 3]);
    const other = owners.get(keyOf(b, a));
    if (!other) return false;
    const d = other[0] + other[1] + other[2] - a - b;
    const first = [a, d, c];
    const second = [d, b, c];
    const worst = Math.min(heightOf(triangle), heightOf(other));
    if (!(Math.min(heightOf(first), heightOf(second)) > worst)) return false;
    register(Object.assign(triangle, first));
    register(Object.assign(other, second));
    flat.push(other);
    return true;
  };
  // Each flip raises the lesser height of its two triangles, so this ends.
  let hasFlipped = true;
  while (hasFlipped) hasFlipped = flat.filter(flip).length > 0;
}

/**
 * Adds a face as a group, with UVs from 0 to 1 over its box.
 * @param behind Whether it is seen from the plane's back, where x runs to the left.
 */
export function addFace(
  mesh: MeshBuilder,
  { points, triangles }: FlatFace,
  plane: Plane,
  normal: Point3,
  behind: boolean,
): void {
  const first = mesh.count;
  const { left, right, bottom, top } = boxOf(points);
  for (const point of points) {
    const { x, y, z } = plane(point.x, point.y);
    mesh.position(x, y, z);
    mesh.normal(normal.x, normal.y, normal.z);
    const across = behind ? right - point.x : point.x - left;
    mesh.uv(across / (right - left), (point.y - bottom) / (top - bottom));
  }
  for (const [a, b, c] of triangles) {
    mesh.triangle(first + a, first + (behind ? c : b), first + (behind ? b : c));
  }
  mesh.endGroup();
}
