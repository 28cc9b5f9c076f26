import type { Point } from "@bezarc/core";
import { groupBy, hundredths, REASONS } from "@bezarc/core/internal";
import type { InstanceKink, LeftPoint, ReducedCorner, SourceEdit } from "@bezarc/font-sources";
import { counted, say } from "../terminal.js";

/** More points than this are summed up by their reason. */
const MOST_LISTED = 20;

export const pointOf = ({ x, y }: Point): string => `${hundredths(x)}, ${hundredths(y)}`;

export const reductionOf = ({ radius, asked, reason }: ReducedCorner): string =>
  `radius ${hundredths(radius)} for ${hundredths(asked)}: ${reason}`;

export const kinkOf = ({ masters, point, size }: InstanceKink): string =>
  `between ${masters.join(" and ")}, at ${pointOf(point)} in the first: ${Math.round((180 / Math.PI) * size)}°`;

const placeOf = ({ glyph, master, contour, point }: LeftPoint) =>
  `${glyph} in ${master}, contour ${contour} at ${pointOf(point)}`;

const glyphsOf = (found: { glyph: string }[]) =>
  [...new Set(found.map(({ glyph }) => glyph))].join(" ");

const byReason = (points: LeftPoint[]) => groupBy(points, ({ reason }) => [reason]);

/** Tells what an edit of font sources did not do. */
export function reportOn(input: string, edit: SourceEdit, verbose: boolean): void {
  const tell = (kind: string, message: string) => say(`${input}: ${kind}: ${message}`);
  const { left, reduced, kinks } = edit;
  for (const { glyph, reason } of edit.incompatible) {
    tell("incompatible before, and not changed", `${glyph}: ${reason}`);
  }
  if (verbose || left.length <= MOST_LISTED) {
    for (const point of left) tell("left", `${placeOf(point)}: ${point.reason}`);
  } else {
    for (const [reason, points] of byReason(left))
      tell("left", `${reason}: ${counted(points.length, "point")} in ${glyphsOf(points)}`);
  }
  if (verbose) {
    for (const each of reduced) tell("reduced", `${placeOf(each)}: ${reductionOf(each)}`);
  } else {
    for (const [reason, points] of byReason(reduced)) {
      const where = reason === REASONS.coarse ? `, in ${glyphsOf(points)}` : "";
      tell("reduced", `${reason}: ${counted(points.length, "corner")} over all masters${where}`);
    }
  }
  if (verbose || kinks.length <= MOST_LISTED) {
    for (const kink of kinks) tell("kink", `${kink.glyph} ${kinkOf(kink)}`);
  } else {
    tell("kink", `between masters: ${counted(kinks.length, "node")} in ${glyphsOf(kinks)}`);
  }
  if (!verbose && (reduced.length > 0 || Math.max(left.length, kinks.length) > MOST_LISTED)) {
    say("Add --verbose for each one's master, contour and place.");
  }
  for (const warning of edit.warnings) tell("warning", warning);
}
