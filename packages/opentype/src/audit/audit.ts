import { type FoundArc, findArcs, type RecognizeOptions } from "@bezarc/core";
import { fitOnGrid, invalid, refitOnGrid } from "@bezarc/core/adapter";
import { type Run, runsOf } from "../runs.js";
import type { ParsedFont } from "../types.js";

/** A relative curvature error, now and at best. */
export interface AuditErrors {
  curvatureError: number;
  /**
   * What `refit` reaches. Quadratics have no handles to choose, so for them it is what cubics on
   * the same grid reach.
   */
  attainable: number;
}

/** A circular arc in a glyph, in font units and radians. */
export interface ArcAudit extends AuditErrors {
  center: { x: number; y: number };
  radius: number;
  sweep: number;
}

/** A glyph's arcs, with the worst of their errors. */
export interface GlyphAudit extends AuditErrors {
  index: number;
  name: string | undefined;
  unicode: number | undefined;
  arcs: ArcAudit[];
}

/** What `audit` found. */
export interface FontAudit {
  outline: "cff" | "truetype";
  glyphCount: number;
  arcCount: number;
  /** Over all arcs. A mean would say more about a few tiny ones than about the font. */
  median: AuditErrors;
  /** The glyphs that have arcs, the worst first. */
  glyphs: GlyphAudit[];
}

function auditRun(run: Run, options: RecognizeOptions & { grid: number }): ArcAudit[] {
  const refits = run.degree === 3 ? refitOnGrid(run, options) : [];
  const best = ({ arc, first }: FoundArc) =>
    run.degree === 3
      ? refits.find((each) => each.first === first)?.after
      : fitOnGrid(arc, options.grid, {});
  return findArcs(run, options).map((found) => {
    const { arc, curvatureError } = found;
    const attainable = Math.min(curvatureError, best(found)?.curvatureError ?? Infinity);
    return {
      center: arc.center,
      radius: arc.radius.x,
      sweep: arc.sweep,
      curvatureError,
      attainable,
    };
  });
}

function summary(arcs: ArcAudit[], share: number): AuditErrors {
  const quantile = (key: keyof AuditErrors) =>
    arcs.map((arc) => arc[key]).sort((a, b) => a - b)[Math.floor(share * (arcs.length - 1))] ?? 0;
  return { curvatureError: quantile("curvatureError"), attainable: quantile("attainable") };
}

/**
 * Finds the circular arcs in a parsed font's glyphs and measures them. The font is not changed.
 * @param options `grid` is 1 by default.
 */
export function audit(font: ParsedFont, options: RecognizeOptions = {}): FontAudit {
  if (typeof font?.glyphs?.get !== "function")
    throw invalid("font", "a parsed opentype.Font", font);
  const settings = { ...options, grid: options.grid ?? 1 };
  const glyphs = Array.from({ length: font.glyphs.length }, (_, index) => {
    const { name, unicode, path } = font.glyphs.get(index);
    const arcs = runsOf(path).flatMap((run) => auditRun(run, settings));
    return { index, name: name ?? undefined, unicode, ...summary(arcs, 1), arcs };
  }).filter(({ arcs }) => arcs.length > 0);
  const arcs = glyphs.flatMap((glyph) => glyph.arcs);
  return {
    outline: font.outlinesFormat === "truetype" ? "truetype" : "cff",
    glyphCount: font.glyphs.length,
    arcCount: arcs.length,
    median: summary(arcs, 0.5),
    glyphs: glyphs.sort((a, b) => b.curvatureError - a.curvatureError),
  };
}
