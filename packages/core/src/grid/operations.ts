/** The operations on a glyph, on the font's grid and in all its masters at once. */
import { type Bezier, isPoint } from "../base/bezier.js";
import { checkLength } from "../base/check.js";
import { Course } from "../corner/course.js";
import { draftOf } from "../corner/draft.js";
import { harmonize } from "../corner/joint/harmonize.js";
import { copyHarmonizeOptions, type HarmonizeOptions, type Operation } from "../corner/options.js";
import { outlinesOf, type Reshaped, reshape } from "../corner/pipeline.js";
import type { Finding } from "../corner/report.js";
import type { Contour } from "../outline/contour.js";
import type { Node, Outline } from "../outline/outline.js";
import { type FillRule, isAsGiven, unite } from "../region/unite.js";
import { type GlyphHost, glyphInkOf } from "./masters/ink.js";
import { type NewKink, Steadier } from "./masters/steady.js";
import { GridPlacing } from "./placing.js";
import { type GridOptions, gridSettings } from "./settings.js";
import { slidingOn } from "./sliding.js";

/** A contour of a font. Sources also tell which nodes, each before its segment, are meant smooth. */
export interface GridContour extends Contour<Bezier> {
  smooth?: readonly boolean[];
}

/** The contours of one glyph in each master. They have the same kinds of segment in all. */
export type GlyphMasters = GridContour[][];

/** A contour that changed. Segments that did not are the same objects. */
export interface EditedContour extends Contour<Bezier> {
  nodes: Node[];
  smooth: boolean[];
}

/** An edit of one glyph. Every master gets the same points. */
export interface GlyphEdit {
  /** By master and contour, the contours that take its place. Undefined if it stays as it is. */
  masters: (EditedContour[] | undefined)[][];
  findings: Finding[];
  kinks: NewKink[];
}

/** Edits the masters of one glyph. `degree` is that of new curves where the glyph has none to go by. */
export type GridOperation = (masters: GlyphMasters, host?: GlyphHost, degree?: 2 | 3) => GlyphEdit;

/** The degree of a glyph's curves: 3 if it has any cubic. */
export function degreeIn(contours: GridContour[]): 2 | 3 | undefined {
  const has = (length: number) =>
    contours.some(({ segments }) => segments.some((each) => each.length === length));
  return has(8) ? 3 : has(6) ? 2 : undefined;
}

const marksOf = (masters: GlyphMasters) => (node: Node, master: number) =>
  node.kind === "given"
    ? masters[master][node.contour].smooth?.[node.segment] === true
    : node.kind !== "crossing";

function editOf(masters: GlyphMasters, reshaped: Reshaped, kinks: NewKink[] = []): GlyphEdit {
  const isSmooth = marksOf(masters);
  const edited = ({ start, segments, closed, nodes }: Outline, master: number): EditedContour => {
    const curves = segments as Bezier[];
    // A corner of radius 0 has all its nodes on one sharp point.
    const isCollapsed = (i: number) =>
      [curves.at(i - 1) as Bezier, curves[i]].some((each) => each.length > 4 && isPoint(each));
    const smooth = nodes.map(
      (node, i) => isSmooth(node, master) && (node.kind === "given" || !isCollapsed(i)),
    );
    return { start, segments: curves, closed, nodes, smooth };
  };
  return {
    masters: reshaped.masters.map((own, m) =>
      own.map((outlines) => outlines?.map((each) => edited(each, m))),
    ),
    findings: reshaped.findings,
    kinks,
  };
}

/** @throws RangeError or TypeError for bad options. */
export function roundOnGrid({ ease, fillet }: Operation, options: GridOptions): GridOperation {
  const settingsFor = gridSettings(options);
  return (masters, host, degree) => {
    const settings = settingsFor(degreeIn(masters[0]) ?? degree);
    const operation = { ease: ease && { ...ease, grid: settings.grid }, fillet };
    const known: GlyphHost = {
      fill: "nonzero",
      leavesOpen: !(fillet ?? ease)?.fill,
      isSmooth: marksOf(masters),
      ...host,
    };
    const placing = new GridPlacing(
      masters,
      settings,
      new Steadier(masters, known.neighbours ?? [], marksOf(masters), settings.grid),
    );
    return editOf(masters, reshape(masters, operation, known, placing, glyphInkOf), placing.kinks);
  };
}

/** For one master. */
export function uniteOnGrid(fill: FillRule | undefined, options: GridOptions): GridOperation {
  const settingsFor = gridSettings(options);
  return (masters) => {
    const placing = new GridPlacing(masters, settingsFor(degreeIn(masters[0])));
    const ink = unite(outlinesOf(masters)[0], {
      fill: fill ?? "nonzero",
      leavesOpen: !fill,
      oriented: true,
    });
    const placed = (outline: Outline) =>
      placing.place([draftOf(new Course(outline), [], false)]) ?? [];
    const results = ink.map((own, i) =>
      isAsGiven(own, masters[0][i]) ? undefined : own.flatMap(placed),
    );
    return editOf(masters, { masters: [results], findings: [] });
  };
}

/**
 * Slides the smooth nodes between cubics to where their curvatures agree best.
 * @throws RangeError or TypeError for bad options.
 */
export function harmonizeOnGrid(options: HarmonizeOptions & { grid?: number }): GridOperation {
  const { tolerance } = copyHarmonizeOptions(options);
  const { grid = 1 } = options;
  checkLength("grid", grid);
  return (masters) =>
    editOf(masters, harmonize(masters, { isSmooth: marksOf(masters) }, slidingOn(grid), tolerance));
}
