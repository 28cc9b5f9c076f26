/** One corner as a font stores it, with the same points in every master. */

import type { Arc } from "../../arc/arc.js";
import { type Bezier, isPoint } from "../../base/bezier.js";
import { fitArc } from "../../outline/fit.js";
import { tangentAt } from "../../outline/segment.js";
import type { GridSettings } from "../settings.js";
import { arcCubics, smoothCubics } from "./corner-cubics.js";
import { isLevel } from "./levels.js";
import { type Link, linkOf } from "./links.js";
import { quarterLink } from "./quarter.js";
import { type Corner, isSmooth, sidesShown } from "./showing.js";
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
  const isExtreme = (i: number) =>
    masters.every(
      (own) => !isPoint(own[i - 1]) && !isPoint(own[i]) && isLevel(tangentAt(own[i], 0)),
    );
  const stops = masters[0]
    .map((_, i) => i + 1)
    .filter((i) => i === length || (!fit.pieces && isExtreme(i)));
  const splines = stops.map((stop, i) => {
    const runs = masters.map((cubics) =>
      cubics.slice(stops[i - 1] ?? 0, stop).filter((each) => !isPoint(each)),
    );
    const least = Math.max(Math.ceil(Math.max(parts, asked) / stops.length), 2);
    // Rounding takes the other half of the tolerance.
    const needs = () =>
      runs.map((run) => controlsFor(run, least, grid > 0 ? tolerance / 2 : tolerance));
    const count = fit.pieces ? fit.pieces * parts : Math.max(...needs());
    return runs.map((run) => ({ points: splineFor(run, count), cubic: false }));
  });
  return masters.map((_, m) => splines.map((each) => each[m]));
}

function cubicLinks(corner: Corner, cubics: Bezier[], settings: GridSettings): Link[] {
  const whole = !isSmooth(corner) && cubics.filter((cubic) => !isPoint(cubic)).length === 1;
  const quarter = whole ? quarterLink(corner, settings) : undefined;
  return cubics.map((cubic) => (quarter && !isPoint(cubic) ? quarter : linkOf(cubic)));
}

function quadraticsAsked(corner: Corner, { fit: { curvatureTolerance } }: GridSettings): number {
  if (curvatureTolerance === undefined) return 0;
  const options = { degree: 2, curvatureTolerance } as const;
  return (isSmooth(corner) ? corner.fit(options) : fitArc(corner, options)).curves.length;
}

/** The links of each master's corner, before rounding. Undefined if they cannot have the same. */
export function cornerLinks(corners: Corner[], settings: GridSettings): Link[][] | undefined {
  const smooth = corners.filter(isSmooth);
  const [shown, ...others] = smooth.map((corner) => sidesShown(corner, settings));
  if (shown && (!shown.includes(true) || others.some((own) => `${own}` !== `${shown}`)))
    return undefined;
  const cubics = shown
    ? smoothCubics(corners, shown, settings)
    : arcCubics(corners as Arc[], settings);
  if (!cubics || settings.fit.degree !== 2)
    return cubics?.map((own, m) => cubicLinks(corners[m], own, settings));
  const hasArc = corners.some(({ sweep }) => sweep !== 0);
  const parts = (shown ?? []).filter(Boolean).length + Number(hasArc);
  const asked = corners.map((corner) => quadraticsAsked(corner, settings));
  return splinesOf(cubics, parts, Math.max(...asked), settings);
}
