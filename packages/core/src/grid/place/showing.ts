/** Whether a grid can show a corner. The margins here are set by eye. */
import type { Arc } from "../../arc/arc.js";
import { type Bezier, motionOf } from "../../base/bezier.js";
import { curvatureAtEnd } from "../../base/end.js";
import { angleBetween, lengthOf } from "../../base/vector.js";
import type { Side } from "../../corner/ideal/layout.js";
import type { SmoothCorner } from "../../corner/ideal/smooth-corner.js";
import type { Draft } from "../draft.js";
import type { GridSettings } from "../settings.js";
import { curvesOfLink, isPointLink, type Link, tangentOf } from "./links.js";

export type Corner = Arc | SmoothCorner;

export const isSmooth = (corner: Corner): corner is SmoothCorner => "sides" in corner;

/** How far a transition leaves its leg. */
export const riseOf = ({ spiral, inward }: Omit<Side, "ahead">): number =>
  (lengthOf(inward) * spiral.length ** 2) / 6;

/** Which of a corner's two transitions rise by a step of the grid. With `pieces`, all are drawn. */
export const sidesShown = ({ sides }: SmoothCorner, { grid, fit }: GridSettings): boolean[] =>
  sides.map((side) => riseOf(side) > (fit.pieces ? 0 : grid));

/** In radians. Rounding a tiny arc can kink it this much, and it still looks round. */
export const WIDEST_FORCED_KINK = 0.4;
/** Beyond these, in radians and as a share of its curvature, a smooth corner is no better than an arc. */
const SMOOTH = { kink: 0.08, jump: 0.5 };

const allowedJump = (curves: Bezier[]) =>
  SMOOTH.jump * Math.max(...curves.map((curve) => Math.abs(motionOf(curve)(0.5).curvature)));

/** Whether curves leave a line at one end as gently as a smooth corner must. One quadratic never does. */
export function isEased(curves: Bezier[], end: 0 | 1): boolean {
  const curvature = curvatureAtEnd(curves.at(-end) as Bezier, end);
  return (curves.length > 1 || curves[0].length > 6) && Math.abs(curvature) <= allowedJump(curves);
}

/** A corner that is "lost" has become a point, or has a kink of more than twice the widest. */
type Grade = "good" | "poor" | "lost";

/**
 * What rounding has left of a corner.
 * @param links Its own, on the grid and with no points among them.
 * @param legs The links before and after it, where it joins them smoothly.
 */
export function gradeOf(
  corner: Corner,
  links: Link[],
  legs: (Link | undefined)[],
  settings: GridSettings,
): Grade {
  if (settings.grid === 0 || settings.fit.pieces) return "good";
  if (links.length === 0) return "lost";
  const chain = [legs[0], ...links, legs[1]];
  const joints = chain.slice(1).flatMap((after, i) => {
    const before = chain[i];
    return before && after ? [{ before, after, i }] : [];
  });
  const kinks = joints.map(({ before, after }) =>
    angleBetween(tangentOf(before, 1), tangentOf(after, 0)),
  );
  const kink = Math.max(0, ...kinks.map(Math.abs));
  if (kink > 2 * WIDEST_FORCED_KINK) return "lost";
  if (!isSmooth(corner)) {
    return kink <= Math.min(Math.abs(corner.sweep) / 2, WIDEST_FORCED_KINK) ? "good" : "poor";
  }

  const allowed = allowedJump(links.flatMap(curvesOfLink));
  const shown = sidesShown(corner, settings);
  const jumps = joints.some(({ before, after, i }) => {
    const eased = i === 0 ? shown[0] : i < links.length || shown[1];
    const [arriving, leaving] = [curvesOfLink(before).at(-1) as Bezier, curvesOfLink(after)[0]];
    // A leg whose handle has no length has no curvature to match, and gives NaN.
    return eased && Math.abs(curvatureAtEnd(arriving, 1) - curvatureAtEnd(leaving, 0)) > allowed;
  });
  return kink > SMOOTH.kink || jumps ? "poor" : "good";
}

/** The grade of each corner of a draft. Where one ends at an old node, that may be a sharp one. */
export function gradesIn(
  { ring, corners: all }: Draft,
  corners: Corner[],
  settings: GridSettings,
): Grade[] {
  const indices = new Map(ring.map((link, i) => [link, i]));
  return corners.map((corner, i) => {
    const links = all[i].filter((link) => !isPointLink(link));
    const legs = [links[0], links.at(-1)].map((link, end) => {
      const beside = (indices.get(link as Link) ?? 0) + (end ? 1 : -1);
      return link?.points.at(-end)?.old ? undefined : ring.at(beside % ring.length);
    });
    return gradeOf(corner, links, legs, settings);
  });
}
