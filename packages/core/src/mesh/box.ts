/** A box whose curvature has no jump at any edge or corner. */
import { checkLength, checkObject, checkPositive, checkShare } from "../base/check.js";
import type { Point } from "../base/types.js";
import { faceOf, type Triangulator } from "./face.js";
import { checkExtent, checkVertexCount, type Mesh } from "./mesh.js";
import { FINENESS, heldRadius, heldReach, type Quarter, quarterOf, SMOOTHING } from "./quarter.js";
import { type Rib, solidOf } from "./solid.js";

/** A box about the origin. */
export interface BoxSettings {
  width: number;
  height: number;
  depth: number;
  /** Of the outline's four corners, seen along z. */
  radius: number;
  /** Of the edges round the two z faces: `radius` by default. */
  edgeRadius?: number;
  /** From 0, for plain arcs, to 1: 0.6 by default. */
  smoothing?: number;
  /** The furthest that a triangle strays from the surface. By default, 1/200 of each radius. */
  tolerance?: number;
}

/** The radii that a box has, which are less than those asked for where it is too small. */
export interface BoxReport {
  radius: number;
  edgeRadius: number;
}

/** A radius below this share of the box is lost in float32. */
const LEAST_RADIUS = 1e-5;

export function boxMesh(settings: BoxSettings, triangulate: Triangulator): [Mesh, BoxReport] {
  checkObject("settings", settings);
  const { width, height, depth, radius, tolerance } = settings;
  const { edgeRadius = radius, smoothing = SMOOTHING } = settings;
  checkExtent("width", width);
  checkExtent("height", height);
  checkExtent("depth", depth);
  checkLength("radius", radius);
  checkLength("edgeRadius", edgeRadius);
  checkShare("smoothing", smoothing);
  if (tolerance !== undefined) checkPositive("tolerance", tolerance);

  const half = { x: width / 2, y: height / 2 };
  const reachFor = (wanted: number, ...sizes: number[]) => {
    const reach = heldReach(wanted, smoothing, Math.min(...sizes) / 2);
    return reach > LEAST_RADIUS * Math.max(...sizes) ? reach : 0;
  };
  const corner = reachFor(radius, width, height);
  const edge = reachFor(edgeRadius, width, height, depth);
  const report = {
    radius: heldRadius(radius, smoothing, corner),
    edgeRadius: heldRadius(edgeRadius, smoothing, edge),
  };
  // The two directions share a tolerance, and on the diagonal the edge is up to √2 times as wide.
  const round = quarterOf(
    smoothing,
    corner > 0 ? (tolerance ?? FINENESS * report.radius) / 2 / corner : Infinity,
  );
  const over =
    edge > 0
      ? quarterOf(smoothing, (tolerance ?? FINENESS * report.edgeRadius) / 2 / Math.SQRT2 / edge)
      : undefined;
  checkVertexCount(8 * round.poses.length * (over?.poses.length ?? 1));
  const ribs = ribsOf(half, corner, edge, round);
  const face = faceOf([[ribs.map(({ inner }) => inner)]], triangulate);
  return [solidOf([ribs], face, over, [-depth / 2, depth / 2]), report];
}

/** The way that the outline heads into each corner. */
const HEADINGS = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

/**
 * The face's corners are the outline's, scaled down by the edge. An offset would fold, since a
 * smooth corner is tighter than its reach.
 */
function ribsOf(half: Point, corner: number, edge: number, { poses, length }: Quarter): Rib[] {
  const ribs: Rib[] = [];
  const left = corner - edge > LEAST_RADIUS * Math.max(half.x, half.y) ? corner - edge : 0;
  let before = 0;
  for (const { x, y } of HEADINGS) {
    const [ahead, aside] = x === 0 ? [half.y, half.x] : [half.x, half.y];
    const place = (pose: Point, inset: number, reach: number) => {
      const forward = ahead - inset - reach * (1 - pose.x);
      const outward = aside - inset - reach * pose.y;
      return {
        x: Math.fround(x * forward + y * outward),
        y: Math.fround(y * forward - x * outward),
      };
    };
    for (const [i, pose] of poses.entries()) {
      ribs.push({
        outer: place(pose, 0, corner),
        inner: place(pose, edge, left),
        tangent: { x: x * pose.cos - y * pose.sin, y: y * pose.cos + x * pose.sin },
        length: before + (corner * length * i) / (poses.length - 1),
        reach: edge,
      });
    }
    before += corner * length + 2 * (aside - corner);
  }
  ribs.push({ ...ribs[0], length: before });
  return ribs;
}
