/** From an SVG document to a glyph's points: read, find the ink, merge, trace and fit. */
import type { Errors, Options } from "@bezarc/core";
import { fontOptions, loopsOf, trace } from "@bezarc/core/internal";
import { type Picture, readPicture } from "@bezarc/svg/picture";
import { type Note, refusalsOf, warningsOf } from "./glyph/notes.js";
import { Rings } from "./glyph/rings.js";
import { inkOf } from "./ink/index.js";
import { layersOf, type Patch } from "./ink/layers.js";
import { Overlay } from "./ink/overlay.js";
import { ASCENDER, LATTICE, MOST_ADVANCE, UNITS_PER_EM } from "./metrics.js";
import { type Heights, heightsOf } from "./sizes.js";

/** Core's options, with tolerances in font units, the kind of curve, and how icons are read. */
export interface DrawOptions extends Options {
  outline: "cff" | "truetype";
  height?: number;
  overflow?: "visible";
  style?: string;
}

export interface Glyph extends Errors {
  advance: number;
  /** Closed rings of x, y, and 1 for a point on the curve or 0 for a control point. */
  contours: number[][];
  /** The lighter tone of a two-tone icon. */
  faint?: { contours: number[][]; opacity: number };
}

/** A glyph with its warnings, or the reasons why there is none. */
interface DrawnIcon {
  glyph: Glyph | undefined;
  heights?: Heights;
  notes: Note[];
}

/** A CFF charstring holds 65,535 bytes, and a curve takes up to 19. */
const MOST_SEGMENTS = 3400;
/** The step from any point to any other has to fit in 16 bits. */
const MOST_OVERFLOW = 16_000;
/** Ink that is cut this far outside the page still rounds to its edge, and an arc that grazes it stays whole. */
const BLEED = 0.45;

/** @throws RangeError or TypeError for bad options. */
export const fitSettingsOf = (options: DrawOptions) =>
  fontOptions(options, options.outline, UNITS_PER_EM);

export function drawIcon(svg: string, options: DrawOptions): DrawnIcon {
  try {
    const { style } = options;
    const overflows = options.overflow === "visible";
    // One literal: adding to a spread would give each icon's options a new shape in V8.
    const reading = { strokes: true, thorough: true, compositing: true, style, overflows };
    return draw(readPicture(svg, reading), options);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    const { line } = error as { line?: number };
    const message = error.message.replace(/^line \d+: /, "");
    return { glyph: undefined, notes: refusalsOf([{ message, line }]) };
  }
}

function draw(picture: Picture, options: DrawOptions): DrawnIcon {
  const heights = heightsOf(picture);
  const height = options.height ? (UNITS_PER_EM * heights.units) / options.height : UNITS_PER_EM;
  const top = ASCENDER - (UNITS_PER_EM - height) / 2;
  const scale = height / picture.height;
  const advance = Math.round(picture.width * scale);
  if (!(advance <= MOST_ADVANCE)) {
    throw new RangeError("The icon is wider than the limit of 27 times its height in the font");
  }
  if (height > MOST_OVERFLOW) throw new RangeError("The icon is higher than the limit of 13 em");
  const toFont = [scale, 0, 0, -scale, 0, top] as const;
  const page = pageOf(advance, top - height, top);
  const { patches, borders } = new Overlay(layersOf(picture), toFont, page);
  const ink = inkOf(patches, advance * height, picture.overflows === true);
  const unsupported = [...picture.unsupported.filter(({ extent }) => !extent), ...ink.unsupported];
  if (unsupported.length > 0) return { glyph: undefined, notes: refusalsOf(unsupported) };

  const { fit, tolerance } = fitSettingsOf(options);
  const rings = new Rings(fit, tolerance);
  const contoursOf = (inside: Set<Patch>) => {
    rings.count = 0;
    const contours = loopsOf(borders, (patch) => inside.has(patch))
      // Outer contours run counter-clockwise in CFF, and clockwise in TrueType.
      .map((loop) => rings.ringOf(trace(loop, LATTICE, fit.degree === 2, fit.pieces === undefined)))
      .filter((ring) => ring.length >= 9);
    if (rings.count + contours.length > MOST_SEGMENTS) {
      throw new RangeError(
        `The glyph has ${rings.count + contours.length} segments, beyond the limit of 3,400`,
      );
    }
    if (picture.overflows) checkOverflow(contours);
    return contours;
  };
  const contours = contoursOf(ink.solid);
  const faint = ink.faint.size > 0 ? contoursOf(ink.faint) : [];
  const { curvatureError, distanceError } = rings;
  const glyph: Glyph = { advance, contours, curvatureError, distanceError };
  if (faint.length > 0) glyph.faint = { contours: faint, opacity: ink.opacity };
  const warnings = [...picture.warnings, ...ink.warnings];
  const warn = (message: string) => warnings.push({ message, line: undefined });
  if (contours.length === 0) warn("the glyph is blank");
  if (height > UNITS_PER_EM + 1) warn("it is higher than the given height, and overflows the line");
  return { glyph, heights, notes: warningsOf(warnings) };
}

function pageOf(advance: number, low: number, high: number): number[][] {
  const [left, right, bottom, top] = [-BLEED, advance + BLEED, low - BLEED, high + BLEED];
  return [
    [left, bottom, right, bottom],
    [right, bottom, right, top],
    [right, top, left, top],
    [left, top, left, bottom],
  ];
}

function checkOverflow(contours: number[][]): void {
  if (contours.every((ring) => ring.every((value) => Math.abs(value) <= MOST_OVERFLOW))) return;
  throw new RangeError("The ink overflows beyond the limit of 16,000 font units");
}
