import { curvesOfLink, type Replacements } from "@bezarc/core/internal";
import { commandOf } from "./outline.js";
import type { PathContour } from "./read-contours.js";
import type { PathCommand } from "./types.js";

/**
 * A contour's commands with some of its segments replaced. No command is changed, since glyphs can
 * share them.
 */
export function drawContour(contour: PathContour, replacements: Replacements): PathCommand[] {
  if (!replacements.some(Boolean)) return contour.commands;
  const curves = replacements.map((links) => links?.flatMap(curvesOfLink));
  const last = curves.findLastIndex((each) => each?.length !== 0);
  const ending = contour.closed ? curves[last] : undefined;
  const [x, y] = ending?.at(-1)?.slice(-2) ?? [contour.start.x, contour.start.y];
  const commands: PathCommand[] = [{ type: "M", x, y }];
  let index = 0;
  for (const [i, command] of contour.commands.entries()) {
    const drawn = contour.draws[i] ? curves[index++] : undefined;
    if (command.type === "Z") {
      // Z draws the last line itself.
      const needed = drawn?.at(-1)?.length === 4 ? drawn.slice(0, -1) : (drawn ?? []);
      commands.push(...needed.map(commandOf), command);
    } else if (contour.draws[i]) {
      commands.push(...(drawn?.map(commandOf) ?? [command]));
    } else if (command.type === "L") {
      // A line of no length goes where its node went.
      const { x, y } = commands[commands.length - 1] as typeof command;
      commands.push({ type: "L", x, y });
    }
  }
  return commands;
}
