import type { LeftPoint, SourceEdit } from "@bezarc/ufo";
import { counted, say } from "../terminal.js";

/** More points than this are summed up by their reason. */
const MOST_LISTED = 20;

const placeOf = ({ glyph, master, contour, point }: LeftPoint) =>
  `${glyph} in ${master}, contour ${contour} at ${point.x}, ${point.y}`;

/** Tells what an edit of font sources did not do. */
export function reportOn(input: string, edit: SourceEdit, verbose: boolean): void {
  const tell = (kind: string, message: string) => say(`${input}: ${kind}: ${message}`);
  for (const { glyph, reason } of edit.incompatible) {
    tell("incompatible before, and not changed", `${glyph}: ${reason}`);
  }
  if (verbose || edit.left.length <= MOST_LISTED) {
    for (const point of edit.left) tell("left", `${placeOf(point)}: ${point.reason}`);
  } else {
    for (const reason of new Set(edit.left.map((point) => point.reason))) {
      const points = edit.left.filter((point) => point.reason === reason);
      const glyphs = [...new Set(points.map(({ glyph }) => glyph))];
      tell("left", `${reason}: ${counted(points.length, "point")} in ${glyphs.join(" ")}`);
    }
    say("Add --verbose for each one's master, contour and place.");
  }
  for (const warning of edit.warnings) tell("warning", warning);
}
