/** Whether a grid can show a corner. The margins here are set by eye. */
import type { Arc } from "../../arc/arc.js";
import { type Bezier, motionOf } from "../../base/bezier.js";
import { curvatureAtEnd } from "../../base/end.js";
import { angleBetween } from "../../base/vector.js";
import type { SmoothCorner } from "../../corner/ideal/smooth-corner.js";
import { riseOf } from "../../corner/placing.js";
import type { GridSettings } from "../settings.js";
import { curvesOfLink, type Link, tangentOf } from "./links.js";

export type RoundCorner = Arc | SmoothCorner;

export const isSmooth = (corner: RoundCorner): corner is SmoothCorner => "sides" in corner;

export const turnOf = (corner: RoundCorner): number =>
  isSmooth(corner)
    ? corner.sides.reduce((sum, { spiral }) => sum + spiral.end.angle, corner.sweep)
    : Math.abs(corner.sweep);

/** Which of a corner's two transitions rise by a step of the grid. With `pieces`, all are drawn. */
export const sidesShown = ({ sides }: SmoothCorner, { grid, fit }: GridSettings): boolean[] =>
  sides.map((side) => riseOf(side) > (fit.pieces ? 0 : grid));

/** In radians. Rounding a tiny arc can kink it this much, and it still looks round. */
export const WIDEST_FORCED_KINK = 0.4;
/** Beyond these, in radians and as a share of its curvature, a smooth corner is no better than an arc. */
const SMOOTH = { kink: 0.08, jump: 0.5 };

const allowedJump = (curves: Bezier[]) =>
  SMOOTH.jump * Math.max(...curves.map((curve) => Math.abs(motionOf(curve)(0.5).curvature)));

/** A corner that is "lost" has become a point, or has a kink of more than twice the widest. */
type Grade = "good" | "poor" | "lost";

/**
 * What rounding has left of a corner.
 * @param links Its own, on the grid and with no points among them.
 * @param legs The links before and after it, where it joins them smoothly.
 */
export function gradeOf(
  corner: RoundCorner,
  links: Link[],
  legs: (Link | undefined)[],
  settings: GridSettings,
  isCompact = false,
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
  if (isCompact || !isSmooth(corner)) {
    return kink <= Math.min(turnOf(corner) / 2, WIDEST_FORCED_KINK) ? "good" : "poor";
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
