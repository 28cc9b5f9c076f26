/** The operations on a glyph, on the font's grid and in all its masters at once. */
import { type Bezier, isPoint } from "../base/bezier.js";
import { checkLength } from "../base/check.js";
import { draftOf } from "../corner/draft.js";
import { harmonize } from "../corner/joint/harmonize.js";
import { copyHarmonizeOptions, type HarmonizeOptions, type Operation } from "../corner/options.js";
import { outlinesOf, type Reshaped, reshape } from "../corner/pipeline.js";
import { Course } from "../outline/course.js";
import type { Node, Outline } from "../outline/outline.js";
import { type FillRule, isAsGiven, unite } from "../region/unite.js";
import { ClusterEditor } from "./masters/clusters.js";
import type { EditedContour, GlyphEdit, GlyphMasters, GridContour } from "./masters/glyph.js";
import { type GlyphHost, glyphInkOf } from "./masters/ink.js";
import { type NewKink, Steadier } from "./masters/steady.js";
import { GridPlacing } from "./placing.js";
import { type GridOptions, type GridSettings, gridSettings } from "./settings.js";
import { slidingOn } from "./sliding.js";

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
  const clusters = new ClusterEditor();
  const edit = (masters: GlyphMasters, host: GlyphHost, settings: GridSettings) => {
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
      new Steadier(masters, known.neighbours ?? [], marksOf(masters), settings),
    );
    return editOf(masters, reshape(masters, operation, known, placing, glyphInkOf), placing.kinks);
  };
  return (masters, host = {}, degree) => {
    const settings = settingsFor(degreeIn(masters[0]) ?? degree);
    const radii = masters.map(
      (_, m) => host.radiiOf?.(m) ?? { radius: fillet?.radius, innerRadius: fillet?.innerRadius },
    );
    // What is told of a corner by its place in the whole glyph cannot be done in parts.
    const isPlaced =
      host.holds ||
      host.keepsOverlaps ||
      radii.flatMap(Object.values).some((each) => typeof each === "function");
    if (isPlaced) return edit(masters, host, settings);
    const kind = JSON.stringify([radii, host, "fill" in host, settings.fit.degree]);
    return clusters.edit(masters, kind, (part) => edit(part, host, settings));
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
