import type { Beziers } from "@bezarc/core";
import { invalid } from "@bezarc/core/adapter";
import type { GlyphPath, PathCommand } from "./types.js";

/** Curves of one degree that follow one another in a path. */
export interface Run extends Beziers {
  points: number[];
  commands: PathCommand[];
}

export function runsOf(path: Pick<GlyphPath, "commands">): Run[] {
  if (!Array.isArray(path?.commands)) throw invalid("path", "an opentype.Path", path);
  const runs: Run[] = [];
  let run: Run | undefined;
  let [first, current] = [
    { x: 0, y: 0 },
    { x: 0, y: 0 },
  ];
  for (const command of path.commands) {
    if (command.type === "Q" || command.type === "C") {
      const degree = command.type === "Q" ? 2 : 3;
      if (run?.degree !== degree) {
        run = { degree, points: [current.x, current.y], commands: [] };
        runs.push(run);
      }
      const second = command.type === "C" ? [command.x2, command.y2] : [];
      run.points.push(command.x1, command.y1, ...second, command.x, command.y);
      run.commands.push(command);
    } else if (command.type !== "L" || command.x !== current.x || command.y !== current.y) {
      // Parsed TrueType has lines of no length between its curves, which end no run.
      run = undefined;
    }
    if (command.type === "M") first = command;
    current = command.type === "Z" ? first : command;
  }
  return runs;
}
