import type { PathCommand } from "@bezarc/opentype";

/** Those of its handles and then of its end. */
export function numbersOf(command: PathCommand): number[] {
  if (command.type === "Z") return [];
  const { x, y } = command;
  if (command.type === "C") return [command.x1, command.y1, command.x2, command.y2, x, y];
  return command.type === "Q" ? [command.x1, command.y1, x, y] : [x, y];
}
