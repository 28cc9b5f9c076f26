import {
  banked,
  checkShare,
  type FrameSettings,
  framingOf,
  type Ring,
} from "@bezarc/core/internal";
import type { Curve, Vector3 } from "three";
import { lifted } from "./along.js";
import { dimensionsOf } from "./check.js";
import { type AnyCurve, lengthOfCurves, routeOf } from "./route.js";

/** A point of a path, and three unit vectors that are square to one another. */
export interface PathFrame {
  point: Vector3;
  tangent: Vector3;
  up: Vector3;
  /** `tangent` × `up`: to the right, for one who looks along the path. */
  side: Vector3;
}

export interface PathFrames {
  /** New vectors for the frame at a share of the length, from 0 to 1. A closed path goes on round. */
  at(u: number): PathFrame;
}

export type FrenetFrames = ReturnType<Curve<Vector3>["computeFrenetFrames"]>;

/**
 * Frames along a path, for a camera or whatever else rides on it. Those of a closed path close. A
 * 2D path lies in the plane z = 0. Call it again after the path has changed.
 * @throws RangeError or TypeError for an empty path, a number that is not finite, a bad setting, or
 * a path that bends through more than about 700 turns.
 */
export function framesAlong(path: AnyCurve, settings: FrameSettings = {}): PathFrames {
  dimensionsOf("path", path);
  // A ring for each 4° of turning keeps lengths right to five digits.
  const radius = lengthOfCurves(path) / 100 || 1;
  const wall = { radius, tolerance: radius / 1000 };
  const { rail, at } = framingOf(routeOf(path, wall.tolerance), wall, settings);
  return {
    at(u) {
      const share = rail.closed && Number.isFinite(u) ? u - Math.floor(u) : u;
      checkShare("u", share);
      const ring = at(rail.placeAt(share));
      const [point, tangent, up] = [ring.point, ring.tangent, banked(ring)].map(lifted);
      return { point, tangent, up, side: tangent.clone().cross(up) };
    },
  };
}

/** Rings in the form of three's `computeFrenetFrames`. */
export function frenetFramesOf(rings: Ring[]): FrenetFrames {
  const tangents = rings.map(({ tangent }) => lifted(tangent));
  const normals = rings.map(({ normal }) => lifted(normal));
  const binormals = tangents.map((tangent, i) => tangent.clone().cross(normals[i]));
  return { tangents, normals, binormals };
}
