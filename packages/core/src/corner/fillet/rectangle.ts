/** A rectangle has one shape by every route: that of Canvas's `roundRect`. */
import { type Plane, planeAt } from "../../base/plane.js";
import { direction3, distance3, dot3, type Point3 } from "../../base/space.js";
import type { Part } from "../../outline/bend.js";
import { proportionsOf } from "../ideal/between-lines.js";
import { fittedRadii } from "../rect/rect-arcs.js";
import { roundRectContour } from "../rect/round-rect.js";

/** Turns closer than this to none, to a right angle or to a reversal, in radians, are taken as such. */
export const FLAT = 1e-9;

function rectangleOf(points: Point3[]) {
  if (points.length !== 4) return undefined;
  const ways = points.map((point, i) => direction3(point, points[(i + 1) % 4]));
  if (!ways.every((way, i) => Math.abs(dot3(way, ways[(i + 1) % 4])) <= FLAT)) return undefined;
  const [width, height] = [distance3(points[0], points[1]), distance3(points[1], points[2])];
  return { width, height, plane: planeAt(points[0], ways[0], ways[1]) };
}

/** By how much all four radii shrink, if a ring of points is a rectangle. */
export function rectangleScale(points: Point3[], radii: number[]): number | undefined {
  const rectangle = rectangleOf(points);
  const most = radii.indexOf(Math.max(...radii));
  return (
    rectangle && (fittedRadii(rectangle.width, rectangle.height, radii)[most].x / radii[most] || 1)
  );
}

/** The parts of a rectangle that has too little room for its transitions, from its first corner on, and their plane. */
export function squeezedRectangle(
  points: Point3[],
  radius: number[],
  smoothing: number,
): { parts: Part[]; plane: Plane } | undefined {
  const rectangle = rectangleOf(points);
  if (!rectangle || smoothing === 0) return undefined;
  const { width, height, plane } = rectangle;
  const { reach } = proportionsOf(1, smoothing);
  if (radius.every((own, i) => reach * (own + radius[(i + 1) % 4]) <= (i % 2 ? height : width)))
    return undefined;
  const { segments } = roundRectContour({ x: 0, y: 0, width, height, radius, smoothing });
  return { parts: [...segments.slice(-1), ...segments.slice(0, -1)], plane };
}
