import {
  type BoxReport,
  type BoxSettings,
  boxMesh,
  type ExtrusionReport,
  type ExtrusionSettings,
  extrusionMesh,
  type Mesh,
} from "@bezarc/core/internal";
import { BufferGeometry } from "three";
import type { ThreeOutlines } from "./copy-paths.js";
import { figuresOf, filled, triangulate } from "./geometry.js";

/** An indexed geometry whose groups are the front, the back and the side. */
export type Solid<Report> = BufferGeometry & { userData: Report };

const solidFrom = <Report>([mesh, userData]: [Mesh, Report]): Solid<Report> =>
  Object.assign(filled(new BufferGeometry(), mesh), { userData });

/**
 * A box about the origin, whose curvature has no jump at any edge or corner. Radii that are too
 * large are held to the box, and `userData` has those that it got.
 * @throws RangeError or TypeError for a bad setting, or more than 4,194,304 vertices.
 */
export function roundedBox(settings: BoxSettings): Solid<BoxReport> {
  return solidFrom(boxMesh(settings, triangulate));
}

/**
 * The ink of some shapes as a solid from z = 0 to `depth`, with a smooth edge round each face.
 * Where a shape is too thin the edge shrinks, and `userData` says where and to what.
 * @throws RangeError or TypeError for a number that is not finite, a bad setting, or more than
 * 4,194,304 vertices.
 */
export function roundedExtrusion(
  shapes: ThreeOutlines,
  settings: ExtrusionSettings,
): Solid<ExtrusionReport> {
  return solidFrom(extrusionMesh(figuresOf("shapes", shapes), settings, triangulate));
}
