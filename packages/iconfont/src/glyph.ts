import type { Errors, Matrix, Options } from "@bezarc/core";
import { type GlyphPath, GlyphPen } from "@bezarc/opentype";
import type { Warning } from "@bezarc/svg";
import { readPicture } from "@bezarc/svg/picture";
import { inkOf } from "./ink.js";
import { intersect, type Polygon, SCALE } from "./merge/polygons.js";
import { Sources } from "./merge/sources.js";
import { trace } from "./merge/trace.js";
import { ASCENDER, DESCENDER, MOST_ADVANCE, UNITS_PER_EM } from "./metrics.js";

/** Core's options, with tolerances in font units, and the kind of curve. */
export interface DrawOptions extends Options {
  outline: "cff" | "truetype";
}

export interface Glyph extends Errors {
  advance: number;
  /** Closed rings of x, y and 1 for a point on the curve or 0 for a control point. */
  contours: number[][];
  /** The lighter tone of a two-tone icon. */
  faint?: { contours: number[][]; opacity: number };
  path: GlyphPath;
}

export interface Note extends Warning {
  /** The same few words for all notes of a kind. */
  cause: string;
  /** What to do about that cause. Every refusal has some. */
  advice?: string;
}

/** A glyph with its warnings, or the reasons why there is none. */
export interface Drawing {
  glyph: Glyph | undefined;
  notes: Note[];
}

const penFor = (options: DrawOptions) =>
  new GlyphPen({ ...options, unitsPerEm: UNITS_PER_EM, grid: 1 });

/** @throws RangeError or TypeError for bad options. */
export function checkDrawOptions(options: DrawOptions): void {
  penFor(options);
}

const noteOf = (warning: Warning): Note => ({ ...warning, cause: warning.message });

function ringsOf({ commands }: GlyphPath): number[][] {
  const rings: number[][] = [];
  for (const command of commands) {
    if (command.type === "M") rings.push([]);
    const ring = rings[rings.length - 1];
    if ("x1" in command) ring.push(command.x1, command.y1, 0);
    if ("x2" in command) ring.push(command.x2, command.y2, 0);
    if (command.type === "Z") {
      if (ring.at(-3) === ring[0] && ring.at(-2) === ring[1]) ring.length -= 3;
    } else if (command.x % 1 === 0 && command.y % 1 === 0) ring.push(command.x, command.y, 1);
  }
  return rings;
}

/** A CFF charstring holds 65,535 bytes, and a curve takes up to 19. */
const MOST_COMMANDS = 3400;

export function drawIcon(svg: string, options: DrawOptions): Drawing {
  try {
    return draw(svg, options);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    const { line } = error as { line?: number };
    return {
      glyph: undefined,
      notes: [noteOf({ message: error.message.replace(/^line \d+: /, ""), line })],
    };
  }
}

function draw(svg: string, options: DrawOptions): Drawing {
  const picture = readPicture(svg);
  const scale = UNITS_PER_EM / picture.height;
  const width = picture.width * scale;
  if (!(width <= MOST_ADVANCE)) {
    throw new RangeError("The icon is wider than the limit of 27 times its height");
  }
  const toFont: Matrix = [scale, 0, 0, -scale, 0, ASCENDER];
  const sources = new Sources(width);
  const ink = inkOf(picture.fills, toFont, sources);
  const unsupported = [...picture.unsupported, ...ink.unsupported];
  if (unsupported.length > 0) return { glyph: undefined, notes: unsupported.map(noteOf) };

  const pen = penFor(options);
  for (const polygon of merge(ink.layers, width)) {
    // Outer contours run counter-clockwise in CFF, and clockwise in TrueType.
    trace(options.outline === "cff" ? polygon : polygon.reverse(), sources, pen);
  }
  const path = pen.toPath();
  if (path.commands.length > MOST_COMMANDS) {
    throw new RangeError(
      `The glyph has ${path.commands.length} segments, beyond the limit of 3,400`,
    );
  }
  const blank =
    path.commands.length === 0 ? [{ message: "the glyph is blank", line: undefined }] : [];
  const { curvatureError, distanceError } = pen;
  return {
    glyph: {
      advance: Math.round(width),
      contours: ringsOf(path),
      path,
      curvatureError,
      distanceError,
    },
    notes: [...picture.warnings, ...ink.warnings, ...blank].map(noteOf),
  };
}

/** The union of the layers, cut to the glyph's box. Most icons are one layer inside it already. */
function merge(layers: Polygon[][], width: number): Polygon[] {
  const [right, bottom, top] = [width, DESCENDER, ASCENDER].map((edge) => Math.round(edge * SCALE));
  const inside = (polygon: Polygon) =>
    polygon.every(({ x, y }) => x >= 0 && x <= right && y >= bottom && y <= top);
  if (layers.length === 1 && layers[0].every(inside)) return layers[0];
  const box = [
    { x: 0, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: 0, y: top },
  ];
  return intersect(layers.flat(), [box]);
}
