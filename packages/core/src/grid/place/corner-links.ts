/** One corner as a font stores it, with the same points in every master. */

import type { Arc } from "../../arc/arc.js";
import type { Bezier } from "../../base/bezier.js";
import { fitArc } from "../../outline/fit.js";
import { tangentAt } from "../../outline/segment.js";
import type { GridSettings } from "../settings.js";
import { arcCubics, compactCubic, smoothCubics } from "./corner-cubics.js";
import { isLevel } from "./levels.js";
import { type Link, linkOf, splineLink } from "./links.js";
import { quarterLink } from "./quarter.js";
import { isSmooth, type RoundCorner, sidesShown } from "./showing.js";
import { controlsFor, splineFor } from "./spline.js";

/** One spline from each extreme to the next. With three controls, its curvature can rise and fall. */
function splinesOf(
  masters: Bezier[][],
  parts: number,
  asked: number,
  settings: GridSettings,
): Link[][] {
  const { grid, fit, tolerance } = settings;
  const { length } = masters[0];
  const isExtreme = (i: number) => masters.every((own) => isLevel(tangentAt(own[i], 0)));
  const stops = masters[0]
    .map((_, i) => i + 1)
    .filter((i) => i === length || (!fit.pieces && isExtreme(i)));
  const splines = stops.map((stop, i) => {
    const runs = masters.map((cubics) => cubics.slice(stops[i - 1] ?? 0, stop));
    const least = Math.max(Math.ceil(Math.max(parts, asked) / stops.length), 2);
    // Rounding takes the other half of the tolerance.
    const needs = () =>
      runs.map((run) => controlsFor(run, least, grid > 0 ? tolerance / 2 : tolerance));
    const count = fit.pieces ? fit.pieces * parts : Math.max(...needs());
    return runs.map((run) => splineLink(splineFor(run, count)));
  });
  return masters.map((_, m) => splines.map((each) => each[m]));
}

function cubicLinks(corner: RoundCorner, cubics: Bezier[], settings: GridSettings): Link[] {
  const whole = !isSmooth(corner) && cubics.length === 1;
  const quarter = whole ? quarterLink(corner, settings) : undefined;
  return quarter ? [quarter] : cubics.map(linkOf);
}

function quadraticsAsked(
  corner: RoundCorner,
  { fit: { curvatureTolerance } }: GridSettings,
): number {
  if (curvatureTolerance === undefined) return 0;
  const options = { degree: 2, curvatureTolerance } as const;
  return (isSmooth(corner) ? corner.fit(options) : fitArc(corner, options)).curves.length;
}

/** The links of each master's corner, before rounding. Undefined if they cannot have the same. */
export function cornerLinks(
  corners: RoundCorner[],
  settings: GridSettings,
  isCompact = false,
): Link[][] | undefined {
  const smooth = corners.filter(isSmooth);
  const [shown, ...others] = isCompact ? [] : smooth.map((corner) => sidesShown(corner, settings));
  if (shown && (!shown.includes(true) || others.some((own) => `${own}` !== `${shown}`)))
    return undefined;
  let cubics: Bezier[][] | undefined;
  if (isCompact) cubics = smooth.map((corner) => [compactCubic(corner)]);
  else
    cubics = shown ? smoothCubics(smooth, shown, settings) : arcCubics(corners as Arc[], settings);
  if (!cubics || settings.fit.degree !== 2)
    return cubics?.map((own, m) => cubicLinks(corners[m], own, settings));
  const hasArc = corners.some(({ sweep }) => sweep !== 0);
  const parts = (shown ?? []).filter(Boolean).length + Number(hasArc);
  const asked = corners.map((corner) => quadraticsAsked(corner, settings));
  return splinesOf(cubics, parts, Math.max(...asked), settings);
}
