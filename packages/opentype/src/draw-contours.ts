import type { Bezier, Contour } from "@bezarc/core/adapter";
import type { PathContour } from "./read-contours.js";
import type { PathCommand } from "./types.js";

/** The command that draws a line or curve on from its first point. */
export function commandOf(curve: Bezier): PathCommand {
  const [x, y] = curve.slice(-2);
  const [, , x1, y1, x2, y2] = curve;
  if (curve.length === 4) return { type: "L", x, y };
  return curve.length === 6 ? { type: "Q", x1, y1, x, y } : { type: "C", x1, y1, x2, y2, x, y };
}

/**
 * The commands of some contours, with others in the place of some. No command is changed, since
 * glyphs can share them.
 */
export function drawContours(
  contours: PathContour[],
  replacements: (Contour<Bezier>[] | undefined)[],
): PathCommand[] {
  const known = new Map<Bezier, PathCommand>();
  for (const { segments, commands, draws } of contours) {
    const drawing = commands.filter((_, i) => draws[i]);
    for (const [i, segment] of segments.entries())
      if (drawing[i].type !== "Z") known.set(segment, drawing[i]);
  }
  return contours.flatMap(
    (source, i) =>
      replacements[i]?.flatMap(({ start, segments, closed }) => {
        const commands: PathCommand[] = [{ type: "M", x: start.x, y: start.y }];
        for (const segment of segments) commands.push(known.get(segment) ?? commandOf(segment));
        if (!closed || (source.closed && source.commands.at(-1)?.type !== "Z")) return commands;
        // Z draws the last line itself.
        const last = segments[segments.length - 1];
        if (last.length === 4 && !known.has(last)) commands.pop();
        return [...commands, { type: "Z" }];
      }) ?? source.commands,
  );
}
