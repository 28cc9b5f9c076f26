/** Rims that neither cross nor touch, however near their outlines come. */
import type { Point } from "../base/types.js";
import { advance, direction, distance, dot, unit } from "../base/vector.js";
import { distanceToLine } from "../outline/box.js";
import { outlineOf } from "../outline/outline.js";
import { lineBetween, startOf } from "../outline/segment.js";
import { bordersOfInk } from "../region/figures.js";
import { Chords, single } from "./polygons.js";
import { halfway, type RimPoint, settled } from "./rim.js";

const MOST_HALVINGS = 12;
const MOST_PARTINGS = 4;

/** Where two outlines come within the tolerance, their chords may cross. The coarser is halved. */
export function apart(given: RimPoint[][], grain: number): RimPoint[][] {
  let rims = given;
  for (let round = 0; round < MOST_HALVINGS; round++) {
    const crossings = new Chords(rims).crossings();
    if (crossings.length === 0) return rims;
    const added = new Map<Point, RimPoint>();
    for (const pair of crossings) {
      const [{ from, middle, sag }] = pair
        .map(({ from, to }) => {
          const middle = halfway(from, to);
          return { from, middle, sag: middle ? distanceToLine(middle, from, to) : 0 };
        })
        .sort((a, b) => b.sag - a.sag);
      if (middle && sag > grain / 2) added.set(from, middle);
    }
    if (added.size === 0) break;
    rims = rims.map((rim) => rim.flatMap((point) => [point, added.get(point) ?? []].flat()));
  }
  return parted(rims, grain);
}

/** Outlines that truly touch would make an edge of four triangles. They are parted by a hair. */
function parted(given: RimPoint[][], grain: number): RimPoint[][] {
  let rims = given;
  for (let round = 0; round < MOST_PARTINGS; round++) {
    if (round > 0) rims = united(rims, grain);
    const chords = new Chords(rims);
    for (const rim of rims) {
      for (const i of rim.keys()) drawBack(rim, i, rims, chords, grain * 2 ** round);
    }
    if (new Chords(rims).crossings().length === 0) break;
  }
  return rims.map((rim) => settled(rim, 0)).filter((rim) => rim.length > 0);
}

/** The sum of the unit vectors toward a point's neighbours: longer, the sharper it is. */
function bisectorAt(rim: Point[], i: number): Point {
  const [previous, next] = [rim.at(i - 1) as Point, rim[(i + 1) % rim.length]];
  return advance(direction(rim[i], previous), direction(rim[i], next), 1);
}

/** Moves a point that lies on another chord toward its own neighbours. Of two, the sharper goes. */
function drawBack(
  rim: RimPoint[],
  i: number,
  rims: Point[][],
  chords: Chords<RimPoint>,
  gap: number,
): void {
  const point = rim[i];
  const own = bisectorAt(rim, i);
  const touches = chords.near(point, point, gap).some(({ from, to, loop, index }) => {
    if (from === point || to === point || distanceToLine(point, from, to) > gap) return false;
    const end = [from, to].findIndex((each) => distance(each, point) <= gap);
    if (end < 0) return true;
    const other = bisectorAt(rims[loop], (index + end) % rims[loop].length);
    return dot(own, own) >= dot(other, other);
  });
  if (touches) Object.assign(point, single(advance(point, unit(own), 2 * gap)));
}

/** The ink of the polygons themselves. Points that it keeps keep their tangents. */
function united(rims: RimPoint[][], grain: number): RimPoint[][] {
  const keyOf = ({ x, y }: Point) => `${x} ${y}`;
  const known = new Map(rims.flat().map((point) => [keyOf(point), point]));
  const outlines = rims.map((rim, i) => {
    const segments = rim.map((point, j) => lineBetween(point, rim[(j + 1) % rim.length]));
    return outlineOf({ start: rim[0], segments, closed: true }, i);
  });
  const none = { x: 0, y: 0 };
  return bordersOfInk(outlines, { fill: "nonzero" })
    .map(({ segments }) =>
      segments.map(startOf).map((point) => {
        const fresh = { ...single(point), before: none, after: none, curve: undefined, t: 0 };
        return known.get(keyOf(point)) ?? fresh;
      }),
    )
    .map((points) => settled(points, grain))
    .filter((rim) => rim.length > 0);
}
