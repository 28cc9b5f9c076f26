import type { Point } from "@bezarc/core";
import { type Bezier, type Contour, checkFinite, invalid } from "@bezarc/core/adapter";
import type { GlyphPath, PathCommand } from "./types.js";

const KEYS = new Map([
  ["M", ["x", "y"]],
  ["L", ["x", "y"]],
  ["Q", ["x1", "y1", "x", "y"]],
  ["C", ["x1", "y1", "x2", "y2", "x", "y"]],
  ["Z", []],
]);

/** A subpath, and the commands that it was read from. */
export interface PathContour extends Contour<Bezier> {
  commands: PathCommand[];
  /** For each command, whether it draws a segment. */
  draws: boolean[];
}

function coordinatesOf(command: PathCommand, index: number): number[] {
  const keys = KEYS.get(command?.type);
  if (!keys) throw invalid(`commands[${index}].type`, "M, L, Q, C or Z", command?.type);
  return keys.map((key) => {
    const value: number = Reflect.get(command, key);
    if (!Number.isFinite(value)) checkFinite(`commands[${index}].${key}`, value);
    return value;
  });
}

/**
 * A contour for each subpath. One that ends at its start is closed even with no Z, which
 * `glyph.getPath()` leaves out. Lines of no length, which parsed TrueType has, are passed over.
 */
export function readContours(path: Pick<GlyphPath, "commands">): PathContour[] {
  if (!Array.isArray(path?.commands)) throw invalid("path", "an opentype.Path", path);
  const contours: PathContour[] = [];
  let open: PathContour | undefined;
  let current: Point = { x: 0, y: 0 };
  const isCurrent = ({ x, y }: Point) => x === current.x && y === current.y;

  for (const [index, command] of path.commands.entries()) {
    const coordinates = coordinatesOf(command, index);
    if (command.type === "M") current = { x: command.x, y: command.y };
    if (!open || command.type === "M") {
      open = { start: current, segments: [], closed: false, commands: [], draws: [] };
      contours.push(open);
    }
    open.commands.push(command);
    const { x, y } = command.type === "Z" ? open.start : command;
    const draws = coordinates.length > 2 || !isCurrent({ x, y });
    open.draws.push(draws);
    if (draws) {
      open.segments.push([current.x, current.y, ...coordinates.slice(0, -2), x, y]);
      current = { x, y };
    }
    open.closed = command.type === "Z" || (open.segments.length > 0 && isCurrent(open.start));
    if (command.type === "Z") open = undefined;
  }
  return contours;
}
