/** From path data to contours. */
import type { Arc, Point } from "@bezarc/core";
import { type Contour, ContourRecorder, isBezier } from "@bezarc/core/adapter";
import { IDENTITY } from "@bezarc/core/internal";
import { drawScanned } from "./path/draw.js";
import { isPathDataError, type OnError, PathScanner } from "./path/scanner.js";

/** Where a contour stands in the text. */
interface Subpath {
  start: number;
  end: number;
  /** The current point before it, if it starts from there: by an m, or with no moveto after a Z. */
  origin: Point | undefined;
}

interface PathSource {
  contours: Contour[];
  subpaths: Subpath[];
  /** For each arc, the five numbers before its end point. */
  arcs: Map<Arc, string>;
  /** A broken segment that has no letter of its own: where it starts, and the letter that it means. */
  unlettered: { start: number; letter: string } | undefined;
}

/** The contours of path data, with what it takes to rewrite some of them and leave the rest. */
export function readSource(d: string, onError?: OnError): PathSource {
  const recorder = new ContourRecorder();
  const { contours } = recorder;
  const source: PathSource = { contours, subpaths: [], arcs: new Map(), unlettered: undefined };
  const scanner = new PathScanner(d);
  const note = () => {
    const { command, relative, start, end, x0, y0, starts, ends } = scanner;
    if (source.subpaths.length < contours.length) {
      const origin = command !== "m" || relative ? { x: x0, y: y0 } : undefined;
      source.subpaths.push({ start, end, origin });
    }
    source.subpaths[contours.length - 1].end = end;
    const segment = contours[contours.length - 1].segments.at(-1);
    if (command === "a" && segment && !isBezier(segment)) {
      source.arcs.set(segment, [0, 1, 2, 3, 4].map((i) => d.slice(starts[i], ends[i])).join(" "));
    }
  };
  try {
    drawScanned(scanner, recorder, IDENTITY, note);
  } catch (error) {
    if (!onError || !isPathDataError(error)) throw error;
    const { implicit, relative, command, start } = scanner;
    if (implicit) source.unlettered = { start, letter: relative ? command : command.toUpperCase() };
    onError(error);
  }
  return source;
}

/**
 * One contour for each subpath of some path data.
 * @param onError Takes the error for broken data, whose valid part is then given.
 */
export const readContours = (d: string, onError?: OnError): Contour[] =>
  readSource(d, onError).contours;
