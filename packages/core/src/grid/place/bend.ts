/** A smooth corner that a pen draws on the grid, between the ends that its lines were rounded to. */
import { control } from "../../base/bezier.js";
import type { Errors, Point } from "../../base/types.js";
import { cross, distance, lengthOf, minus } from "../../base/vector.js";
import { errorFromIdeal } from "../../corner/ideal/ideal-errors.js";
import type { SmoothCorner } from "../../corner/ideal/smooth-corner.js";
import { poseOnCorner } from "../../corner/ideal/spiral.js";
import type { Bend, Fit } from "../../outline/bend.js";
import type { GridSettings } from "../settings.js";
import { cornerLinks } from "./corner-links.js";
import { curvesOfLink, isPointLink, type Link, lastOf } from "./links.js";
import { placeLinks } from "./place.js";
import { gradeOf } from "./showing.js";

function errorsAgainst(corner: SmoothCorner, links: Link[]): Errors {
  const { from, sides, sweep, length } = corner;
  const { ahead, inward } = sides[0];
  const local = (point: Point) => {
    const offset = minus(point, from);
    const area = cross(ahead, inward);
    return { x: cross(offset, inward) / area, y: cross(ahead, offset) / area };
  };
  const curves = links.flatMap((link) => curvesOfLink({ ...link, points: link.points.map(local) }));
  const marks = [0];
  for (const [i, curve] of curves.entries()) {
    marks.push(marks[i] + distance(control(curve, 0), control(curve, -1)));
  }
  const poseAt = (s: number) => poseOnCorner(sides[0].spiral, sweep, sides[1].spiral, s);
  const along = (i: number) => (length * marks[i]) / marks[curves.length];
  const worst = (kind: keyof Errors) =>
    Math.max(
      0,
      ...curves.map((curve, i) => errorFromIdeal(kind, curve, poseAt, along(i), along(i + 1))),
    );
  return {
    curvatureError: worst("curvatureError"),
    distanceError: worst("distanceError") * Math.max(lengthOf(ahead), lengthOf(inward)),
  };
}

/** Undefined where the grid cannot show a transition. The errors are those after rounding. */
export function bendOnGrid(bend: Bend, settings: GridSettings): Fit | undefined {
  const corner = bend as SmoothCorner;
  const [links] = cornerLinks([corner], settings) ?? [];
  if (!links) return undefined;
  const ends = [links[0].points[0], lastOf(links[links.length - 1])];
  const legs = corner.sides.map(({ ahead }, i): Link => {
    const line = [minus(ends[i], ahead), { ...ends[i] }];
    return { points: i === 0 ? line : line.reverse(), cubic: false };
  });
  for (const [i, link] of links.entries()) if (i > 0) link.points[0] = lastOf(links[i - 1]);
  placeLinks(links, settings);
  const drawn = links.filter((link) => !isPointLink(link));
  if (gradeOf(corner, drawn, legs, settings) !== "good") return undefined;
  return { curves: links.flatMap(curvesOfLink), ...errorsAgainst(corner, drawn) };
}
