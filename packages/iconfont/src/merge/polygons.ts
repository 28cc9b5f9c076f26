/** Boolean operations on integer polygons, which are robust where those on curves are fragile. */
import type { Point } from "@bezarc/core";
import library from "clipper-lib";

export type Polygon = Point[];

/** Polygon coordinates per font unit. */
export const SCALE = 4096;

/** Crossings can grow as the square of the segments, and no glyph could hold so many. */
const MOST_CROSSINGS = 50_000;

const { Clipper, ClipType, PolyFillType, PolyType } = library;

class BoundedClipper extends Clipper {
  override PreserveCollinear = true;
  crossings = 0;

  override IntersectPoint(...edgesAndResult: unknown[]): unknown {
    if (++this.crossings > MOST_CROSSINGS) this.fail();
    return super.IntersectPoint(...edgesAndResult);
  }

  fail(): never {
    throw new RangeError(
      this.crossings > MOST_CROSSINGS
        ? "The outlines cross beyond the limit of 50,000 times"
        : "The outlines could not be merged",
    );
  }
}

function run(operation: number, rule: number, subject: Polygon[], clip: Polygon[]): Polygon[] {
  const clipper = new BoundedClipper();
  const add = (polygons: Polygon[], role: number) =>
    clipper.AddPaths(
      polygons.map((polygon) => polygon.map(({ x, y }) => ({ X: x, Y: y }))),
      role,
      true,
    );
  if (!add(subject, PolyType.ptSubject)) return [];
  add(clip, PolyType.ptClip);
  const result: { X: number; Y: number }[][] = [];
  // The library reports errors through this function, which by default calls alert() and goes on.
  const report = library.Error;
  library.Error = () => clipper.fail();
  try {
    if (!clipper.Execute(operation, result, rule, rule)) clipper.fail();
  } finally {
    library.Error = report;
  }
  return result.map((polygon) => polygon.map(({ X, Y }) => ({ x: X, y: Y })));
}

/** Polygons that neither cross nor overlap, the outer ones counter-clockwise with y up. */
export const resolve = (polygons: Polygon[], rule: "nonzero" | "evenodd"): Polygon[] =>
  run(
    ClipType.ctUnion,
    rule === "evenodd" ? PolyFillType.pftEvenOdd : PolyFillType.pftNonZero,
    polygons,
    [],
  );

/** Each side is a list of resolved polygons, taken as their union. */
export const intersect = (a: Polygon[], b: Polygon[]): Polygon[] =>
  run(ClipType.ctIntersection, PolyFillType.pftNonZero, a, b);

/** In square font units. */
export function areaOf(polygons: Polygon[]): number {
  let twice = 0;
  for (const polygon of polygons) {
    let before = polygon[polygon.length - 1];
    for (const point of polygon) {
      twice += before.x * point.y - before.y * point.x;
      before = point;
    }
  }
  return Math.abs(twice) / 2 / SCALE ** 2;
}
