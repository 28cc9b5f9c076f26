/** Filled shapes as solids with a smooth edge. */
import { checkLength, checkObject, checkPositive, checkShare } from "../base/check.js";
import { rotated } from "../base/list.js";
import type { Point } from "../base/types.js";
import type { Figure } from "../region/figures.js";
import { ribsAround } from "./edge.js";
import { faceOf, type Triangulator } from "./face.js";
import { flatIslandsOf } from "./islands.js";
import { checkExtent, checkVertexCount, GRAIN, type Mesh } from "./mesh.js";
import { FINENESS, heldRadius, heldReach, quarterOf, SMOOTHING } from "./quarter.js";
import { type Rib, solidOf } from "./solid.js";

/** A solid from z = 0 to `depth`, whose widest section is the shapes. */
export interface ExtrusionSettings {
  depth: number;
  /** Of the edges round the two faces: a tenth of the depth by default. */
  edgeRadius?: number;
  /** From 0, for a plain arc, to 1: 0.6 by default. */
  smoothing?: number;
  /**
   * The furthest that a triangle strays from the surface. By default it is 1/200 of the radius
   * across the edge, and 1/4,000 of an outline's size along it.
   */
  tolerance?: number;
}

/** What became of the edge. */
export interface ExtrusionReport {
  /** The least that it has anywhere. */
  edgeRadius: number;
  /** The narrowest point of each stretch where the shape is too thin for it. */
  thinPlaces: (Point & { edgeRadius: number })[];
}

export function extrusionMesh(
  figures: Figure[],
  settings: ExtrusionSettings,
  triangulate: Triangulator,
): [Mesh, ExtrusionReport] {
  checkObject("settings", settings);
  const { depth, edgeRadius = depth / 10, smoothing = SMOOTHING, tolerance } = settings;
  checkExtent("depth", depth);
  checkLength("edgeRadius", edgeRadius);
  checkShare("smoothing", smoothing);
  if (tolerance !== undefined) checkPositive("tolerance", tolerance);

  // The outline and the edge share a tolerance.
  const half = tolerance && tolerance / 2;
  const reach = heldReach(edgeRadius, smoothing, depth / 2);
  const radiusOf = (each: number) => heldRadius(edgeRadius, smoothing, each);
  const fineness = (half ?? FINENESS * radiusOf(reach)) / reach;
  const edge = reach > GRAIN * depth ? quarterOf(smoothing, fineness) : undefined;
  const rows = edge?.poses.length ?? 1;
  const islands = flatIslandsOf(figures, reach, half);
  checkVertexCount(2 * rows * islands.flatMap(({ rims }) => rims.flat()).length);

  const pieces = islands.map((island) => {
    const least = (rows * Math.max(island.grain, GRAIN * depth)) / 4;
    return ribsAround(island, edge ? reach : 0, least, Math.PI / rows);
  });
  const borders = pieces.map((loops) => loops.map((ribs) => ribs.map(({ inner }) => inner)));
  const loops = pieces.flat();
  const mesh = solidOf(loops, faceOf(borders, triangulate), edge, [0, depth]);
  const thinPlaces = loops
    .flatMap((ribs) => narrowestIn(ribs, reach))
    .map(({ outer: { x, y }, reach }) => ({ x, y, edgeRadius: radiusOf(reach) }));
  const least = thinPlaces.reduce((a, place) => Math.min(a, place.edgeRadius), radiusOf(reach));
  return [mesh, { edgeRadius: least, thinPlaces }];
}

/** The narrowest rib of each stretch that falls short of the full reach. */
function narrowestIn(ribs: Rib[], full: number): Rib[] {
  // Starting at a full one cuts no stretch in two.
  const start = ribs.findIndex(({ reach }) => reach === full);
  const found: Rib[] = [];
  let isShort = false;
  for (const rib of rotated(ribs, Math.max(start, 0))) {
    if (rib.reach < full && !isShort) found.push(rib);
    isShort = rib.reach < full;
    if (isShort && rib.reach < found[found.length - 1].reach) found[found.length - 1] = rib;
  }
  return found;
}
