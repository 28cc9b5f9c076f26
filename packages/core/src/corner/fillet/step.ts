/** Finds the sharp corners of a shape, and asks each for its radius. */
import { checkLength } from "../../base/check.js";
import { sizeOf } from "../../base/noise.js";
import type { Pair } from "../../base/types.js";
import { cross, direction } from "../../base/vector.js";
import { hullPointsOf } from "../../outline/box.js";
import { type Course, NEARLY_STRAIGHT, turnBetween } from "../../outline/course.js";
import { Leg } from "../../outline/leg.js";
import { type Node, nodeLike, type Outline } from "../../outline/outline.js";
import { GAP, withoutSpecks } from "../../region/specks.js";
import type { Host } from "../host.js";
import type { Checked, FilletOptions } from "../options.js";
import type { Placing } from "../placing.js";
import { REASONS } from "../report.js";
import type { Step } from "../site.js";
import { Fillet } from "./fillet.js";
import { type Room, shareRoom } from "./room.js";
import { withSqueezedEased } from "./squeezed.js";

/** A speck is smaller than these shares of the shape's size, of its own contour's, and of the radius. */
const SPECK = { ofShape: 1 / 400, ofContour: 1 / 50, ofRadius: 1 / 10 };

function turnAt(course: Course, index: number): number {
  const turn = turnBetween(course.segment(index - 1), course.segment(index));
  if (Math.abs(turn) < Math.PI - NEARLY_STRAIGHT) return turn;
  // Where curves meet in a cusp, their tangents cannot tell which way it turns.
  const [before, after] = [new Leg(course, index, index - 1), new Leg(course, index, index + 1)];
  const [from, to] = [before, after].map(
    (leg) => leg.at(Math.min(before.length, after.length) / 4).point,
  );
  return (
    Math.abs(turn) * (cross(direction(from, before.node), direction(before.node, to)) < 0 ? -1 : 1)
  );
}

export function filletStep(
  options: Checked<FilletOptions>,
  host: Host,
  placing: Placing,
  shapes: Outline[][],
): Step {
  const masters = shapes.length;
  const sizes = shapes.map((own) => sizeOf(hullPointsOf(own.flatMap(({ segments }) => segments))));
  const { smoothing, maxDepth = Infinity, pieces } = options;
  const radiiIn = (master: number) => {
    const { radius, innerRadius = radius } = host.radiiOf?.(master) ?? options;
    return { radius, innerRadius };
  };
  const counts = Array.from({ length: masters }, () => 0);
  const ends = new Map<Node, Pair<Node>>();
  const room: Omit<Room, "stops"> = {
    bySegment: pieces !== undefined,
    merges: pieces === undefined && masters === 1,
    usable: (leg) => placing.usable(leg, masters),
  };

  function filletsOf(course: Course, master: number): Fillet[] {
    const { closed, nodes, convex = 1 } = course.outline;
    const fillets: Fillet[] = [];
    const stops: number[] = [];
    for (let index = closed ? 0 : 1; index < course.count; index++) {
      const node = nodes[index];
      const hold = host.holds?.(node, master);
      const turn = turnAt(course, index);
      const isSharp =
        Math.abs(turn) > NEARLY_STRAIGHT &&
        placing.isCorner(
          course.segment(index - 1),
          course.segment(index),
          host.isSmooth?.(node, master) === true,
        );
      if (!isSharp || hold === "buried") {
        if (hold) stops.push(index);
        continue;
      }
      const name = convex * turn < 0 && course.outline.convex ? "innerRadius" : "radius";
      let radius = radiiIn(master)[name];
      const count = counts[master]++;
      if (typeof radius === "function") {
        const point = course.point(index);
        const corner = {
          x: point.x,
          y: point.y,
          point,
          turn,
          index: count,
          contour: node.contour,
          segment: node.segment,
        };
        radius = radius(corner, turn, count);
        checkLength(`${name} of corner ${count}`, radius);
      }
      const own = ends.get(node) ?? [nodeLike(node, "added"), nodeLike(node, "moved")];
      if (masters > 1) ends.set(node, own);
      const fillet = new Fillet(course, index, turn, own, { radius, smoothing, maxDepth });
      if (hold && radius > 0) fillet.reason = hold === "fixed" ? REASONS.fixed : REASONS.overlap;
      else if (host.confines && radius > 0) fillet.confine(host.confines);
      fillets.push(fillet);
    }
    shareRoom(course, fillets, { ...room, stops });
    return fillets;
  }

  return {
    cleaned(outline, master) {
      // A function has yet to say how large its corners are, or whether it wants any.
      const radii = Object.values(radiiIn(master));
      const numbers = radii.filter((radius) => typeof radius === "number");
      const least = Math.min(...numbers.filter((radius) => radius > 0));
      const sizeIn = (size: number) =>
        numbers.length < radii.length
          ? GAP * size
          : least < Infinity
            ? Math.min(
                SPECK.ofContour * size,
                Math.max(
                  Math.min(SPECK.ofShape * sizes[master], SPECK.ofRadius * least),
                  Math.min(placing.leastLeg, least / 2),
                ),
              )
            : 0;
      return withoutSpecks(outline, {
        sizeIn: pieces ? () => 0 : sizeIn,
        matters: () => true,
        hooks: true,
        isFilled: host.fill !== undefined,
      });
    },
    sitesOf: (courses) => courses.map(filletsOf),
    drawn: (sites) => withSqueezedEased(sites as Fillet[]),
  };
}
